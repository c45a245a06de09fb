import { ASCII_COLUMNS } from "@packed";
import { NOT_ASCII, unpack } from "@platform";
import { decode, takesNoCell } from "../text/decode";
import { findGlyph } from "../text/font";
import { GLYPH_ROWS } from "../text/font-layout";
import { uses } from "../uses";
import type { Canvas } from "./canvas";

const CELL_WIDTH = 6;
const FIRST_CODE = 0x20;
const QUESTION_MARK = 0x3f;
/** Other characters get the codes from here up, as they are first drawn. */
const FIRST_SPARE_CODE = 0x7f;
const SPARE_CODES = 0x100 - FIRST_SPARE_CODE;
/** Beyond this many, the font forgets them before it takes more. */
const KEPT_GLYPHS = 40;
const CUSTOM = "Custom";

/** A canvas with the library's font. The methods with an underscore are the runtime's own, which ours replace. */
interface Lettered extends Canvas {
  _bitmap: string;
  /** The code point of each spare code in use. */
  _points: number[];
  _hasOtherFont?: boolean;
  _drawString: Canvas["drawString"];
  _stringWidth: Canvas["stringWidth"];
  _stringMetrics: Canvas["stringMetrics"];
  _setFontCustom: Canvas["setFontCustom"];
  _reset(): Lettered;
  _clear(): Lettered;
  setFontNematic(): Lettered;
}

/** Turns a text into the font's codes, and adds the glyphs that it needs. */
function encode(g: Lettered, text: string): string {
  const font = g.getFont();
  // A zero byte starts an image within the text.
  if ((uses("setFontCustom") && g._hasOtherFont === true) || !font.startsWith(CUSTOM) || text.includes("\0"))
    return text;
  if (g._points.length > KEPT_GLYPHS) {
    g._points = [];
    g._bitmap = g._bitmap.slice(0, (FIRST_SPARE_CODE - FIRST_CODE) * CELL_WIDTH);
  }
  const points = g._points;
  let codes = "";
  for (let special = NOT_ASCII.exec(text); special !== null; special = NOT_ASCII.exec(text)) {
    const decoded = decode(text.slice(special.index));
    const point = decoded >>> 2;
    const glyph =
      points.includes(point) || points.length >= SPARE_CODES ? undefined : /* @__NOINLINE__ */ findGlyph(point);
    if (glyph !== undefined) {
      points.push(point);
      // Five columns of dots, and a blank one.
      for (let left = 1; left <= CELL_WIDTH; left++) {
        let column = 0;
        for (const row of glyph) column = column * 2 + (((row << left) >>> 5) & 1);
        g._bitmap += String.fromCharCode(column);
      }
    }
    const code = points.includes(point) ? FIRST_SPARE_CODE + points.indexOf(point) : QUESTION_MARK;
    codes += text.slice(0, special.index) + (takesNoCell(point) ? "" : String.fromCharCode(code));
    text = text.slice(special.index + (decoded & 3) + 1);
  }
  // What follows "Custom" is the scale.
  g.setFont("Nematic" + font.slice(CUSTOM.length));
  return codes + text;
}

function toCodes(g: Lettered, value: unknown): string {
  const text = String(value);
  return NOT_ASCII.exec(text) === null ? text : /* @__NOINLINE__ */ encode(g, text);
}

function setFontNematic(this: Lettered): Lettered {
  return this.setFontCustom(this._bitmap, FIRST_CODE, CELL_WIDTH, GLYPH_ROWS);
}

function drawString(this: Lettered, text: unknown, x: number, y: number, solid?: boolean): Lettered {
  return this._drawString(toCodes(this, text), x, y, solid) as Lettered;
}

function stringWidth(this: Lettered, text: unknown): number {
  return this._stringWidth(toCodes(this, text));
}

function stringMetrics(this: Lettered, text: unknown): { width: number; height: number } {
  return this._stringMetrics(toCodes(this, text));
}

function setFontCustom(
  this: Lettered,
  bitmap: string,
  first: number,
  width: number | string,
  height: number,
): Lettered {
  this._hasOtherFont = bitmap !== this._bitmap;
  return this._setFontCustom(bitmap, first, width, height) as Lettered;
}

function reset(this: Lettered): Lettered {
  return this._reset().setFontNematic();
}

function clear(this: Lettered, andReset?: boolean): Lettered {
  return (andReset ? this.reset() : this)._clear();
}

/**
 * Gives a canvas the library's font, keeps it through a reset, and makes text in that font understand Unicode. The
 * methods are no closures, which would keep `connect`'s variables in RAM.
 */
export function useOwnFont(canvas: Canvas): void {
  const g = canvas as Lettered;
  g._bitmap = unpack(ASCII_COLUMNS);
  g._points = [];
  g.setFontNematic = setFontNematic;
  g._drawString = g.drawString;
  g.drawString = drawString;
  if (uses("reset") || uses("clear")) {
    g._reset = g.reset;
    g.reset = reset;
    g._clear = g.clear;
    g.clear = clear;
  }
  if (uses("stringWidth")) {
    g._stringWidth = g.stringWidth;
    g.stringWidth = stringWidth;
  }
  if (uses("stringMetrics")) {
    g._stringMetrics = g.stringMetrics;
    g.stringMetrics = stringMetrics;
  }
  if (uses("setFontCustom")) {
    g._setFontCustom = g.setFontCustom;
    g.setFontCustom = setFontCustom;
  }
  g.setFontNematic();
}
