import type { PinLike } from "../pin";
import type { Bytes } from "./bytes";

export const CHIP_WIDTH = 64;
export const PAGES = 8;

export const ALL_CHIPS = 7;

export const SET_Y = 0x40;
export const SET_PAGE = 0xb8;

export const LAST_FRAME = 0;
// No set of controllers has either of these values.
export const CHANGES = 0;
export const EVERYTHING = 8;

export interface GraphicWiring {
  rs: PinLike;
  e: PinLike;
  cs: PinLike[];
  data: PinLike[];
  csActiveLow?: boolean;
  rw?: PinLike;
  portable?: boolean;
}

/** The way to a row of KS0108s. Every call returns with the controllers ready for the next byte. */
export interface GraphicBus {
  /** Paces the bus so that a controller's bytes follow each other no sooner than this. */
  open(gapUs: number): void;
  /** Sends an instruction to the controllers whose bits are set in `chips`, and leaves them selected. */
  send(code: number, chips: number): void;
  /** Sends a frame: one page after another, each of full width. */
  flush(frame: Bytes | typeof LAST_FRAME, amount: typeof CHANGES | typeof EVERYTHING): void;
  /** The frame that was last sent. Only a program that can verify has this. */
  sent?(): Bytes;
}
