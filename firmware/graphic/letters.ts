// Adds letters to the font as they are first drawn.
import { createAlphabet, fromCodes, unloadParts } from "@platform";
import { findGlyph } from "../text/font";
import { GLYPH_COLUMNS, GLYPH_ROWS } from "../text/font-layout";
import { learn } from "../text/learn";
import { CELL_WIDTH, CUSTOM, FIRST_CODE, type Lettered } from "./lettered";

const FIRST_SPARE_CODE = 0x7f;
const ASCII_LENGTH = (FIRST_SPARE_CODE - FIRST_CODE) * CELL_WIDTH;
const FULL_LENGTH = (0x100 - FIRST_CODE) * CELL_WIDTH;
const LINE_FEED = 0x0a;

/** The font has a byte for each column, with the top dot highest, and a blank column at the end. */
function toColumns(rows: string): string {
  let columns = "";
  for (let left = 1; left <= CELL_WIDTH; left++) {
    let column = 0;
    for (let row = 0; row < GLYPH_ROWS; row++) {
      column = column * 2 + (((rows.charCodeAt(row) << left) >>> GLYPH_COLUMNS) & 1);
    }
    columns += fromCodes(column);
  }
  return columns;
}

function addLetter(g: Lettered, point: number): string {
  if (point >= LINE_FEED && point < FIRST_SPARE_CODE) return fromCodes(point);
  const glyph = findGlyph(point);
  if (glyph === undefined) return "?";
  if (glyph.looksPlain === true) return glyph.plain;
  const columns = toColumns(glyph.rows);
  // The font may have a letter that the alphabet has forgotten.
  const bitmap = g._bitmap + columns;
  let at = bitmap.indexOf(columns, ASCII_LENGTH);
  while (at % CELL_WIDTH !== 0) at = bitmap.indexOf(columns, at + 1);
  if (at === FULL_LENGTH) return "?";
  if (at === g._bitmap.length) g._bitmap = bitmap;
  return fromCodes(FIRST_CODE + at / CELL_WIDTH);
}

function encodePieces(g: Lettered, text: string): string {
  let codes = "";
  while (text !== "") {
    text = learn(g._alphabet, text, (point) => addLetter(g, point)).rest;
    codes += g._alphabet.cells;
  }
  // A letter that found no room must not stay a question mark.
  if (g._bitmap.length === FULL_LENGTH) g._alphabet = createAlphabet();
  return codes;
}

/** Turns a text into the font's codes, and adds the glyphs that it needs. If that fills the font, earlier texts' go. */
export function learnLetters(g: Lettered, text: string): string {
  let codes = encodePieces(g, text);
  if (g._bitmap.length === FULL_LENGTH) {
    g._bitmap = g._bitmap.slice(0, ASCII_LENGTH);
    codes = encodePieces(g, text);
  }
  g.setFont("Nematic" + g.getFont().slice(CUSTOM.length));
  unloadParts();
  return codes;
}
