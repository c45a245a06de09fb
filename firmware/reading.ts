import { fail, readBus } from "@platform";
import { STATUS_REGISTER, type Read } from "./bus/read";
import { check } from "./check";
import type { PinLike } from "./pin";

export function read(request: Read): number[] {
  check(request.wiring.rw !== undefined, "rw", "a pin to read with", undefined);
  return readBus(request);
}

export function checkAnswer(hasAnswered: boolean): void {
  if (!hasAnswered) fail("no answer from the display; check its power, E, R/W and data wires");
}

/** Throws if nothing drives the bus for a status read. It needs no calibrated bus, and so gives its verdict early. */
export function checkPresence(wiring: Read["wiring"], enable: PinLike): void {
  checkAnswer(read({ wiring, enable, register: STATUS_REGISTER, count: 1, delayUs: 1, gapUs: 1 })[0] !== 0xff);
}
