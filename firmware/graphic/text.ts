import { ASCII_COLUMNS } from "@packed";
import { asciiLength, unpack } from "@platform";
import { decode, takesNoCell } from "../text/decode";
import { findGlyph, GLYPH_ROWS } from "../text/font";
import { uses } from "../uses";
import type { Canvas } from "./canvas";

const CELL_WIDTH = 6;
const FIRST_CODE = 0x20;
/** Other characters get the codes from here up, as they are first drawn. */
const FIRST_SPARE_CODE = 0x7f;
const SPARE_CODES = 0x100 - FIRST_SPARE_CODE;
/** Beyond this many, the font forgets them before it takes more. */
const KEPT_GLYPHS = 40;
const CUSTOM = "Custom";

type Method = (this: Canvas, first?: unknown, second?: unknown, third?: unknown, fourth?: unknown) => unknown;

/** Gives a canvas the library's font, keeps it through a reset, and makes text in that font understand Unicode. */
export function useOwnFont(canvas: Canvas): void {
  const methods = canvas as unknown as Record<string, Method>;
  let bitmap = unpack(ASCII_COLUMNS);
  let points: number[] = [];
  let isOwnFont = true;

  const codeOf = (point: number): number => {
    if (!points.includes(point)) {
      const glyph = /* @__NOINLINE__ */ findGlyph(point);
      if (glyph === undefined || points.length === SPARE_CODES) return 0x3f;
      for (let mask = 1 << 4; mask > 0; mask >>>= 1) {
        let column = 0;
        for (let row = 0; row < GLYPH_ROWS; row++) column = column * 2 + ((glyph[row] & mask) === 0 ? 0 : 1);
        bitmap += String.fromCharCode(column);
      }
      bitmap += "\0";
      points.push(point);
    }
    return FIRST_SPARE_CODE + points.indexOf(point);
  };

  const encode = (value: unknown): unknown => {
    let text = String(value);
    // A zero byte starts an image within the text.
    if (asciiLength(text) === text.length || text.includes("\0")) return text;
    const font = canvas.getFont();
    if (!isOwnFont || !font.startsWith(CUSTOM)) return text;
    if (points.length > KEPT_GLYPHS) {
      points = [];
      bitmap = unpack(ASCII_COLUMNS);
    }
    let codes = "";
    while (text !== "") {
      let count = asciiLength(text);
      codes += text.slice(0, count);
      if (count === 0) {
        const decoded = decode(text);
        if (!takesNoCell(decoded >>> 2)) codes += String.fromCharCode(codeOf(decoded >>> 2));
        count = (decoded & 3) + 1;
      }
      text = text.slice(count);
    }
    // What follows "Custom" is the scale.
    canvas.setFont("Nematic" + font.slice(CUSTOM.length));
    return codes;
  };

  const takingText = ["drawString", "stringWidth", "stringMetrics"];
  takingText.concat("reset", "clear", uses("setFontCustom") ? "setFontCustom" : []).forEach((name, index) => {
    const inherited = methods[name];
    methods[name] = (first, second, third, fourth) => {
      if (uses("setFontCustom") && name === "setFontCustom") isOwnFont = first === bitmap;
      const result = inherited.call(canvas, index < 3 ? encode(first) : first, second, third, fourth);
      // clear(true) is a reset too.
      if (name === "reset" || (name === "clear" && first)) canvas.setFont("Nematic");
      return result;
    };
  });
  methods.setFontNematic = () => canvas.setFontCustom(bitmap, FIRST_CODE, CELL_WIDTH, GLYPH_ROWS);
  canvas.reset();
}
