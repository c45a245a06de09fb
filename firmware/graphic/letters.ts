// Adds letters to the font as they are first drawn.
import { fromCodes, unloadParts } from "@platform";
import { findLetter, LAST_RESORT, type Glyph } from "../text/font";
import { GLYPH_COLUMNS, GLYPH_ROWS } from "../text/font-layout";
import { learn } from "../text/learn";
import { scripts } from "../text/scripts";
import { pointsOf } from "../text/utf8";
import { CELL_WIDTH, CUSTOM_LENGTH, FIRST_CODE, type Lettered } from "./lettered";

const FIRST_SPARE_CODE = 0x7f;
const ASCII_LENGTH = (FIRST_SPARE_CODE - FIRST_CODE) * CELL_WIDTH;
const FULL_LENGTH = (0x100 - FIRST_CODE) * CELL_WIDTH;
const TAB = 0x09;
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

function addGlyph(g: Lettered, glyph: Glyph): string {
  const columns = toColumns(glyph.rows);
  // The font may have a letter that the alphabet has forgotten.
  const bitmap = g._bitmap + columns;
  let at = bitmap.indexOf(columns, ASCII_LENGTH);
  while (at % CELL_WIDTH !== 0) at = bitmap.indexOf(columns, at + 1);
  if (at === FULL_LENGTH) return LAST_RESORT;
  if (at === g._bitmap.length) g._bitmap = bitmap;
  return fromCodes(FIRST_CODE + at / CELL_WIDTH);
}

function codesOf(g: Lettered, point: number): string {
  if (point === TAB) return "    ";
  if (point >= LINE_FEED && point < FIRST_SPARE_CODE) return fromCodes(point);
  const letter = findLetter(point);
  if (typeof letter !== "string") return addGlyph(g, letter);
  if (letter === LAST_RESORT) scripts().listeners[g._name] = () => g._alphabet.define();
  return pointsOf(letter)
    .map((part) => codesOf(g, part))
    .join("");
}

function encodePieces(g: Lettered, text: string): string {
  let codes = "";
  while (text !== "") {
    text = learn(g._alphabet, text, (point) => codesOf(g, point)).rest;
    codes += g._alphabet.cells;
  }
  // A letter that found no room must not stay a question mark.
  if (g._bitmap.length === FULL_LENGTH) g._alphabet.define();
  return codes;
}

/** Turns a text into the font's codes, and adds the glyphs that it needs. If that fills the font, earlier texts' go. */
export function learnLetters(g: Lettered, text: string): string {
  let codes = encodePieces(g, text);
  if (g._bitmap.length === FULL_LENGTH) {
    g._bitmap = g._bitmap.slice(0, ASCII_LENGTH);
    codes = encodePieces(g, text);
  }
  g.setFont("Nematic" + g.getFont().slice(CUSTOM_LENGTH));
  unloadParts();
  return codes;
}
