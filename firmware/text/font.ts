import { FONT, FONT_BODIES_START, FONT_EXTRAS } from "@packed";
import { unpack } from "@platform";
import {
  BODY_DIGITS,
  CYRILLIC_COUNT,
  CYRILLIC_FIRST,
  DIGIT_ZERO,
  ENTRY_DIGITS,
  LATIN_COUNT,
  LATIN_FIRST,
} from "./font-layout";
import { findCode } from "./table";

export const GLYPH_ROWS = 8;

/** Eight rows of dots, top first with bit 4 on the left, and then the plain character that may stand in for them. */
export type Glyph = number[];

/** A display that needs no stand-ins passes none, and so does not carry them. */
export function findGlyph(point: number, standIns?: string): Glyph | undefined {
  // Inside the function, the text stays in flash.
  const font = FONT;
  const readNumber = (start: number, digits: number): number =>
    digits === 0 ? 0 : readNumber(start + 1, digits - 1) * 64 + font.charCodeAt(start) - DIGIT_ZERO;

  let index = point - LATIN_FIRST;
  if (index < 0 || index >= LATIN_COUNT) {
    index = point - CYRILLIC_FIRST;
    if (index < 0 || index >= CYRILLIC_COUNT) {
      index = findCode(unpack(FONT_EXTRAS), point);
      if (index < 0) return undefined;
    }
    index += LATIN_COUNT;
  }
  const entry = readNumber(index * ENTRY_DIGITS, ENTRY_DIGITS);
  const bodyStart = FONT_BODIES_START + (entry >>> 10) * BODY_DIGITS;
  const glyph = [entry & 31, (entry >>> 5) & 31];
  for (let body = readNumber(bodyStart, BODY_DIGITS); glyph.length < GLYPH_ROWS; body >>>= 5) glyph.push(body & 31);
  if (standIns !== undefined) glyph.push(standIns.charCodeAt(entry >>> 10));
  return glyph;
}
