import type { PinLike } from "../pin";

export const STATUS_REGISTER = 0;
export const DATA_REGISTER = 1;
export const BUSY = 0x80;

export const NO_ANSWER = "no answer from the display; check its power, E, R/W and data wires";

/** A read from either kind of controller. */
export interface Read {
  _wiring: { rs?: PinLike; data?: PinLike[]; rw?: PinLike };
  _enable: PinLike;
  _register: number;
  _count: number;
  /** Sends the instruction that the read follows. It runs once the slow part of turning the bus round is done. */
  _start(this: void): void;
  /** From that instruction to the first strobe, as nearly as the runtime can manage. */
  _delayUs: number;
  /** From one strobe to the next, at least. */
  _gapUs: number;
}
