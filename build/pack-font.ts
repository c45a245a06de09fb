// Packs the readable font and ROM tables into the strings that firmware/text/ looks characters up in.
import { GLYPHS, isPlain, PLAIN, SAME_AS } from "../firmware/font/glyphs";
import { ROM_CODES } from "../firmware/font/rom-tables";
import * as layout from "../firmware/text/font-layout";
import { digitsFace } from "./fonts/digits";
import { packFace } from "./fonts/pack";
import { sansFace } from "./fonts/sans";
import { compositionsOf, packedScripts } from "./pack-script";

function range(first: number, count: number): string[] {
  return Array.from({ length: count }, (_, index) => String.fromCharCode(first + index));
}

/** firmware/text/table.ts reads it. */
function packTable(codes: [character: string, code: number][]): string {
  const points = codes.map(([character]) => character.charCodeAt(0));
  return Buffer.from([...points, ...points.map((point) => point >> 8), ...codes.map(([, code]) => code)]).toString(
    "base64",
  );
}

function packRom(codes: Record<string, number>): string {
  const twins = Object.entries(SAME_AS).flatMap(([twin, original]) =>
    original in codes ? [[twin, codes[original]]] : [],
  );
  return packTable(Object.entries({ ...Object.fromEntries(twins), ...codes }));
}

/** firmware/text/clusters.ts reads it. A key is the accent's low byte, then the letter's, with 80H added for Cyrillic. */
function packCompositions(characters: string[]): string {
  return packTable(
    compositionsOf(characters).map(([pair, composed]) => {
      const [letter, accent] = [0, 1].map((at) => pair.charCodeAt(at));
      const isLatin = letter < 0x80;
      const key = String.fromCharCode((accent << 8) | (letter & 0x7f) | (isLatin ? 0 : 0x80));
      // The Romanian letters lie beyond a byte's reach, and have twins within it.
      const point = (isLatin ? (SAME_AS[composed] ?? composed) : composed).charCodeAt(0);
      return [key, point - (isLatin ? layout.FIRST_ACCENTED : layout.CYRILLIC_FIRST)];
    }),
  );
}

function packGlyph(character: string): string {
  const original = SAME_AS[character] ?? character;
  const dots = GLYPHS[original].reduce((bits, row) => bits * 2 ** layout.GLYPH_COLUMNS + row, 0);
  const record = Buffer.alloc(layout.PLAIN_BYTE + 1);
  record.writeUIntBE(dots, 0, layout.PLAIN_BYTE);
  record[layout.PLAIN_BYTE] = isPlain(original)
    ? original.charCodeAt(0) + layout.LOOKS_PLAIN
    : (PLAIN[original] ?? "?").charCodeAt(0);
  return record.toString("base64");
}

/** As setFontCustom takes them: a byte for each column, with the top dot highest, and a blank column between. */
function packColumns(characters: string[]): string {
  const columns = characters.flatMap((character) =>
    [16, 8, 4, 2, 1, 0].map((mask) => GLYPHS[character].reduce((column, row) => column * 2 + (row & mask ? 1 : 0), 0)),
  );
  return Buffer.from(columns).toString("base64");
}

/** The source of the exports of "@packed", which firmware/packed.d.ts declares. */
export function packedData(): Record<string, string> {
  const inRanges = [
    ...range(layout.LATIN_FIRST, layout.LATIN_COUNT),
    ...range(layout.CYRILLIC_FIRST, layout.CYRILLIC_COUNT),
  ];
  const extras = [...Object.keys(GLYPHS), ...Object.keys(SAME_AS)].filter(
    (character) => !isPlain(character) && !inRanges.includes(character),
  );
  const records = [...inRanges, ...extras].map(packGlyph).join("");
  const pages = records.match(new RegExp(`.{1,${layout.PAGE_RECORDS * layout.RECORD_LENGTH}}`, "g"))!;
  const texts = {
    ...Object.fromEntries(
      Object.entries(ROM_CODES).map(([name, codes]) => [`${name.toUpperCase()}_CODES`, packRom(codes)]),
    ),
    KATAKANA_CODES: packTable(Object.entries(ROM_CODES.japanese).filter(([, code]) => code < 0xe0)),
    ASCII_COLUMNS: packColumns(range(0x20, 0x5f)),
    COMPOSITIONS: packCompositions([...inRanges, ...extras]),
    SANS_FONT: packFace(sansFace()).toString("base64"),
    DIGITS_FONT: packFace(digitsFace()).toString("base64"),
    FONT_EXTRAS: packTable(extras.map((character, index) => [character, layout.CYRILLIC_COUNT + index])),
  };
  return {
    ...Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, `"${text}"`])),
    ...packedScripts(),
    FONT_PAGES: `[${pages.map((page) => `() => "${page}"`).join()}]`,
  };
}
