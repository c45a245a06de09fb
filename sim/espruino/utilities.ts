// Espruino's E object, and the globals that work on bytes.
import { fromBytes, toBytes } from "../../common/bytes";
import type { Circuit } from "../circuit";
import { flatten, isArrayBuffer } from "./bytes";
import { decodeUtf8Loosely } from "./decode-utf8";
import { NativeCalls } from "./native-call";
import type { Pins } from "./pins";
import type { Processor } from "./processor";
import type { Timekeeper } from "./timekeeper";

type Numbers = { length: number; [index: number]: number };
type Mapping = Numbers | ((value: number, index: number) => number) | undefined;

const TABLE_LOOKUP_US = 13;
/** To open an array that lies within another. */
const NESTED_US = 10;
const UNSIMULATED =
  "CRC32 FFT HSBtoRGB asUTF8 asm compiledC convolve dumpFragmentation dumpStr dumpVariables " +
  "enableWatchdog fromUTF8 getAnalogVRef getClock getConsole getErrorFlags getFlags getPowerUsage getSizeOf " +
  "hwRand isUTF8 kickWatchdog lockConsole lookupNoCase memoryArea memoryMap pipe reboot rebootToDFU " +
  "reverseByte setBootCode setClock setConsole setDST setFlags setPassword setTimeZone srand toJS variance";

/** How many arrays lie between the outermost one and its first number. */
function nestingOf(data: unknown): number {
  const outer = Object(data).data ?? data;
  return Array.isArray(outer) && typeof outer[0] === "object" ? 1 + nestingOf(outer[0]) : 0;
}

export function installUtilities(processor: Processor, pins: Pins, timekeeper: Timekeeper, circuit: Circuit): void {
  const { global } = processor;
  const native = new NativeCalls(processor, pins);
  const numbersIn = (data: unknown): number[] => flatten(data, (message) => processor.fail(message));
  const elementsOf = (array: unknown): Numbers => (isArrayBuffer(array) ? new Uint8Array(array) : (array as Numbers));
  /** Cuts bytes into fields, the highest first. */
  const split = (bytes: Numbers, bits: number): Numbers => {
    const isCovered = Reflect.get(bytes, "BYTES_PER_ELEMENT") === 1 && bits >= 1 && bits <= 8;
    if (!isCovered) processor.unsupported("E.mapInPlace, but for bytes cut into 1 to 8 bits,");
    const pairAt = (index: number): number => (bytes[index] << 8) | bytes[index + 1];
    const field = (at: number): number => (pairAt(at >> 3) >> (16 - bits - (at & 7))) & ((1 << bits) - 1);
    return Array.from({ length: Math.ceil((8 * bytes.length) / bits) }, (_, index) => field(index * bits));
  };
  const toString = (...data: unknown[]): string => fromBytes(numbersIn(data));

  const E = Object.assign(new global.Object(), {
    toString,
    toFlatString: toString,
    toUint8Array: (...data: unknown[]) => new global.Uint8Array(numbersIn(data)),
    toArrayBuffer: (text: string) => new global.Uint8Array(toBytes(text)).buffer,
    decodeUTF8: (text: string, lookup?: object, missing?: unknown) =>
      decodeUtf8Loosely(processor, text, lookup, missing),
    clip: (value: number, min: number, max: number) => Math.min(Math.max(value, min), max),
    sum: (values: Numbers) => Array.from(values).reduce((sum, value) => sum + value, 0),
    mapInPlace(from: unknown, to: unknown, mapping: Mapping, bits?: number): void {
      const [source, target] = [bits ? split(elementsOf(from), bits) : elementsOf(from), elementsOf(to)];
      const length = Math.min(source.length, target.length);
      if (typeof mapping !== "function") processor.spend(length * TABLE_LOOKUP_US);
      for (let index = 0; index < length; index++) {
        const value = source[index];
        target[index] = typeof mapping === "function" ? mapping(value, index) : mapping ? mapping[value] : value;
      }
    },
    getAddressOf(data: unknown, isFlat: boolean): number {
      const isBuffer = ArrayBuffer.isView(data) || isArrayBuffer(data);
      return isFlat && isBuffer
        ? native.addressOf(data)
        : processor.unsupported("E.getAddressOf, but for a buffer's data,");
    },
    nativeCall: (address: number, signature: string, code?: string) =>
      native.createFunction(address, signature, code === undefined ? code : toBytes(code)),
    getTemperature(): number {
      circuit.inputs.catchUp();
      circuit.thermometers.isChipRead = true;
      return circuit.thermometers.celsius;
    },
    defrag: () => native.defragment(),
  });
  processor.markUnsupported(E, "E.", UNSIMULATED);
  Object.assign(E, timekeeper.rtcFunctions);
  Object.assign(global, {
    E,
    poke32: (address: number, words: unknown) => native.poke32(address, numbersIn(words)),
    atob: (text: string) => atob(text),
    btoa: (data: unknown) => btoa(toString(data)),
    shiftOut: (targets: unknown, options: object, data: unknown) =>
      pins.shiftOut(targets, options ?? {}, numbersIn(data), NESTED_US * nestingOf(data)),
  });
}
