import { FONT, FONT_BODIES_START, FONT_EXTRAS } from "@packed";
import { unpack } from "@platform";
import {
  BODY_DIGITS,
  CYRILLIC_COUNT,
  CYRILLIC_FIRST,
  DIGIT_ZERO,
  ENTRY_DIGITS,
  GLYPH_ROWS,
  LATIN_COUNT,
  LATIN_FIRST,
} from "./font-layout";
import { findCode } from "./table";

/** Eight rows of dots, top first with bit 4 on the left, and then the plain character that may stand in for them. */
export type Glyph = number[];

function readNumber(font: string, start: number, digits: number): number {
  let value = 0;
  while (digits > 0) value = value * 64 + font.charCodeAt(start + --digits) - DIGIT_ZERO;
  return value;
}

/** A display that needs no stand-ins passes none, and so does not carry them. */
export function findGlyph(point: number, standIns?: string): Glyph | undefined {
  let index = point - LATIN_FIRST;
  if (index < 0 || index >= LATIN_COUNT) {
    index = point - CYRILLIC_FIRST;
    if (index < 0 || index >= CYRILLIC_COUNT) {
      index = findCode(unpack(FONT_EXTRAS), point);
      if (index < 0) return undefined;
    }
    index += LATIN_COUNT;
  }
  // Inside the function, the text stays in flash.
  const font = FONT;
  const entry = readNumber(font, index * ENTRY_DIGITS, ENTRY_DIGITS);
  const bodyStart = FONT_BODIES_START + (entry >>> 10) * BODY_DIGITS;
  const glyph = [entry & 31, (entry >>> 5) & 31];
  for (let body = readNumber(font, bodyStart, BODY_DIGITS); glyph.length < GLYPH_ROWS; body >>>= 5)
    glyph.push(body & 31);
  if (standIns !== undefined) glyph.push(standIns.charCodeAt(entry >>> 10));
  return glyph;
}
