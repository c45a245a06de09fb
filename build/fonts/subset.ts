// Takes the wanted characters from a font file, and puts them in cells of one height.
import { InputError } from "../../common/input-error";
import { drawColumns, PRINTABLE_ASCII, type Columns, type Face } from "./face";
import { MOST_BYTES, tooLarge } from "./pack";
import { MOST_DOTS, type FontSource, type SourceGlyph } from "./source";

/** For words, a failed reading and a lacking character. They come along if the file has them. */
const ALWAYS = [" ", "-", "?"];
/** Controls, accents that found no letter and the like, which the driver never looks up. */
const UNDRAWN = /[\p{Cc}\p{Cf}\p{Cs}\u0300-\u036f\ufe00-\ufe0f]/u;

/** Without `named`, printable ASCII and whatever the program's strings hold. */
export function wantedCharacters(named: string | undefined, strings: string[]): string[] {
  const texts = named === undefined ? [...PRINTABLE_ASCII, ...strings] : [named];
  const characters = texts.flatMap((text) => [...text, ...text.normalize("NFC")]);
  return [...new Set(characters)].filter((character) => !UNDRAWN.test(character)).sort();
}

/** Cells cannot overlap. So a glyph that sticks out of its cell is moved in, and the cell widened if it must be. */
function cellOf({ advance, dots }: SourceGlyph, top: number, height: number): Columns {
  const left = dots.reduce((least, [x]) => Math.min(least, x), Infinity);
  const end = dots.reduce((most, [x]) => Math.max(most, x + 1), -Infinity);
  const width = Math.max(advance, end - left, 0);
  const shift = left < 0 ? -left : Math.min(0, width - end);
  const lit = new Set(dots.map(([x, y]) => (x + shift) * height + y - top));
  return drawColumns(width, height, (x, y) => lit.has(x * height + y));
}

export function subset(source: FontSource, wanted: string[]): { face: Face; lacking: string[] } {
  let area = 0;
  const found = new Map<string, SourceGlyph>();
  for (const character of new Set([...wanted, ...ALWAYS])) {
    const glyph = source.glyphOf(character);
    if (glyph) found.set(character, glyph);
    // What can never fit is refused before it is all drawn.
    area += (glyph?.advance ?? 0) * Math.min(source.ascent + source.descent, MOST_DOTS);
    if (area / 8 > 2 * MOST_BYTES) throw tooLarge();
  }
  const lacking = wanted.filter((character) => !found.has(character));
  if (lacking.length === wanted.length) throw new InputError("the font has none of the characters that are wanted");

  const rows = new Set([...found.values()].flatMap(({ dots }) => dots.map(([, y]) => y)));
  const top = Math.min(-source.ascent, ...rows);
  const height = Math.max(source.descent - 1, ...rows) + 1 - top;
  if (height < 1 || height > MOST_DOTS) throw new InputError(`the font is ${height} dots high, not 1 to ${MOST_DOTS}`);
  const glyphs = new Map([...found].map(([character, glyph]) => [character, cellOf(glyph, top, height)]));
  for (const [character, { length }] of glyphs)
    if (length > MOST_DOTS) throw new InputError(`"${character}" is wider than ${MOST_DOTS} dots`);
  return { face: { height, glyphs }, lacking };
}
