import { A02_CODES, CYRILLIC_CODES, EUROPEAN_CODES, HEBREW_CODES } from "@packed";
import { fromBase64 } from "@platform";

/** Where a character ROM keeps each character. Its contents are the library's own business. */
export type Rom = string;

export interface CharacterModule {
  readonly name: string;
  readonly cols: number;
  readonly rows: number;
  /** The Japanese ROM when left out. */
  readonly rom?: Rom;
}

export interface GraphicModule {
  readonly name: string;
  readonly width: number;
  readonly height: number;
}

/** The driver carries this one itself. */
export const ROM_JAPANESE: Rom = "";
export const ROM_CYRILLIC: Rom = /* @__PURE__ */ fromBase64(CYRILLIC_CODES);
export const ROM_EUROPEAN: Rom = /* @__PURE__ */ fromBase64(EUROPEAN_CODES);
export const ROM_A02: Rom = /* @__PURE__ */ fromBase64(A02_CODES);
export const ROM_HEBREW: Rom = /* @__PURE__ */ fromBase64(HEBREW_CODES);

export const KSECB1602: CharacterModule = { name: "KSECB1602", cols: 16, rows: 2, rom: ROM_CYRILLIC };
export const LT1602F: CharacterModule = { name: "LT1602F", cols: 16, rows: 2 };
export const LCM1602B: CharacterModule = { name: "LCM1602B", cols: 16, rows: 2 };
export const BC1602E: CharacterModule = { name: "BC1602E", cols: 16, rows: 2, rom: ROM_EUROPEAN };
export const KSEGB12864: GraphicModule = { name: "KSEGB12864", width: 128, height: 64 };
