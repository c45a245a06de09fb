// Adds letters to the font as they are first drawn.
import { createAlphabet, toByte, unloadParts } from "@platform";
import { findGlyph } from "../text/font";
import { GLYPH_COLUMNS, GLYPH_ROWS } from "../text/font-layout";
import { learn, LONGEST_PIECE } from "../text/learn";
import { firstPiece } from "../text/utf8";
import { CELL_WIDTH, CUSTOM, FIRST_CODE, type Lettered } from "./lettered";

const FIRST_SPARE_CODE = 0x7f;
/** Beyond this many, the font forgets its letters before it takes more. Russian has 44 that are not Latin. */
const KEPT_GLYPHS = 48;
const LAST_CODE = 0xff;
const LINE_FEED = 0x0a;

function addLetter(g: Lettered, point: number): string {
  if (point >= LINE_FEED && point < FIRST_SPARE_CODE) return toByte(point);
  const glyph = findGlyph(point);
  const code = FIRST_CODE + g._bitmap.length / CELL_WIDTH;
  if (glyph === undefined || code > LAST_CODE) return "?";
  if (glyph.looksPlain === true) return glyph.plain;
  // The font has a byte for each column, with the top dot highest, and a blank column at the end.
  for (let left = 1; left <= CELL_WIDTH; left++) {
    let column = 0;
    for (let row = 0; row < GLYPH_ROWS; row++) {
      column = column * 2 + (((glyph.rows.charCodeAt(row) << left) >>> GLYPH_COLUMNS) & 1);
    }
    g._bitmap += toByte(column);
  }
  return toByte(code);
}

/** Turns a text into the font's codes, and adds the glyphs that it needs. */
export function learnLetters(g: Lettered, text: string): string {
  const asciiLength = (FIRST_SPARE_CODE - FIRST_CODE) * CELL_WIDTH;
  if (g._bitmap.length > asciiLength + KEPT_GLYPHS * CELL_WIDTH) {
    g._alphabet = createAlphabet();
    g._bitmap = g._bitmap.slice(0, asciiLength);
  }
  let codes = "";
  while (text !== "") {
    const piece = firstPiece(text, LONGEST_PIECE);
    learn(g._alphabet, piece, (point) => addLetter(g, point));
    codes += g._alphabet.cells;
    text = text.slice(piece.length);
  }
  g.setFont("Nematic" + g.getFont().slice(CUSTOM.length));
  unloadParts();
  return codes;
}
