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
