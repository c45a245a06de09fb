import type { Bytes } from "../../bus/bytes";

/** A table that holds itself must not be described for ever. */
const DEEPEST = 2;

function patternOf(source: string): { exec(text: string): { index: number } | null } {
  return {
    exec: (text) => {
      const [position] = string.find(text, source);
      return position === undefined ? null : { index: position - 1 };
    },
  };
}

/** Finds a character that is not at its ASCII code in every ROM. */
export const NOT_PLAIN = patternOf("[^ -Z%[%]^-z]");
export const NOT_ASCII = patternOf("[^\n-~]");

function set(this: Bytes, source: string | number[], offset: number): void {
  if (typeof source === "string") {
    for (let index = 0; index < source.length; index++) this[offset + index] = source.charCodeAt(index);
  } else for (let index = 0; index < source.length; index++) this[offset + index] = source[index];
}

function fill(this: Bytes, value: number, start: number, end: number): void {
  for (let index = start; index < end; index++) this[index] = value;
}

export function createBytes(length: number): Bytes {
  const bytes = { length, set, fill } as unknown as Bytes;
  bytes.fill(0, 0, length);
  return bytes;
}

export function readBytes(bytes: Bytes, start: number, length: number): string {
  return string.char(...table.unpack(bytes, start, start + length - 1));
}

/** The build puts the bytes in the place of each call. */
export declare function unpack(this: void, base64: string): string;

/** The build uses this for every conversion to text, since Lua's own makes "3.0" of 6 / 2. */
export function stringOf(value: unknown): string {
  return string.format("%s", typeof value === "number" ? (math.tointeger(value) ?? value) : value);
}

/** Lua's own length means nothing for a list with gaps. */
export function lengthOf(list: unknown): number {
  let length = 0;
  for (const [key] of pairs(list)) if (typeof key === "number" && key > length) length = key;
  return length;
}

export function describe(value: unknown, depth?: number): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value !== "object" || depth === DEEPEST) return stringOf(value);
  const parts: string[] = [];
  const inner = (depth ?? 0) + 1;
  for (const index of $range(0, lengthOf(value) - 1)) parts.push(describe((value as unknown[])[index], inner));
  for (const [key, item] of pairs(value)) if (typeof key === "string") parts.push(key + "=" + describe(item, inner));
  return `{${parts.join(",")}}`;
}

export function fail(message: string): never {
  return error("nematic: " + message, 0);
}

/** From the first byte in which two different strings of one length differ, to just after the last. */
export function changedSpan(now: string, before: string): number[] {
  let from = 1;
  let to = now.length;
  while (string.byte(now, from) === string.byte(before, from)) from++;
  while (string.byte(now, to) === string.byte(before, to)) to--;
  return [from - 1, to];
}

export function log(text: string): void {
  print(text);
}
