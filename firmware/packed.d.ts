/** Data that build/pack-font.ts packs from font/, in base64. text/table.ts and text/font-layout.ts have the formats. */
/** @noResolution */
declare module "@packed" {
  export const JAPANESE_CODES: string;
  export const CYRILLIC_CODES: string;
  export const EUROPEAN_CODES: string;
  export const A02_CODES: string;
  export const HEBREW_CODES: string;
  /** The part of the Japanese ROM that the ST7032's shares. */
  export const KATAKANA_CODES: string;
  export const ASCII_COLUMNS: string;
  /** Inside a function a text stays in flash, but is read whole at each call. So there are several short ones. */
  export const FONT_PAGES: ((this: void) => string)[];
  /** The table of the characters that follow the two ranges. */
  export const FONT_EXTRAS: string;
  /** The table of the font's accented letters. text/clusters.ts reads it. */
  export const COMPOSITIONS: string;
  /** The shipped fonts, from build/fonts/. typeface/layout.ts has the format. */
  export const SANS_FONT: string;
  export const DIGITS_FONT: string;
  /** From build/pack-script.ts, for text/add-script.ts. */
  type Blocks = (this: void, block: number) => string;
  export const GREEK_BLOCKS: Blocks;
  export const VIETNAMESE_BLOCKS: Blocks;
  export const HEBREW_BLOCKS: Blocks;
  export const KANA_BLOCKS: Blocks;
  export const LETTERS_BLOCKS: Blocks;
  export const SYMBOLS_BLOCKS: Blocks;
}
