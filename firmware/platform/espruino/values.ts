import type { Bytes } from "../../bus/bytes";

/** Finds a character that is not at its ASCII code in every ROM. Espruino cannot escape `]` in a set. */
export const NOT_PLAIN: { test(text: string): boolean } = /[^ -\x5b\x5d-z]/;

/** How many plain characters a text starts with. */
export function plainLength(text: string): number {
  const match = (NOT_PLAIN as RegExp).exec(text);
  return match ? match.index : text.length;
}

export function createBytes(length: number): Bytes {
  return new Uint8Array(length) as Bytes;
}

export function readBytes(bytes: Bytes, start: number, length: number): string {
  return E.toString(bytes.subarray(start, start + length));
}

export const unpack: (base64: string) => string = atob;

export function describe(value: unknown): string {
  return typeof value === "number" ? "" + value : JSON.stringify(value);
}

export function fail(message: string): never {
  throw new Error("nematic: " + message);
}

/** How many ASCII characters a text starts with. */
export function asciiLength(text: string): number {
  const match = /[^\n-~]/.exec(text);
  return match ? match.index : text.length;
}
