import type { Font } from "../../../firmware/drawing/text";
import { fillArea } from "../../../firmware/drawing/view";
import { byteReader } from "./arguments";
import { GLYPH_DOT_US } from "./costs";
import { GLYPHS_4X6 } from "./glyphs-4x6";
import { bitmapTypeface, type Scales, type Typeface } from "./typeface";

const WIDTH = 4;
const HEIGHT = 6;
const FIRST_CODE = 0x21;
const LAST_CODE = 0x84;

/** Each glyph's dots, column by column. */
function readGlyphs(strip: string): string[] {
  const [labels, ...rows] = strip.split("\n").map((line) => line.split(/ +/));
  const column = (glyph: number, x: number): string => rows.map((row) => row[glyph][x] ?? ".").join("");
  return labels.map((_, glyph) => Array.from({ length: WIDTH }, (_, x) => column(glyph, x)).join(""));
}

function packFont(): Font {
  const dots = GLYPHS_4X6.trim().split("\n\n").flatMap(readGlyphs).join("");
  const bytes = new Uint8Array(dots.length / 8);
  for (let index = 0; index < dots.length; index++) if (dots[index] === "#") bytes[index >> 3] |= 0x80 >> (index & 7);
  return { bitmap: byteReader(bytes), firstCode: FIRST_CODE, width: WIDTH, height: HEIGHT };
}

const FONT = packFont();

export function typeface4x6(scales: Scales): Typeface {
  const typeface = bitmapTypeface(FONT, scales, GLYPH_DOT_US.read4x6);
  return {
    ...typeface,
    draw(surface, code, x, y, isSolid) {
      if (code >= FIRST_CODE && code <= LAST_CODE) return typeface.draw(surface, code, x, y, isSolid);
      // Espruino clears less than the whole cell for a character that it lacks, and the space is one.
      if (isSolid) fillArea(surface, x, y, x + 2 * scales.scaleX, y + 5 * scales.scaleY, surface.background);
      return 0;
    },
  };
}
