import type { OpenAlphabet } from "../bus/alphabet";
import type { Canvas } from "../canvas";

export const CELL_WIDTH = 6;
export const FIRST_CODE = 0x20;
/** What `getFont` calls a font from setFontCustom, as ours is. Its scale follows. */
export const CUSTOM = "Custom";

/** A canvas with the library's font. The methods with an underscore are the runtime's own, which ours replace. */
export interface Lettered extends Canvas {
  /** The same for each `connect` to this display. */
  _name: string;
  _alphabet: OpenAlphabet;
  /** ASCII, and then the other glyphs in the order in which they were first drawn. */
  _bitmap: string;
  _hasOtherFont?: boolean;
  _drawString: Canvas["drawString"];
  _stringWidth: Canvas["stringWidth"];
  _stringMetrics: Canvas["stringMetrics"];
  _setFontCustom: Canvas["setFontCustom"];
  _reset(): Lettered;
  _clear(): Lettered;
  setFontNematic(): Lettered;
}
