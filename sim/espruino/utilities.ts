// Espruino's E object, and the globals that work on bytes.
import { flatten, fromBytes, isArrayBuffer, toBytes } from "./bytes";
import { NativeCalls } from "./native-call";
import type { Pins } from "./pins";
import type { Processor } from "./processor";
import type { Timekeeper } from "./timekeeper";

type Numbers = { length: number; [index: number]: number };
type Mapping = Numbers | ((value: number, index: number) => number) | undefined;

const TABLE_LOOKUP_US = 13;
const UNSIMULATED =
  "CRC32 FFT HSBtoRGB asUTF8 asm compiledC convolve decodeUTF8 dumpFragmentation dumpStr dumpVariables " +
  "enableWatchdog fromUTF8 getAnalogVRef getClock getConsole getErrorFlags getFlags getPowerUsage getSizeOf " +
  "getTemperature hwRand isUTF8 kickWatchdog lockConsole lookupNoCase memoryArea memoryMap pipe reboot rebootToDFU " +
  "reverseByte setBootCode setClock setConsole setDST setFlags setPassword setTimeZone srand toJS variance";

export function installUtilities(processor: Processor, pins: Pins, timekeeper: Timekeeper): void {
  const { global } = processor;
  const native = new NativeCalls(processor, pins);
  const numbersIn = (data: unknown): number[] => flatten(data, (message) => processor.fail(message));
  const elementsOf = (array: unknown): Numbers => (isArrayBuffer(array) ? new Uint8Array(array) : (array as Numbers));
  /** Cuts bytes into fields, the highest first. */
  const split = (bytes: Numbers, bits: number): Numbers => {
    const isCovered = Reflect.get(bytes, "BYTES_PER_ELEMENT") === 1 && [1, 2, 4, 8].includes(bits);
    if (!isCovered) processor.unsupported("E.mapInPlace, but for bytes cut into 1, 2 or 4 bits,");
    const field = (at: number): number => (bytes[at >> 3] >> (8 - bits - (at & 7))) & ((1 << bits) - 1);
    return Array.from({ length: (8 * bytes.length) / bits }, (_, index) => field(index * bits));
  };
  const toString = (...data: unknown[]): string => fromBytes(numbersIn(data));

  const E = Object.assign(new global.Object(), {
    toString,
    toFlatString: toString,
    toUint8Array: (...data: unknown[]) => new global.Uint8Array(numbersIn(data)),
    toArrayBuffer: (text: string) => new global.Uint8Array(toBytes(text)).buffer,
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
      pins.shiftOut(targets, options ?? {}, numbersIn(data)),
  });
}
