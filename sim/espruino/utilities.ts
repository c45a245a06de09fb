// The members of E, and the globals, that work on bytes and on memory.
import { fromBytes, toBytes } from "../../common/bytes";
import { isBuffer, isList, typeOf } from "./arguments";
import { createArithmetic } from "./arithmetic";
import { numbersIn } from "./bytes";
import { decodeUtf8Loosely } from "./decode-utf8";
import { mapInPlace } from "./map-in-place";
import { NativeCalls } from "./native-call";
import type { Pins } from "./pins";
import type { Processor } from "./processor";
import { valueText } from "./value-text";

/** To open an array that lies within another. */
const NESTED_US = 10;

/** How many arrays lie between the outermost one and its first number. */
function nestingOf(data: unknown): number {
  const outer = Object(data).data ?? data;
  return Array.isArray(outer) && typeof outer[0] === "object" ? 1 + nestingOf(outer[0]) : 0;
}

/** Espruino passes over what is not base 64, and needs no padding. */
function decodeBase64(text: string): string {
  const digits = text.replace(/[^A-Za-z\d+/]/g, "");
  return atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
}

export function installUtilities(processor: Processor, E: object, pins: Pins): void {
  const { global } = processor;
  const native = new NativeCalls(processor, pins);
  const toString = (...data: unknown[]): string => fromBytes(numbersIn(processor, data));
  Object.assign(E, createArithmetic(processor), {
    toString,
    toFlatString: toString,
    toUint8Array: (...data: unknown[]) => new global.Uint8Array(numbersIn(processor, data)),
    toArrayBuffer: (text: unknown) =>
      typeof text === "string" ? new global.Uint8Array(toBytes(text)).buffer : undefined,
    toJS: (value: unknown) => valueText(value, { hasBareKeys: true }),
    decodeUTF8: (text: string, lookup?: object, missing?: unknown) =>
      decodeUtf8Loosely(processor, text, lookup, missing),
    mapInPlace: mapInPlace.bind(undefined, processor),
    getAddressOf: (data: unknown, isFlat: boolean) =>
      isFlat && isBuffer(data)
        ? native.addressOf(data)
        : processor.unsupported("E.getAddressOf, but for a buffer's data,"),
    nativeCall: (address: number, signature: string, code?: string) =>
      native.createFunction(address, signature, code === undefined ? code : toBytes(code)),
    defrag: () => native.defragment(),
  });
  Object.assign(global, {
    poke32: (address: number, words: unknown) => native.poke32(address, numbersIn(processor, words)),
    atob: (text: unknown) =>
      typeof text === "string" ? decodeBase64(text) : processor.fail(`Expecting String, got ${typeOf(text)}`),
    btoa: (data: unknown) =>
      isList(data) ? btoa(toString(data)) : processor.fail(`Expecting String or Array, got ${typeOf(data)}`),
    shiftOut: (targets: unknown, options: object, data: unknown) =>
      pins.shiftOut(targets, options ?? {}, numbersIn(processor, data), NESTED_US * nestingOf(data)),
  });
}
