import type { PinLike } from "../../pin";
import { fail } from "./values";

const BACKLIGHT_HZ = 200;

/** Gives equal values for every spelling of one pin, and undefined for what is no pin. */
export const identifyPin: (pin: unknown) => unknown = Pin;

export const writePin: (pin: PinLike, level: number) => void = digitalWrite;

/** Makes the pins outputs, in order. Without a fixed mode each write would float its pin for a moment. */
export function drivePins(pins: unknown[], level: number): void {
  for (const pin of pins) {
    if (pin !== undefined) {
      digitalWrite(pin, level);
      pinMode(pin, "output");
    }
  }
}

export function setBacklight(pin: PinLike, level: number): void {
  const port = Pin(pin)!;
  if (level % 1) {
    const info = port.getInfo();
    const isStm32 = !!info.out_addr;
    // An STM32 leaves its DAC alone when given a frequency. An ESP32 uses its own whatever the options say.
    if (!isStm32 && info.functions.DAC1) fail(`backlight: ${port} is a DAC pin and cannot dim; use another pin`);
    // On STM32 `soft` is a fallback for pins with no timer. On ESP32 it would turn the PWM hardware down.
    analogWrite(pin, level, { freq: BACKLIGHT_HZ, soft: isStm32 });
  } else {
    // Only setting the mode ends PWM on an STM32, and that comes first because ending software PWM clears the pin.
    const mode = port.getMode().replace("af_", "");
    const isOpenDrain = mode.startsWith("opendrain");
    pinMode(pin, isOpenDrain ? mode : "output", !isOpenDrain);
    digitalWrite(pin, level);
  }
}

/** The first pin takes the lowest bit, and changes first. */
export function writePins(pins: PinLike[], bits: number): void {
  digitalWrite(pins.slice().reverse(), bits);
}

/** Reads a pin. With `pullsUp` given, it first becomes an input that is pulled up or down. */
export function sensePin(pin: PinLike, pullsUp?: boolean): number {
  if (pullsUp !== undefined) pinMode(pin, pullsUp ? "input_pullup" : "input_pulldown");
  return digitalRead(pin);
}
