import type { PinLike } from "../../pin";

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
  // On STM32 `soft` is a fallback for pins with no timer. On ESP32 it would turn the PWM hardware down.
  if (level % 1) analogWrite(pin, level, { freq: BACKLIGHT_HZ, soft: !!Pin(pin)!.getInfo().out_addr });
  else digitalWrite(pin, level);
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
