import { fail, readBus } from "@platform";
import type { PinLike } from "../pin";

export const STATUS_REGISTER = 0;
export const DATA_REGISTER = 1;
export const BUSY = 0x80;

export const NO_ANSWER = "no answer from the display; check its power, E, R/W and data wires";

/** A read from either kind of controller. */
export interface Read {
  wiring: { rs?: PinLike; data?: PinLike[]; rw?: PinLike };
  enable: PinLike;
  register: number;
  count: number;
  /** Sends the instruction that the read follows. It runs once the slow part of turning the bus round is done.
   * Without it, the board pulls the data lines up, so that an undriven bus reads as FFH. */
  start?: (this: void) => void;
  /** From that instruction to the first strobe, as nearly as the runtime can manage. */
  delayUs: number;
  /** From one strobe to the next, at least. */
  gapUs: number;
}

/** Throws if nothing drives the bus for a status read. It needs no calibrated bus, and so gives its verdict early. */
export function checkPresence(wiring: Read["wiring"], enable: PinLike): void {
  if (readBus({ wiring, enable, register: STATUS_REGISTER, count: 1, delayUs: 1, gapUs: 1 })[0] === 0xff)
    fail(NO_ANSWER);
}
