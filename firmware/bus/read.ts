import type { PinLike } from "../pin";

export const STATUS_REGISTER = 0;
export const DATA_REGISTER = 1;
export const BUSY = 0x80;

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
  /** Whether a late read would give the wrong answer, as when it times a slow instruction. */
  isTimed?: boolean;
  /** From one strobe to the next, at least. */
  gapUs: number;
}
