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
  /** For selects that a decoder reads: the number on them for each controller, left to right. The first pin is bit 0. */
  csCodes?: number[];
  rw?: PinLike;
  portable?: boolean;
}

/** The levels of the selects that pick each controller. The first pin is bit 0. */
export function selectCodes({
  cs,
  csActiveLow,
  csCodes,
}: Pick<GraphicWiring, "cs" | "csActiveLow" | "csCodes">): number[] {
  return csCodes ?? cs.map((_, chip) => (1 << chip) ^ (csActiveLow === true ? (1 << cs.length) - 1 : 0));
}

/**
 * The way to a row of KS0108s. A frame is one page after another, each of full width. Every call returns with the
 * controllers ready for the next byte.
 */
export interface GraphicBus {
  /** Paces the bus so that a controller's bytes follow each other no sooner than this. It comes before all else. */
  open(this: void, gapUs: number): void;
  /** Sends an instruction to one controller, and leaves it selected. */
  command(this: void, chip: number, code: number): void;
  /** Sends an instruction to all of them. */
  broadcast(this: void, code: number): void;
  /** Sends the whole of a frame. */
  send(this: void, frame: Bytes): void;
  /** Sends what differs from the last frame. */
  update(this: void, frame: Bytes): void;
  /** The last frame. */
  held(this: void): Bytes;
}
