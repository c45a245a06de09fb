// The parts of Lua and of NodeMCU's default firmware for the ESP32 that the library uses.
/** @noSelfInFile */

declare const _G: Record<string, unknown>;
declare function print(text: string): void;
declare function require(module: string): Record<string, (this: void, ...values: unknown[]) => never>;
declare function error(message: string, level: number): never;
declare function tonumber(text: string, base?: number): number | undefined;
declare function pairs(table: unknown): LuaIterable<LuaMultiReturn<[number | string, unknown]>>;

declare function getmetatable(table: object): { keys?: string[] } | undefined;
declare function load(code: string, name: string, mode: "t", globals: object): LuaMultiReturn<[(() => unknown)?]>;

declare namespace io {
  interface File {
    read(this: File, format: "*a"): string;
    write(this: File, text: string): void;
    close(this: File): void;
  }
  function open(name: string, mode: "r" | "w"): LuaMultiReturn<[File?]>;
}

declare namespace string {
  function byte(text: string, position: number): number | undefined;
  function char(...codes: number[]): string;
  function find(text: string, pattern: string): LuaMultiReturn<[number | undefined, number | undefined]>;
  function match(text: string, pattern: string): LuaMultiReturn<string[]>;
  function gsub(text: string, pattern: string, replace: (match: string) => string): LuaMultiReturn<[string, number]>;
  function format(pattern: string, value: unknown): string;
}

declare namespace table {
  function sort(list: string[]): void;
  function unpack(list: unknown, first: number, last: number): LuaMultiReturn<number[]>;
}

declare namespace math {
  function tointeger(value: number): number | undefined;
}

declare namespace gpio {
  const IN: number, IN_OUT: number, FLOATING: number, PULL_UP: number, PULL_DOWN: number;
  const INTR_NONE: number, INTR_UP_DOWN: number;
  function trig(pin: unknown, trigger: number, callback?: () => void): void;
  function config(settings: { gpio: unknown; dir: number; pull?: number; opendrain?: number }): void;
  function write(pin: unknown, level: number): void;
  function read(pin: unknown): number;
}

declare namespace node {
  function uptime(): LuaMultiReturn<[microseconds: number, high: number]>;
}

declare namespace tmr {
  const ALARM_AUTO: number, ALARM_SINGLE: number;
  interface Timer {
    alarm(this: Timer, milliseconds: number, mode: number, callback: () => void): void;
    unregister(this: Timer): void;
  }
  function wdclr(): void;
  function create(): Timer;
}

declare namespace i2c {
  const SW: number, HW0: number, HW1: number, TRANSMITTER: number, RECEIVER: number;
  function start(bus: unknown): void;
  function stop(bus: unknown): void;
  function address(bus: unknown, address: number, direction: number): boolean;
  function write(bus: unknown, bytes: string): void;
  function read(bus: unknown, count: number): string | undefined;
  function transfer(bus: unknown): LuaMultiReturn<[string | undefined, boolean]>;
}
