import type { PinLike } from "../../pin";

export const identifyPin: (pin: unknown) => unknown = Pin;

export const writePin: (pin: PinLike, level: number) => void = digitalWrite;

/** Without a fixed mode each write would float its pin for a moment. */
export function drivePins(pins: unknown[], level: number): void {
  for (const pin of pins) {
    if (pin !== undefined) {
      digitalWrite(pin, level);
      pinMode(pin, "output");
    }
  }
}

export function writePins(pins: PinLike[], bits: number): void {
  digitalWrite(pins.slice().reverse(), bits);
}

export function sensePin(pin: PinLike, pullsUp?: boolean): number {
  if (pullsUp !== undefined) pinMode(pin, pullsUp ? "input_pullup" : "input_pulldown");
  return digitalRead(pin);
}
