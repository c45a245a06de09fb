// Espruino's clock, modules, Storage and `E`.
import type { Data, Unchecked } from "./values.js";

type Numbers = ArrayLike<number> | ArrayBuffer;

interface StorageFile {
  /** Undefined at the file's end. */
  read(length: number): string | undefined;
  readLine(): string | undefined;
  write(data: string): void;
  getLength(): number;
  erase(): void;
}

interface StorageModule {
  read(name: string, offset?: number, length?: number): string | undefined;
  /** Undefined for a file that is missing, and with `noExceptions` also for one that is no JSON. */
  readJSON(name: string, noExceptions?: boolean): Unchecked;
  readArrayBuffer(name: string): ArrayBuffer | undefined;
  write(name: string, data: Data | object, offset?: number, size?: number): boolean;
  writeJSON(name: string, value: unknown): boolean;
  open(name: string, mode: "r" | "w" | "a"): StorageFile;
  list(pattern?: RegExp | string, filter?: { sf?: boolean }): string[];
  erase(name: string): void;
  eraseAll(): void;
  compact(): void;
  getFree(): number;
  getStats(): Record<"totalBytes" | "freeBytes" | "fileBytes" | "fileCount" | "trashBytes" | "trashCount", number>;
}

interface Utilities {
  /** The chip's own, in °C. */
  getTemperature(): number;
  getAnalogVRef(): number;
  /** In hours east of Greenwich. */
  setTimeZone(hours: number): void;
  /** The offset in minutes, the time zone, and then five numbers each for the start and the end of summer time. */
  setDST(...rules: number[]): void;
  on(event: "init" | "kill", listener: () => void): void;
  on(event: "errorFlag", listener: (flags: string[]) => void): void;
  removeAllListeners(event?: string): void;
  clip(value: number, min: number, max: number): number;
  sum(values: Numbers): number;
  variance(values: Numbers, mean: number): number;
  mapInPlace(
    from: Numbers,
    to: Numbers,
    map?: ArrayLike<number> | ((value: number, index: number) => number),
    bits?: number,
  ): void;
  toString(...data: Data[]): string;
  toUint8Array(...data: Data[]): Uint8Array;
  toArrayBuffer(bytes: string): ArrayBuffer;
  toJS(value: unknown): string;
  decodeUTF8(text: string, lookup: Record<number, string>, missing: string | ((point: number) => string)): string;
  CRC32(data: Data): number;
  reverseByte(byte: number): number;
  hwRand(): number;
  srand(seed: number): void;
  enableWatchdog(seconds: number, isAutomatic?: boolean): void;
  kickWatchdog(): void;
  getErrorFlags(): string[];
  getSizeOf(value: unknown): number;
  setFlags(flags: Record<string, boolean>): void;
  setClock(options: number | object): number;
  nativeCall(address: number, signature: string, code?: string): (...values: Unchecked[]) => Unchecked;
  defrag(): void;
  reboot(): void;
}

declare global {
  // These are written so that they merge with those of @types/node.
  namespace NodeJS {
    interface Require {
      (name: "Storage"): StorageModule;
      (name: string): Unchecked;
    }
    interface ProcessEnv {
      [name: string]: string | undefined;
    }
    interface Process {
      readonly version: string;
      env: ProcessEnv;
      /** In blocks. */
      memory(collects?: boolean): Record<"free" | "usage" | "total" | "history" | "blocksize", number>;
    }
  }
  var require: NodeJS.Require;
  var process: NodeJS.Process;
  var global: typeof globalThis;

  const E: Utilities;
  const Modules: {
    addCached(name: string, code: string | (() => void)): void;
    getCached(): string[];
    removeCached(name: string): void;
  };
  const ESP32: {
    reboot(): void;
    deepSleep(microseconds: number): void;
    getWakeupCause(): number;
    getState(): { sdkVersion: string; freeHeap: number; minHeap: number; BLE: boolean; Wifi: boolean };
    enableWifi(isOn: boolean): void;
    enableBLE(isOn: boolean): void;
    setAtten(pin: Pin, attenuation: number): void;
  };

  /** In seconds. */
  function getTime(): number;
  /** In seconds since 1970. */
  function setTime(seconds: number): void;
  function getSerial(): string;
  function setDeepSleep(isAllowed: boolean): void;
  function atob(base64: string): string;
  function btoa(bytes: string): string;
  function reset(erasesProgram?: boolean): void;
  function load(file?: string): void;
  function save(): void;

  interface Math {
    clip(value: number, min: number, max: number): number;
    wrap(value: number, size: number): number;
    randInt(range: number): number;
  }
}
