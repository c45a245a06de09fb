import type { PinLike } from "../pin";
import type { Bytes } from "./bytes";

/** Added to an instruction or a cell, it picks the second controller of a 40x4. */
export const SECOND_CHIP = 0x100;
export const CHIP_MEMORY = 0x100;
export const LONGEST_WRITE = 80;

// One of these may be added to the cell that `write` starts at.
/** The text is ROM codes. Without this, it must be plain: ASCII that every ROM holds at its own code. */
export const CODES = 0x400;
/** Sends the cells that have not changed too. */
export const FORCED = 0xc00;
/** Takes the cell for an instruction, and the width for its kind. The text is empty. */
export const SEND = 0x1000;

// The kinds of bytes. Bit 0 is the level of RS.
export const INSTRUCTION = 0;
export const DATA = 1;
/** An instruction in one strobe: on the 4-bit bus, only its high nibble. */
export const LONE_STROBE = 2;
/** An instruction, and then data. */
export const ADDRESSED = 3;

export interface CharacterWiring {
  rs: PinLike;
  e: PinLike | PinLike[];
  data: PinLike[];
  rw?: PinLike;
  portable?: boolean;
}

/** The way to an HD44780. Every call returns with the controller ready for the next byte. */
export interface CharacterBus {
  /** What the display was last sent. A cell's index is the instruction that sets its address: 40H-FFH. */
  memory: Bytes;
  /** Paces the bus so that bytes follow each other no sooner than this. It may replace `memory`. */
  open(gapUs: number): void;
  /** Makes `width` cells of one line hold the text, clipped or padded with spaces, and sends those that change.
   * Returns false, having done nothing, for text that should be plain and is not. */
  write(cell: number, text: string, width: number): boolean;
}
