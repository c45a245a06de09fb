import { parseSheet } from "../../firmware/font/sheet";

export type Rom = {
  /** The character at each of the 256 codes; undefined for CGRAM codes, blanks and shapes with no code point. */
  characters: readonly (string | undefined)[];
  /** Eight rows, or ten for a glyph with a 5x10 descender; top first, bit 4 the left dot. CGRAM codes are blank. */
  dots(code: number): readonly number[];
};

/** Rows of 16 characters, keyed by their first code. Rows 20-4F and 60-6F are ASCII; other missing rows are empty. */
export type Chart = Record<number, string>;

const CODE_COUNT = 256;
const CHART_WIDTH = 16;
const NO_CHARACTER = "░";
const BLANK = [0, 0, 0, 0, 0, 0, 0, 0];
const ASCII_ROWS: Chart = {
  0x20: " !\"#$%&'()*+,-./",
  0x30: "0123456789:;<=>?",
  0x40: "@ABCDEFGHIJKLMNO",
  0x60: "`abcdefghijklmno",
};

/** The glyphs of a sheet whose labels are codes in hex. */
export function dotsByCode(sheet: string): Map<number, readonly number[]> {
  return new Map(parseSheet(sheet).map(([label, rows]) => [parseInt(label, 16), rows]));
}

export function createRom(
  chart: Chart,
  findDots: (code: number, character: string | undefined) => readonly number[] | undefined,
): Rom {
  const rows = { ...ASCII_ROWS, ...chart };
  const characters = Array.from({ length: CODE_COUNT }, (_, code) => {
    const column = code % CHART_WIDTH;
    const character = [...(rows[code - column] ?? "")][column];
    return character === NO_CHARACTER ? undefined : character;
  });
  const glyphs = characters.map((character, code) => findDots(code, character) ?? BLANK);
  return {
    characters,
    dots(code) {
      if (!(code in glyphs)) throw new RangeError(`A character code is a whole number from 0 to 255, not ${code}`);
      return glyphs[code];
    },
  };
}
