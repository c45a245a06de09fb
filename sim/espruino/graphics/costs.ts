// Board microseconds, measured on Espruino 2v29 on an emulated Nucleo-F401RE at 84 MIPS.

/** Any call, with the reading of its arguments. */
export const CALL_US = 190;
/** A dot written by itself: lines, outlines and scrolling. */
export const DOT_US = 1.45;
/** A dot of a filled area. Runs of dots that share a byte are far quicker. */
export const FILLED_DOT_US = { vertical: 0.35, horizontal: 0.01 };
/** Starting on a row of a filled circle or polygon. */
export const FILLED_ROW_US = 5;
export const IMAGE_DOT_US = { read: 0.3, written: 1, scaled: 1.05 };
export const GLYPH_DOT_US = { read: 1, written: 2.1 };
