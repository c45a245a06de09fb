/** Data that the build packs from font/. Binary tables are base64; build/pack-font.ts describes the formats. */
/** @noResolution */
declare module "@packed" {
  export const JAPANESE_CODES: string;
  export const CYRILLIC_CODES: string;
  export const EUROPEAN_CODES: string;
  export const A02_CODES: string;
  export const HEBREW_CODES: string;
  /** Characters that look the same as a plain ASCII one, in the format of the ROM tables. */
  export const LOOK_ALIKE_CODES: string;
  export const ASCII_COLUMNS: string;
  export const FONT: string;
  /** The code points that follow the two main ranges in FONT. */
  export const FONT_EXTRAS: string;
  /** For each of FONT's bodies, the nearest plain character. */
  export const STAND_INS: string;
  export const FONT_BODIES_START: number;
}
