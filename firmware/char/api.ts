import type { BacklightOptions } from "../backlight";
import type { Bus } from "../bus/adapter";
import type { Picture } from "../canvas";
import type { CharacterModule, Rom } from "../modules";
import type { PinLike } from "../pin";

/** Bytes are read as a string's are. `null` and `undefined` show as `--`. */
export type Text = string | number | boolean | Uint8Array | ArrayBuffer | null | undefined;

export interface Options extends BacklightOptions {
  rs?: PinLike;
  /** A 40x4 has two: the upper half's, then the lower half's. */
  e?: PinLike | PinLike[];
  /** Four pins (DB4-DB7) or eight, lowest bit first. */
  data?: PinLike[];
  /** Without it, ground R/W: the driver then never reads. */
  rw?: PinLike;
  /** Takes the place of all the pins. */
  bus?: Bus;
  /** Supplies `cols`, `rows` and `rom`. */
  module?: CharacterModule;
  cols?: number;
  rows?: number;
  rom?: Rom;
  /** Whether a one-row display is wired inside as two half lines. True by default for 16x1. */
  split?: boolean;
  /** 5x10 needs a display with one line. */
  font?: "5x8" | "5x10";
  /** The slowest that the controller's oscillator may run. 190 by default. */
  clockKHz?: number;
  /** Repeats `recover` this many milliseconds apart. */
  recoverEvery?: number;
  /** Makes `recover` read the display's memory, and rewrite only what differs. Needs `rw`. */
  verify?: boolean;
  /** Keeps machine code out of it, on STM32 too. */
  portable?: boolean;
}

export interface Mode {
  display?: boolean;
  cursor?: boolean;
  blink?: boolean;
  rightToLeft?: boolean;
  /** Each printed character moves the text, not the cursor. */
  autoscroll?: boolean;
}

/** A part of a row, which a text fills. */
export interface Field {
  /** In cells. By default it reaches the row's end. */
  width?: number;
  align?: "left" | "center" | "right";
}

export interface CharacterDisplay {
  readonly cols: number;
  readonly rows: number;
  /** Prints at the cursor, and wraps in reading order. */
  print(text: Text): void;
  /** Like `print`, for raw ROM codes. */
  write(codes: number | number[]): void;
  /** Makes the whole screen read so, padded and clipped. The cursor stays where it is. */
  show(rows: readonly Text[] | Text): void;
  /** Replaces part of a row, clipped at its end, or fills a field with the text. The cursor stays where it is. */
  showAt(col: number, row: number, text: Text, field?: Field): void;
  setCursor(col: number, row: number): void;
  /** Moves the cursor right, or left if negative. */
  moveCursor(cols: number): void;
  /** Moves the text and the cursor right, or left if negative. */
  scroll(cols: number): void;
  clear(): void;
  /** Undoes scrolling, and puts the cursor at the start. */
  home(): void;
  /** Changes the modes that are named. */
  setMode(mode: Mode): void;
  /** Defines the character that codes 0-7 print. Rows go from the top, and bit 4 is the left dot. A picture has 5x8 dots at most. */
  createChar(slot: number, rows: readonly number[] | Uint8Array | Picture): void;
  /** On, off, or from 0 to 1. */
  backlight(level: boolean | number): void;
  /** The busy flag and the address counter. Needs `rw`. */
  status(): { busy: boolean; address: number };
  /** Reads codes from the display's own memory. Needs `rw`. */
  read(col: number, row: number, count?: number): number[];
  /** Reads a custom character's rows from the display's own memory. Needs `rw`. */
  readChar(slot: number): number[];
  /** Brings a scrambled display back to what the program last drew. */
  recover(): void;
  /** Stops the display's timers. The text stays. */
  close(): void;
}
