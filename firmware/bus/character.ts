import type { PinLike } from "../pin";
import type { Alphabet } from "./alphabet";

export const SET_DDRAM_ADDRESS = 0x80;
/** DDRAM's addresses end at 67H. */
export const DDRAM_END = 0x68;
export const LONGEST_DATA = 80;

/** The wires to one controller. */
export interface CharacterWiring {
  rs: PinLike;
  e: PinLike;
  data: PinLike[];
  portable?: boolean;
}

/** A way to send bytes to one HD44780. Every call returns with the controller ready for the next byte. */
export interface Port {
  /** Sends an instruction in a single strobe: on the 4-bit bus, only its high nibble. */
  strobe(this: void, code: number): void;
  command(this: void, code: number): void;
  /** Sends up to LONGEST_DATA bytes, after the instruction that sets their address, if one is given. */
  data(this: void, bytes: string, setAddress?: number): void;
}

/** Gives a port whose bytes follow each other no sooner than this. */
export type OpenPort = (this: void, gapUs: number) => Port;

/** A port that turns text into cells, and remembers what DDRAM holds. */
export interface CharacterBus extends Port, Alphabet {
  /** Paces the bus so that bytes follow each other no sooner than this. It comes before anything is sent. */
  open(this: void, gapUs: number): void;
  /**
   * Makes DDRAM, from an address on, hold `width` of the cells that were last encoded, starting with cell `from`.
   * Spaces follow the last of them. Only what differs is sent.
   */
  update(this: void, address: number, from: number, width: number): void;
  /** What DDRAM should hold, from address 0 to DDRAM_END. */
  held(this: void): string;
  /** Notes a change to DDRAM that `update` did not make. */
  remember(this: void, address: number, cells: string): void;
}
