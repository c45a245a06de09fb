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
import { scripts } from "./scripts";
import { findCode } from "./table";

export interface Glyph {
  /** A byte for each row, from the top, with bit 4 on the left. */
  rows: string;
  /** The character that may stand in for it. */
  plain: string;
}

/** How to show a character: by dots of its own, or by a spelling in other characters, which may be empty. */
export type Letter = Glyph | string;

export const LAST_RESORT = "?";

function findInFont(point: number): Letter | undefined {
  let index = point - LATIN_FIRST;
  if (index < 0 || index >= LATIN_COUNT) {
    index = point - CYRILLIC_FIRST;
    if (index < 0 || index >= CYRILLIC_COUNT) index = findCode(fromBase64(FONT_EXTRAS), point);
    if (index < 0) return undefined;
    index += LATIN_COUNT;
  }
  const start = (index % PAGE_RECORDS) * RECORD_LENGTH;
  const record = fromBase64(FONT_PAGES[Math.floor(index / PAGE_RECORDS)]().slice(start, start + RECORD_LENGTH));
  const code = record.charCodeAt(PLAIN_BYTE);
  const plain = fromCodes(code % LOOKS_PLAIN);
  return code >= LOOKS_PLAIN ? plain : { rows: splitBits(record, GLYPH_COLUMNS, GLYPH_ROWS), plain };
}

export function hasNoWidth(point: number): boolean {
  // Each range's first code point, and the one after its last.
  // prettier-ignore
  const edges = [
    0x483, 0x48a, // Cyrillic marks
    0x61c, 0x61d, // a mark of direction
    0x180b, 0x1810, // Mongolian selectors
    0x1ab0, 0x1b00, 0x1dc0, 0x1e00, // rare accents
    0x200b, 0x2010, 0x202a, 0x202f, 0x2060, 0x2070, // empty spaces, joiners and marks of direction
    0x20d0, 0x2100, // marks on symbols, such as a keycap
    0xdc00, 0xe000, // the second halves of surrogate pairs
    0xfe00, 0xfe10, 0xfe20, 0xfe30, 0xfeff, 0xff00, // selectors, half marks and the byte-order mark
    0x1f3fb, 0x1f400, // skin tones
    0xe0000, 0xe1000, // tags, and more selectors
  ];
  return edges.findIndex((edge) => edge > point) % 2 === 1;
}

/** For any character that is not plain. */
export function findLetter(point: number): Letter {
  let letter = /* @__NOINLINE__ */ findInFont(point);
  if (letter === undefined) for (const script of scripts().loaded) letter = letter ?? script.find(point);
  return letter ?? /* @__NOINLINE__ */ (hasNoWidth(point) ? "" : LAST_RESORT);
}
