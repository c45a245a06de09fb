// Board microseconds, measured on Espruino 2v29 on an emulated Nucleo-F401RE at 84 MIPS.
import type { Layout } from "../../../firmware/drawing/surface";

/** Any call, with the reading of its arguments. */
export const CALL_US = 190;
/** A dot written by itself: lines, outlines and scrolling. */
export const DOT_US = 1.45;
/** A dot of a filled area. Runs of dots that share a byte are far quicker. */
export const FILLED_DOT_US = { vertical: 0.35, horizontal: 0.01 };
/** Starting on a row of a filled circle or polygon. */
export const FILLED_ROW_US = 5;
export const IMAGE_DOT_US = { read: 0.3, written: 1, scaled: 1.05, turned: 2.1 };
export const GLYPH_DOT_US = { readCustom: 0.8, read4x6: 0.2, written: 2.1 };
export const VECTOR_GLYPH_US = { start: 20, row: 6 };
/** Finding a character's width, which the Vector font does by going through its outlines. */
export const MEASURED_CHARACTER_US = { bitmap: 1.5, vector: 20 };
/** Adding an item to an array that is returned. */
export const RESULT_ITEM_US = 16;

export function filledDotUs({ verticalBytes }: Layout): number {
  return verticalBytes ? FILLED_DOT_US.vertical : FILLED_DOT_US.horizontal;
}
