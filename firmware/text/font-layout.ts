// The layout of the font, which build/pack-font.ts writes. It has a record for each character of two ranges, and then
// for each of a table of others. A record is eight rows of five dots, and a byte for the nearest plain character.
export const LATIN_FIRST = 0xa0;
export const LATIN_COUNT = 0xe0;
export const FIRST_ACCENTED = 0xc0;
export const CYRILLIC_FIRST = 0x400;
export const CYRILLIC_COUNT = 0x60;

export const GLYPH_ROWS = 8;
export const GLYPH_COLUMNS = 5;
export const PLAIN_BYTE = 5;
/** Added to that byte when the plain character has the same dots. */
export const LOOKS_PLAIN = 0x80;
/** In base64. */
export const RECORD_LENGTH = 8;
export const PAGE_RECORDS = 64;

// A script's layout, which text/add-script.ts describes.
export const BLOCK_BITS = 5;
/** Neither UTF-8 nor a row of dots has this byte. */
export const SEPARATOR = 0xff;
