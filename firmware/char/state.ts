import type { CharacterBus } from "../bus/character";
import type { Glyph } from "../text/font";
import type { Stoppers } from "../timers";
import type { Options } from "./api";

export interface Cursor {
  _col: number;
  _row: number;
  /** The column at which printing wraps: the screen's edge, or the line's end if the cursor was put beyond that. */
  _edge: number;
}

/** What the driver remembers of a display. The build shortens each name that starts with an underscore. */
export interface State {
  /** Kept only by a program that reads or has a backlight. */
  _options: Options;
  _bus: CharacterBus;
  /** For each controller, what to add to an instruction to reach it. */
  _chips: number[];
  _clockKHz: number;
  _functionSet: number;
  _control: number;
  /** The entry mode for printing. Between calls the controller itself is left in NORMAL_ENTRY. */
  _entry: number;

  cols: number;
  rows: number;
  /** The length of a line of DDRAM. */
  _width: number;
  /** The first column that lies in the second line. Only a split 16x1 has one. */
  _splitAt: number;
  /** The cell at the start of each row, without a shift. */
  _origins: number[];
  /** How many cells the text has moved left. */
  _shift: number;

  _cursor: Cursor;

  _rom: string;
  /** The code point in each CGRAM slot, or FREE_SLOT or USER_SLOT. */
  _slots: number[];
  /** How many codes apart the slots lie: 2 with the 5x10 font. */
  _slotStride: number;
  /** The code point of each cell that has no glyph in CGRAM yet, while there is any. */
  _waiting: Record<number, number> | undefined;

  /** What `show` last put in each row, while nothing else has written. */
  _shown: unknown[];
  /**
   * The column up to which text can go straight to the bus. It is -1 while there is a shift, a split row, another entry
   * mode, a visible cursor or a waiting cell.
   */
  _directTo: number;

  /** For nematic/widgets: more glyphs, by code point. */
  glyphs?: Record<number, Glyph>;
  /** What `close` must stop. nematic/widgets and nematic/selftest add to it. */
  stoppers: Stoppers;
}
