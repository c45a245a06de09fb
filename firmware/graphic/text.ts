// Methods that keep our font through a reset, and make text in it understand Unicode.
import { toLatin1 } from "@platform";
import { UNKNOWN } from "../bus/alphabet";
import { GLYPH_ROWS } from "../text/font-layout";
import { toText } from "../text/values";
import { CELL_WIDTH, FIRST_CODE, type Lettered } from "./lettered";
import { learnLetters } from "./letters";

/** A text becomes the current font's codes. Those of a font that is not ours are taken to be Latin-1. */
function toCodes(g: Lettered, value: unknown): string {
  // Zeros that pad a payload are no image.
  const text = typeof value === "string" ? value : toText(value).split("\0").join("");
  // Only "Custom" starts so.
  const font = g.getFont()[0] === "C" && g.face;
  if (font !== true) return font ? font.toCodes(g, text) : toLatin1(text);
  if (g._alphabet.encode(text) !== UNKNOWN) return g._alphabet.cells;
  // A zero byte starts an image within the text.
  return text.includes("\0") ? text : learnLetters(g, text);
}

export function drawString(this: Lettered, text: unknown, x: number, y: number, solid?: boolean): Lettered {
  return this._drawString(toCodes(this, text), x, y, solid) as Lettered;
}

export function stringWidth(this: Lettered, text: unknown): number {
  return this._stringWidth(toCodes(this, text));
}

export function stringMetrics(this: Lettered, text: unknown): { width: number; height: number } {
  return this._stringMetrics(toCodes(this, text));
}

export function setFontCustom(
  this: Lettered,
  bitmap: string,
  first: number,
  width: number | string,
  height: number,
): Lettered {
  this.face = false;
  return this._setFontCustom(bitmap, first, width, height) as Lettered;
}

export function setFontNematic(this: Lettered): Lettered {
  this.face = true;
  return this._setFontCustom(this._bitmap, FIRST_CODE, CELL_WIDTH, GLYPH_ROWS) as Lettered;
}

export function reset(this: Lettered): Lettered {
  return this._reset().setFontNematic();
}

export function clear(this: Lettered, andReset?: boolean): Lettered {
  return (andReset ? this.reset() : this)._clear();
}
