// Packs the readable font and ROM tables into the strings that firmware/text/ looks characters up in.
import { GLYPHS, PLAIN, SAME_AS } from "../firmware/font/glyphs";
import { ROM_CODES } from "../firmware/font/rom-tables";
import * as layout from "../firmware/text/font-layout";

const MOST_BODIES = 256;
/** The font has no Greek. The letters that look Latin serve only to complete the ROMs that do. */
const TWINS_FOR_ROMS = /[Α-Ωο]/;

function range(first: number, count: number): string[] {
  return Array.from({ length: count }, (_, index) => String.fromCharCode(first + index));
}

function isPlain(character: string): boolean {
  return character >= " " && character <= "z" && character !== "\\";
}

/** Three bytes for each character: its code point, high byte first, and its code. */
function packTable(codes: [character: string, code: number][]): string {
  const bytes = codes.flatMap(([character, code]) => [character.charCodeAt(0) >> 8, character.charCodeAt(0), code]);
  return Buffer.from(bytes).toString("base64");
}

function packRom(codes: Record<string, number>): string {
  const twins = Object.entries(SAME_AS).flatMap(([twin, original]) =>
    original in codes ? [[twin, codes[original]]] : [],
  );
  return packTable(Object.entries({ ...Object.fromEntries(twins), ...codes }));
}

/** Rows of five bits, the first lowest, as digits in base 64, the lowest first. */
function digits(rows: readonly number[], count: number): string {
  const value = rows.reduceRight((rest, row) => rest * 32 + row, 0);
  const digit = (place: number): number => layout.DIGIT_ZERO + (Math.floor(value / 64 ** place) % 64);
  return String.fromCharCode(...Array.from({ length: count }, (_, place) => digit(place)));
}

/**
 * An entry for each character, and then the bodies. An entry holds the two top rows and the number of a body. A body
 * holds the other six rows, so that the accented forms of a letter share one. Each body has a plain stand-in.
 */
function packGlyphs(characters: string[]): { entries: string; bodies: string; standIns: string } {
  const bodies: string[] = [];
  const entries = characters.map((character) => {
    const original = SAME_AS[character] ?? character;
    const rows = GLYPHS[original];
    const body = digits(rows.slice(2), layout.BODY_DIGITS) + (isPlain(original) ? original : (PLAIN[original] ?? "?"));
    if (!bodies.includes(body)) bodies.push(body);
    return digits([rows[0], rows[1], bodies.indexOf(body)], layout.ENTRY_DIGITS);
  });
  if (bodies.length > MOST_BODIES) throw new Error(`The font has ${bodies.length} bodies; ${MOST_BODIES} fit`);
  return {
    entries: entries.join(""),
    bodies: bodies.map((body) => body.slice(0, -1)).join(""),
    standIns: bodies.map((body) => body.at(-1)).join(""),
  };
}

/** As setFontCustom takes them: a byte for each column, with the top dot highest, and a blank column between. */
function packColumns(characters: string[]): string {
  const columns = characters.flatMap((character) =>
    [16, 8, 4, 2, 1, 0].map((mask) => GLYPHS[character].reduce((column, row) => column * 2 + (row & mask ? 1 : 0), 0)),
  );
  return Buffer.from(columns).toString("base64");
}

/** The exports of "@packed", which firmware/packed.d.ts declares. */
export function packedData(): Record<string, string | number> {
  const inRanges = [
    ...range(layout.LATIN_FIRST, layout.LATIN_COUNT),
    ...range(layout.CYRILLIC_FIRST, layout.CYRILLIC_COUNT),
  ];
  const extras = [...Object.keys(GLYPHS), ...Object.keys(SAME_AS)].filter(
    (character) => !isPlain(character) && !inRanges.includes(character) && !TWINS_FOR_ROMS.test(character),
  );
  const { entries, bodies, standIns } = packGlyphs([...inRanges, ...extras]);
  const lookAlikes = Object.entries(SAME_AS).filter(([, original]) => isPlain(original));
  return {
    ...Object.fromEntries(
      Object.entries(ROM_CODES).map(([name, codes]) => [`${name.toUpperCase()}_CODES`, packRom(codes)]),
    ),
    LOOK_ALIKE_CODES: packTable(lookAlikes.map(([twin, original]) => [twin, original.charCodeAt(0)])),
    ASCII_COLUMNS: packColumns(range(0x20, 0x5f)),
    FONT: entries + bodies,
    STAND_INS: standIns,
    FONT_BODIES_START: entries.length,
    FONT_EXTRAS: packTable(extras.map((character, index) => [character, layout.CYRILLIC_COUNT + index])),
  };
}
