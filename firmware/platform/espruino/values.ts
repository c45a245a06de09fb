import type { Bytes } from "../../bus/bytes";

export const fromCodes: (...codes: number[]) => string = String.fromCharCode;

export function createBytes(length: number): Bytes {
  return new Uint8Array(length) as Bytes;
}

/** Gives each element of a new array its index, natively: `max` is passed a zero and that index. */
export function countTo<Numbers>(zeros: Numbers): Numbers {
  E.mapInPlace(zeros, zeros, Math.max);
  return zeros;
}

export function readBytes(bytes: Bytes, start: number, length: number): string {
  // Given one whole array and nothing else, it would return that array's own memory.
  return E.toString(bytes.subarray(start, start + length), "");
}

export const fromBase64: (text: string) => string = atob;

export const globals: Record<string, unknown> = global;

export const isList: (value: unknown) => boolean = Array.isArray;

export const keysOf: (object: object) => string[] = Object.keys;

export function lengthOf(list: unknown): number {
  return (list as unknown[]).length;
}

export function textOf(value: unknown): string {
  const view = (value ?? 0) as Partial<ArrayBufferView>;
  if (!view.byteLength) return String(value);
  return readBytes(new Uint8Array((view.buffer ?? view) as ArrayBuffer, view.byteOffset) as Bytes, 0, view.byteLength);
}

export function describe(value: unknown): string {
  // Espruino's JSON has null for these.
  return typeof value === "number" || value === undefined ? "" + value : JSON.stringify(value);
}

export function fail(message: string): never {
  throw new Error("nematic: " + message);
}

export const log: (text: string) => void = print;

export const unloadParts: () => void = unloadLazyParts;
