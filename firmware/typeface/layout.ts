// A packed font, as build/fonts/pack.ts writes it, is a byte for its height and then these sections, each after its
// length. A number of two bytes has the high one first.
export interface Sections {
  /** For setFontCustom: the glyphs that always have a code. ASCII has its own, and "?" stands for what is lacking. */
  _widths: string;
  _bitmap: string;
  /** What to draw for each ASCII code. Empty if the font has them all. */
  _ascii: string;
  /** Those beyond ASCII, in UTF-8. */
  _characters: string;
  /** Two bytes at each character's offset: its code, or else FIRST_RESERVE_PLACE plus its offset in `_reserve`. */
  _places: string;
  /** Glyphs that get a code when they are first drawn. Each is its width, and its dots with blank columns to a whole byte. */
  _reserve: string;
}

export const FIRST_CODE = 0x20;
export const CODE_COUNT = 0x100 - FIRST_CODE;
export const FIRST_RESERVE_PLACE = 0x100;

/** How many blank columns make these fill whole bytes. */
export function paddingOf(columns: number, height: number): number {
  let padding = 0;
  while (((columns + padding) * height) % 8 !== 0) padding++;
  return padding;
}
