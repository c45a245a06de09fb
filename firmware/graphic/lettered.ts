import type { OpenAlphabet } from "../bus/alphabet";
import type { Canvas, Font } from "../canvas";

export const CELL_WIDTH = 6;
export const FIRST_CODE = 0x20;
/** `getFont` calls a font from setFontCustom, as ours is, "Custom". Its scale follows. */
export const CUSTOM_LENGTH = 6;

/** A canvas with the library's font. The methods with an underscore are the runtime's own, which ours replace. */
export interface Lettered extends Canvas {
  /** The same for each `connect` to this display. */
  _name: string;
  _alphabet: OpenAlphabet;
  /** ASCII, and then the other glyphs in the order in which they were first drawn. */
  _bitmap: string;
  /** Whose dots setFontCustom was last given: a font object's, the built-in font's (true), or the program's (false). */
  face: Font | boolean;
  _drawString: Canvas["drawString"];
  _stringWidth: Canvas["stringWidth"];
  _stringMetrics: Canvas["stringMetrics"];
  _setFontCustom: Canvas["setFontCustom"];
  _reset(): Lettered;
  _clear(): Lettered;
  setFontNematic(): Lettered;
}
