import type { Bytes } from "../../bus/bytes";

type Pattern = { exec(text: string): { index: number } | null };

/** Finds a character that is not at its ASCII code in every ROM. Espruino cannot escape `]` in a set. */
export const NOT_PLAIN: Pattern = /[^ -\x5b\x5d-z]/;
export const NOT_ASCII: Pattern = /[^\n-~]/;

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

/** From the first byte in which two different strings of one length differ, to just after the last. */
export function changedSpan(now: string, before: string): number[] {
  const end = now.length;
  if (now[0] !== before[0] && now[end - 1] !== before[end - 1]) return [0, end];
  // map passes each byte and its index, which is just what startsWith takes. So the loop is native.
  const isSame = now.split("").map(before.startsWith.bind(before) as (byte: string, index: number) => boolean);
  return [isSame.indexOf(false), end - isSame.reverse().indexOf(false)];
}

export const log: (text: string) => void = print;
