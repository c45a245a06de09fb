import type { PinLike } from "../../pin";
import { wait } from "./time";
import { lengthOf } from "./values";

/** The ESP32's higher pins are inputs only. */
const LAST_OUTPUT = 33;
/** At least E's shortest time high or low on any of the modules, and half of its shortest cycle. */
const EDGE_US = 0.6;

export function identifyPin(pin: unknown): unknown {
  return typeof pin === "number" && pin >= 0 && pin <= LAST_OUTPUT ? math.tointeger(pin) : undefined;
}

export function writePin(pin: PinLike, level: number): void {
  gpio.write(pin, level);
}

export function drivePins(pins: unknown[], level: number): void {
  for (const index of $range(0, lengthOf(pins) - 1)) {
    if (pins[index] !== undefined) {
      gpio.write(pins[index], level);
      gpio.config({ gpio: pins[index], dir: gpio.IN_OUT });
    }
  }
}

/** The default firmware has no PWM. */
export function setBacklight(pin: PinLike, level: number, isActiveLow: boolean): void {
  drivePins([pin], level > 0 !== isActiveLow ? 1 : 0);
}

export function writePins(pins: PinLike[], bits: number): void {
  for (const pin of pins) {
    gpio.write(pin, bits & 1);
    bits >>>= 1;
  }
}

export function sensePin(pin: PinLike, pullsUp?: boolean): number {
  if (pullsUp !== undefined) gpio.config({ gpio: pin, dir: gpio.IN, pull: pullsUp ? gpio.PULL_UP : gpio.PULL_DOWN });
  return gpio.read(pin);
}

export function strobe(enable: PinLike, data: PinLike[], bits: number): void {
  writePins(data, bits);
  gpio.write(enable, 1);
  wait(EDGE_US);
  gpio.write(enable, 0);
}
