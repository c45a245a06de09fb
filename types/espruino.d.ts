// Espruino's globals. Every board module brings them into the program that imports it. This file has those for pins.
import "./assets.js";
import "./buses.js";
import "./graphics.js";
import "./pins.js";
import "./runtime.js";
import "./system.js";
import type { Data, PinLike } from "./values.js";

type Level = boolean | number;
type PinMode =
  | "auto"
  | "analog"
  | "input"
  | "input_pullup"
  | "input_pulldown"
  | "output"
  | "opendrain"
  | "opendrain_pullup"
  | "af_output"
  | "af_opendrain";

interface PwmOptions {
  /** In Hz. */
  freq?: number;
  /** Falls back on software where the pin has no timer. */
  soft?: boolean;
  forceSoft?: boolean;
}

interface WatchOptions {
  /** Without it, the watch ends after one call. */
  repeat?: boolean;
  edge?: "rising" | "falling" | "both" | 1 | -1 | 0;
  /** In milliseconds. */
  debounce?: number;
  /** Another pin to sample at each edge. */
  data?: PinLike;
  irq?: boolean;
}

interface WatchEvent {
  state: boolean;
  /** In seconds, as from `getTime`. */
  time: number;
  /** When the pin changed before this, if it has. */
  lastTime: number | undefined;
  pin: Pin;
  /** The level of the `data` pin. */
  data?: boolean;
}

declare global {
  interface Pin {
    read(): boolean;
    write(value: Level): void;
    set(): void;
    reset(): void;
    /** Returns the new level. */
    toggle(): boolean;
    mode(mode?: PinMode): void;
    getMode(): PinMode;
    pwm(duty: number, options?: PwmOptions): void;
    pulse(value: Level, milliseconds: number | readonly number[]): void;
    /** From 0 to 1. */
    analog(): number;
  }
  const Pin: { (pin: PinLike | string): Pin; new (pin: PinLike | string): Pin; prototype: Pin };

  const HIGH: 1;
  const LOW: 0;

  /** With several pins, the last one takes the lowest bit. */
  function digitalWrite(pins: PinLike | readonly PinLike[], value: Level): void;
  /** With several pins, the last one gives the lowest bit. */
  function digitalRead(pins: PinLike | readonly PinLike[]): number;
  function digitalPulse(pin: PinLike, value: Level, milliseconds: number | readonly number[]): void;
  /** The mode stays, unless `automatic` lets the next read or write change it. */
  function pinMode(pin: PinLike, mode?: PinMode, automatic?: boolean): void;
  function getPinMode(pin: PinLike): PinMode;
  /** `value` goes from 0 to 1. */
  function analogWrite(pin: PinLike, value: number, options?: PwmOptions): void;
  /** From 0 to 1. */
  function analogRead(pin: PinLike): number;

  /** Calls back when the pin changes, and returns a number for `clearWatch`. `true` stands for `{ repeat: true }`. */
  function setWatch(callback: (event: WatchEvent) => void, pin: PinLike, options?: WatchOptions | boolean): number;
  /** With no argument, ends every watch. */
  function clearWatch(watch?: number): void;

  function shiftOut(
    pins: PinLike | readonly PinLike[],
    options: { clk?: PinLike; clkPol?: boolean; repeat?: number },
    data: Data,
  ): void;
}
