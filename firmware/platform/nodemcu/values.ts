import type { Bytes } from "../../bus/bytes";

/** A table that holds itself must not be described for ever. */
const DEEPEST = 2;
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

function set(this: Bytes, source: string, offset?: number): void {
  for (let index = 0; index < source.length; index++) this[(offset ?? 0) + index] = source.charCodeAt(index);
}

function fill(this: Bytes, value: number, start: number, end: number): void {
  for (let index = start; index < end; index++) this[index] = value;
}

export const fromCodes = string.char;

export function createBytes(length: number): Bytes {
  const bytes = { length, set, fill } as unknown as Bytes;
  bytes.fill(0, 0, length);
  return bytes;
}

export function readBytes(bytes: Bytes, start: number, length: number): string {
  return string.char(...table.unpack(bytes, start, start + length - 1));
}

export function splitBits(bytes: string, bits: number, count: number): string {
  let fields = "";
  for (let at = 0; at < bits * count; at += bits) {
    const pair = string.byte(bytes, (at >>> 3) + 1)! * 256 + (string.byte(bytes, (at >>> 3) + 2) ?? 0);
    fields += string.char((pair >>> (16 - bits - (at & 7))) & ((1 << bits) - 1));
  }
  return fields;
}

export function fromBase64(text: string): string {
  const [bytes] = string.gsub(text, "....", (digits) => {
    let bits = 0;
    for (const digit of digits.split("")) bits = bits * 64 + Math.max(0, BASE64.indexOf(digit));
    return string.char(bits >>> 16, (bits >>> 8) & 0xff, bits & 0xff).slice(0, digits.split("=")[0].length - 1);
  });
  return bytes;
}

/** The build uses this for every conversion to text, since Lua's own makes "3.0" of 6 / 2. */
export function stringOf(value: unknown): string {
  return string.format("%s", typeof value === "number" ? (math.tointeger(value) ?? value) : value);
}

export function isList(value: unknown): boolean {
  return typeof value === "object";
}

/** A table has no order, but build/lua/key-order.ts notes that of a literal. */
export function keysOf(object: object): string[] {
  const written = (getmetatable(object) ?? {}).keys ?? [];
  const others: string[] = [];
  for (const [key] of pairs(object)) if (typeof key === "string" && !written.includes(key)) others.push(key);
  table.sort(others);
  return written.concat(others);
}

/** Lua has no bytes but strings. */
export const textOf = stringOf;

export const globals = _G;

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

export function refuse(name: string, expected: string, received: unknown): never {
  return fail(`${name}: expected ${expected}, got ${describe(received)}`);
}

export function log(text: string): void {
  print(text);
}

/** In Lua what has been loaded stays, since compiling it again would take more heap than it frees. */
export function unloadParts(): void {}
