import { byteMapper, createAlphabet, unloadParts } from "@platform";
import { UNKNOWN } from "../bus/alphabet";
import type { Canvas, Font } from "../canvas";
import { checkRange } from "../check";
import { FIRST_CODE } from "./layout";
import { learnText } from "./letters";
import type { FontCanvas, Typeface } from "./state";

const LARGEST_SCALE = 255;

function select(this: Typeface, canvas: Canvas, size?: number): Canvas {
  const scale = size === undefined || size === 1 ? 1 : checkRange("size", size, 1, LARGEST_SCALE);
  this._canvas = canvas;
  canvas.setFontCustom(this._bitmap, FIRST_CODE, this._widths, this.height + scale * 256);
  (canvas as FontCanvas).face = this;
  return canvas;
}

function toCodes(this: Typeface, canvas: Canvas, text: string): string {
  const alphabet = this._alphabet;
  let codes: string;
  if (alphabet.encode(text) === UNKNOWN) codes = learnText(this, text);
  else codes = this._mapAscii ? this._mapAscii(alphabet.cells) : alphabet.cells;
  if (this._canvas !== canvas) this.select(canvas, canvas.getFontHeight() / this.height);
  return codes;
}

/** Takes the bytes that layout.ts describes. On Espruino a slice of a string in flash stays there. */
export function createFont(packed: string): Font {
  let end = 1;
  const next = (): string => {
    const start = end + 2;
    end = start + packed.charCodeAt(end) * 256 + packed.charCodeAt(end + 1);
    return packed.slice(start, end);
  };
  const widths = next();
  const bitmap = next();
  const ascii = next();
  const font: Typeface = {
    height: packed.charCodeAt(0),
    select,
    toCodes,
    _widths: widths,
    _bitmap: bitmap,
    _characters: next(),
    _places: next(),
    _reserve: next(),
    _fixedCodes: widths.length,
    _fixedBytes: bitmap.length,
    _joined: {},
    // Inlined, their closures would keep all of `packed`.
    _alphabet: /* @__NOINLINE__ */ createAlphabet(),
    _mapAscii: ascii === "" ? undefined : /* @__NOINLINE__ */ byteMapper(ascii),
  };
  unloadParts();
  return font;
}
