// Finds a font's glyph for each character as it is first drawn.
import { fromCodes, unloadParts } from "@platform";
import { hasNoWidth, LAST_RESORT } from "../text/font";
import { learn } from "../text/learn";
import { spell } from "../text/utf8";
import { CODE_COUNT, FIRST_CODE, FIRST_RESERVE_PLACE, paddingOf } from "./layout";
import type { Typeface } from "./state";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const DELETE = 0x7f;
const HAS_TRANSPARENCY = 0x80;
const HAS_PALETTE = 0x40;

/** Gives a glyph of the reserve a code. Its padding takes the next one. */
function join(font: Typeface, place: number): string {
  const start = place - FIRST_RESERVE_PLACE + 1;
  const width = font._reserve.charCodeAt(start - 1);
  const padding = paddingOf(width, font.height);
  const widths = font._widths + (padding > 0 ? fromCodes(width, padding) : fromCodes(width));
  if (widths.length > CODE_COUNT) {
    font._isFull = true;
    return LAST_RESORT;
  }
  const code = fromCodes(FIRST_CODE + font._widths.length);
  font._widths = widths;
  font._bitmap = font._bitmap + font._reserve.slice(start, start + (((width + padding) * font.height) >>> 3));
  font._canvas = undefined;
  return (font._joined[place] = code);
}

function codesOf(font: Typeface, point: number): string {
  if (point === TAB) return "    ";
  if (point < DELETE) return point < FIRST_CODE && point !== LINE_FEED ? "" : fromCodes(point);
  const at = font._characters.indexOf(spell(point));
  if (at < 0) return hasNoWidth(point) ? "" : LAST_RESORT;
  const place = font._places.charCodeAt(at) * 256 + font._places.charCodeAt(at + 1);
  return place < FIRST_RESERVE_PLACE ? fromCodes(place) : (font._joined[place] ?? join(font, place));
}

/** Where an image within a text ends. After its zero come its width, its height, and its depth with two flags. */
function endOfImage(text: string): number {
  if (text.length < 4) return text.length;
  const flags = text.charCodeAt(3);
  const depth = flags % HAS_PALETTE;
  const header = (flags >= HAS_TRANSPARENCY ? 5 : 4) + ((flags & HAS_PALETTE) !== 0 ? 2 << (depth & 15) : 0);
  return header + ((text.charCodeAt(1) * text.charCodeAt(2) * depth + 7) >>> 3);
}

function encodePieces(font: Typeface, text: string): string {
  let codes = "";
  while (text !== "") {
    const imageAt = text.indexOf("\0");
    if (imageAt === 0) {
      const end = endOfImage(text);
      codes += text.slice(0, end);
      text = text.slice(end);
    } else {
      const words = imageAt < 0 ? text : text.slice(0, imageAt);
      text = learn(font._alphabet, words, (point) => codesOf(font, point)).rest + text.slice(words.length);
      codes += font._mapAscii ? font._mapAscii(font._alphabet.cells) : font._alphabet.cells;
    }
  }
  return codes;
}

/** Turns a text into the font's codes. If those run out, earlier texts' glyphs go back to the reserve. */
export function learnText(font: Typeface, text: string): string {
  let codes = encodePieces(font, text);
  if (font._isFull === true) {
    font._widths = font._widths.slice(0, font._fixedCodes);
    font._bitmap = font._bitmap.slice(0, font._fixedBytes);
    font._joined = {};
    font._alphabet.define();
    codes = encodePieces(font, text);
    // A letter that found no room must not stay a question mark.
    font._alphabet.define();
    font._isFull = false;
  }
  unloadParts();
  return codes;
}
