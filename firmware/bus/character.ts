import type { PinLike } from "../pin";
import type { Bytes } from "./bytes";

// What `send` sends. Bit 0 is the level of RS.
export const INSTRUCTION = 0;
export const DATA = 1;
/** An instruction in one strobe: on the 4-bit bus, only its high nibble. */
export const LONE_STROBE = 2;

/** Added to an instruction or a cell, it picks the second controller of a 40x4. */
export const SECOND_CHIP = 0x200;
/** How far behind each cell of `memory` lies the byte that the display was last sent for it. */
export const SENT = 0xc0;
export const CHIP_MEMORY = 0x100 + SENT;

export interface CharacterWiring {
  rs: PinLike;
  e: PinLike | PinLike[];
  data: PinLike[];
  rw?: PinLike;
  portable?: boolean;
}

/** The way to an HD44780. Every call returns with the controller ready for the next byte. */
export interface CharacterBus {
  /** What the display should hold. A cell's index is the instruction that sets its address, so 40H-FFH are in use. */
  memory: Bytes;
  /** Takes the pins, and paces the bus so that bytes follow each other no sooner than this. It may replace `memory`. */
  open(gapUs: number): void;
  send(code: number, kind: number): void;
  /** Sends the cells from `from` up to `to` that changed, or with `force` 1, all. They lie in one line. */
  flush(from: number, to: number, force: 0 | 1): void;
}
