import { FONT_EXTRAS, FONT_PAGES } from "@packed";
import { fromBase64, splitBits, fromCodes } from "@platform";
import {
  CYRILLIC_COUNT,
  CYRILLIC_FIRST,
  GLYPH_COLUMNS,
  GLYPH_ROWS,
  LATIN_COUNT,
  LATIN_FIRST,
  LOOKS_PLAIN,
  PAGE_RECORDS,
  PLAIN_BYTE,
  RECORD_LENGTH,
} from "./font-layout";
import { findCode } from "./table";

export interface Glyph {
  /** A byte for each row, from the top, with bit 4 on the left. */
  rows: string;
  /** The character that may stand in for it. */
  plain: string;
  /** Whether that one has the same dots. */
  looksPlain?: boolean;
}

export function findGlyph(point: number): Glyph | undefined {
  let index = point - LATIN_FIRST;
  if (index < 0 || index >= LATIN_COUNT) {
    index = point - CYRILLIC_FIRST;
    if (index < 0 || index >= CYRILLIC_COUNT) index = findCode(fromBase64(FONT_EXTRAS), point);
    if (index < 0) return undefined;
    index += LATIN_COUNT;
  }
  const start = (index % PAGE_RECORDS) * RECORD_LENGTH;
  const record = fromBase64(FONT_PAGES[Math.floor(index / PAGE_RECORDS)]().slice(start, start + RECORD_LENGTH));
  const plain = record.charCodeAt(PLAIN_BYTE);
  return {
    rows: splitBits(record, GLYPH_COLUMNS, GLYPH_ROWS),
    plain: fromCodes(plain % LOOKS_PLAIN),
    looksPlain: plain >= LOOKS_PLAIN,
  };
}
