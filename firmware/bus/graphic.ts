import type { PinLike } from "../pin";
import type { Bytes } from "./bytes";

export const CHIP_WIDTH = 64;
export const PAGES = 8;

export const SET_Y = 0x40;
export const SET_PAGE = 0xb8;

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
  /** Takes the pins, and paces the bus so that a controller's bytes follow each other no sooner than this. */
  open(gapUs: number): void;
  /** Sends an instruction to the controllers whose bits are set in `chips`, and leaves them selected. */
  send(code: number, chips: number): void;
  /** Sends what changed, or with `force`, everything. A frame holds one page after another, each of full width. */
  flush(frame: Bytes, force: boolean): void;
  /** The frame that was last sent. */
  sent(): Bytes;
}
