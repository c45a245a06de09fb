// How the methods of Graphics read their arguments. Values come from another realm, so `instanceof` is no use.
import type { ByteAt } from "../../../firmware/drawing/bits";
import { isBuffer, isObject } from "../arguments";
import type { GraphicsHost } from "./state";

const NUMERIC_TEXT = /^\s*[-+]?(\d+\.?\d*|\.\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i;
const SHORT_COLOR = /^.([\da-z])([\da-z])([\da-z])$/i;
const LONG_COLOR = /^.([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i;
const CHANNEL_STEPS = 256;
/** What `toColor` gives for a light colour. */
const ALL_BITS = -1;

/** Stricter than that of ../arguments.ts: an object, or a text such as "1e3", gives 0. */
export function toInteger(value: unknown): number {
  if (typeof value === "number") return value | 0;
  if (typeof value === "string") return NUMERIC_TEXT.test(value) ? Number(value) | 0 : 0;
  if (Array.isArray(value)) return value.length === 1 ? toInteger(value[0]) : 0;
  return value === true ? 1 : 0;
}

/** Espruino refuses an options object with a field that it does not know. */
export function checkFields(host: GraphicsHost, options: object, known: string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new host.global.Error(`Unknown option "${unknown}"`);
}

/** Undefined for what cannot be iterated, which Espruino ignores. */
export function numbersOf(host: GraphicsHost, method: string, value: unknown): number[] | undefined {
  if (typeof value === "string" || isObject(value)) host.unsupported(`Graphics.${method} without an array`);
  if (!Array.isArray(value) && !isBuffer(value)) return undefined;
  const items = isBuffer(value) && !ArrayBuffer.isView(value) ? bytesOf(value) : value;
  return Array.from(items as ArrayLike<unknown>, Number);
}

export function bytesOf(buffer: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(buffer)) return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.byteLength);
  return new Uint8Array(buffer);
}

export function byteReader(source: string | Uint8Array, start = 0): ByteAt {
  if (typeof source === "string") return (index) => source.charCodeAt(start + index) & 0xff;
  return (index) => source[start + index] ?? 0;
}

function channelsOf(host: GraphicsHost, text: string): number[] {
  const short = SHORT_COLOR.exec(text);
  if (short) return short.slice(1).map((digit) => parseInt(digit, 36) / 0xf);
  const long = LONG_COLOR.exec(text);
  if (long) return long.slice(1).map((digits) => parseInt(digits, 16) / 0xff);
  throw new host.global.Error("If Color is a String, it must be of the form '#rrggbb' or '#rgb'");
}

/** A colour's lowest bit is its dot. Red, green and blue are lit from half brightness. */
export function toColor(host: GraphicsHost, red: unknown, green?: unknown, blue?: unknown): number {
  if (typeof red !== "string" && blue === undefined) return toInteger(red) & 1;
  const channels = typeof red === "string" ? channelsOf(host, red) : [red, green, blue].map(Number);
  if (!channels.every(Number.isFinite)) return toInteger(red) & 1;
  const levels = channels.map((channel) => Math.min(Math.max(Math.trunc(channel * CHANNEL_STEPS), 0), 0xff));
  return levels[0] + levels[1] + levels[2] >= (3 * CHANNEL_STEPS) / 2 ? ALL_BITS : 0;
}
