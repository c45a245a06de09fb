import type { Bytes } from "../bus/bytes";
import type { CharacterBus } from "../bus/character";
import type { Glyph } from "../text/font";
import type { Stoppers } from "../timers";
import type { Options } from "./api";

/** A row of the screen. */
export interface Row {
  _bus: CharacterBus;
  /** Where it starts in DDRAM, without a shift. */
  _address: number;
  _number: number;
  /** What `show` last put in it, while nothing else has written there. */
  _shown?: string;
  /** Whether `show` has needed more than a straight run of known characters here. */
  _wasDrawn?: boolean;
}

export interface Cursor {
  _col: number;
  _row: Row;
  /** The column at which printing wraps: the screen's edge, or the line's end if the cursor was put beyond that. */
  _edge: number;
  /** The text that `print` has just ended here. The next one may add to its last character. */
  _last?: string;
  _unfinished?: Unfinished;
}

/** Bytes at the end of a `print` that show as Latin-1, unless the next one makes them a character of UTF-8. */
export interface Unfinished {
  _bytes: string;
  // How things stood before them.
  _start: Cursor;
  _shift: number;
  /** The cells that they cover, and the place of each, counted as in `heldCells`. */
  _covered: string;
  _places: number[];
}

/** The characters that show a plain stand-in, for want of a slot. */
export interface Waiting {
  _spareMarks: string;
  /** For each controller, the mark of what each cell should show. */
  _cells: Bytes[];
}

/** What the driver remembers of a display. The build shortens each name that starts with an underscore. */
export interface State {
  _rows: Row[];
  /**
   * Up to this column, a text is one run of cells in DDRAM, and writing it is all there is to do. It is -1 while there is
   * a shift, a split row, another direction of writing, a visible cursor or a waiting character.
   */
  _straightTo: number;
  _cursor: Cursor;
  cols: number;
  rows: number;
  /** The length of a line of DDRAM. */
  _lineLength: number;
  /** The first column that lies in the second line. Only a split 16x1 has one. */
  _splitAt: number;
  /** How many cells the text has moved left. */
  _shift: number;

  /** One for each controller. */
  _buses: CharacterBus[];
  _options: Options;
  /** The same for each `connect` to this display. */
  _name: string;
  _clockKHz: number;
  _functionSet: number;
  _displayControl: number;
  /** The driver does these two itself, and leaves the controller in its usual entry mode. */
  _isRightToLeft?: boolean;
  _autoscrolls?: boolean;

  _rom: string;
  /** The code point in each CGRAM slot, or FREE_SLOT or USER_SLOT. */
  _slots: number[];
  /** How many codes apart the slots lie: 2 with the 5x10 font. */
  _slotStride: number;
  _cgram: Bytes;
  _waiting?: Waiting;
  /**
   * By code point: the byte that marks a waiting character's cells, or a space for each cell of a character that does
   * not take just one.
   */
  _marks?: Record<number, string | undefined>;

  /** For nematic/widgets: the same text, in characters of one cell each. */
  cellByCell(text: string): string;
  /** For nematic/widgets: more glyphs, by code point. */
  glyphs?: Record<number, Glyph | undefined>;
  /** What `close` must stop. nematic/widgets and nematic/selftest add to it. */
  stoppers: Stoppers;
}
