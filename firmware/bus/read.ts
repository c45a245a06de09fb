import { allowRelease, drivePins, now, readPins, wait, writePin } from "@platform";
import { check } from "../check";
import type { PinLike } from "../pin";

export const STATUS_REGISTER = 0;
export const DATA_REGISTER = 1;
export const BUSY = 0x80;

export const NO_ANSWER = "no answer from the display; check its power, E, R/W and data wires";

export interface ReadableWiring {
  rs?: PinLike;
  data?: PinLike[];
  rw?: PinLike;
}

/**
 * Reads from either kind of controller. `start` may send an instruction and return how many microseconds later the
 * first read is due: it runs once the slow part of turning the bus round is done.
 */
export function readBus(
  wiring: ReadableWiring,
  enable: PinLike,
  register: number,
  count: number,
  gapUs: number,
  start: () => number,
): number[] {
  const data = wiring.data!;
  const values: number[] = [];
  check(wiring.rw !== undefined, "rw", "a pin to read with", undefined);
  allowRelease(data);
  const since = now();
  const delayUs = start();
  readPins(data);
  writePin(wiring.rs!, register);
  writePin(wiring.rw!, 1);
  wait(delayUs, since);
  while (values.length < count) {
    let value = 0;
    for (let bits = 0; bits < 8; bits += data.length) {
      writePin(enable, 1);
      wait(1);
      value = value * 16 + readPins(data);
      writePin(enable, 0);
      wait(gapUs);
    }
    values.push(value);
  }
  writePin(wiring.rw!, 0);
  drivePins(data, 0);
  return values;
}
