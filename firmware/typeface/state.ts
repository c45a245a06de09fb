import type { OpenAlphabet } from "../bus/alphabet";
import type { Canvas, Font } from "../canvas";
import type { Sections } from "./layout";

export interface Typeface extends Font, Omit<Sections, "_ascii"> {
  _alphabet: OpenAlphabet;
  _mapAscii?: (this: void, codes: string) => string;
  /** The lengths of `_widths` and `_bitmap` before any glyph of the reserve joined them. */
  _fixedCodes: number;
  _fixedBytes: number;
  /** The code of each of those that have joined, by its place. */
  _joined: Record<number, string | undefined>;
  /** Whether one has found no code. */
  _isFull?: boolean;
  /** A canvas that has the glyphs as they are now. */
  _canvas?: Canvas;
}

/** The driver asks its `face` for the codes of each text, until setFontCustom is called again. */
export interface FontCanvas extends Canvas {
  face: Font | boolean;
}
