import { type Font, drawText, measureText } from "../../../firmware/drawing/text";
import type { Surface } from "../../../firmware/drawing/surface";
import { FILLED_DOT_US, GLYPH_DOT_US } from "./costs";

export interface Scales {
  scaleX: number;
  scaleY: number;
}

/** A font at one size. */
export interface Typeface {
  height: number;
  /** As `stringWidth` counts it. */
  widthOf(code: number): number;
  /** How far drawing moves on, where that is not the width. */
  advanceOf?(code: number): number;
  /** Draws from the top left corner, and returns the board microseconds that it takes. */
  draw(surface: Surface, code: number, x: number, y: number, isSolid: boolean): number;
}

/** `readUs` is the board time that it takes to read a dot of a glyph. */
export function bitmapTypeface(font: Font, { scaleX, scaleY }: Scales, readUs: number): Typeface {
  const style = { font, scaleX, scaleY, alignX: -1, alignY: -1, quarterTurns: 0 };
  const widthOf = (code: number): number => measureText(style, String.fromCharCode(code)).width;
  return {
    height: font.height * scaleY,
    widthOf,
    advanceOf: (code) => (code - font.firstCode >= (font.widths?.length ?? Infinity) ? 0 : widthOf(code)),
    draw(surface, code, x, y, isSolid) {
      const before = surface.dotsWritten;
      drawText(surface, style, String.fromCharCode(code), x, y, isSolid);
      const written = surface.dotsWritten - before;
      const glyphUs = widthOf(code) * font.height * scaleY * readUs + written * GLYPH_DOT_US.written;
      return glyphUs / Math.max(scaleX * scaleY, 1) + written * FILLED_DOT_US.vertical;
    },
  };
}
