// The layout of FONT, which build/pack-font.ts writes.
export const GLYPH_ROWS = 8;
export const LATIN_FIRST = 0xa0;
export const LATIN_COUNT = 0xe0;
export const CYRILLIC_FIRST = 0x400;
export const CYRILLIC_COUNT = 0x60;
export const DIGIT_ZERO = 35;
export const ENTRY_DIGITS = 3;
export const BODY_DIGITS = 5;
