// Espruino's globals for pins, I2C and time. Every board module brings them into the program that imports it.
import "./pins.js";
import "./runtime.js";

/** A `Pin`, or a GPIO number. */
type PinLike = Pin | number;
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
/** A byte, a string of bytes, or a list or repetition of these. */
type Data = number | string | ArrayBuffer | ArrayLike<Data> | { data: Data; count: number };
type I2cAddress = number | { address: number; stop: boolean };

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

  /** In seconds. */
  function getTime(): number;

  /** `new I2C()` is a bus in software, on any two pins. */
  class I2C {
    setup(options?: { scl?: PinLike; sda?: PinLike; bitrate?: number }): void;
    writeTo(address: I2cAddress, ...data: Data[]): void;
    readFrom(address: I2cAddress, count: number): Uint8Array;
    readReg(address: number, register: number, count: number): Uint8Array;
  }
  const I2C1: I2C;
  const I2C2: I2C;
  const I2C3: I2C;
}
