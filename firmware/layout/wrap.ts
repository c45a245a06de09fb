import type { Text } from "../char/api";
import { checkRange } from "../check";
import { characterAt } from "../text/utf8";
import { toText } from "../text/values";
import type { Cells } from "./api";
import { cellsOf, type AnyDisplay } from "./grid";
import { widthOn } from "./width";

const WIDEST = 999;

/** Lua's `trimEnd` would also take the last byte of some letters. */
function withoutEndSpaces(text: string): string {
  let end = text.length;
  while (text.slice(end - 1, end) === " ") end--;
  return text.slice(0, end);
}

/** @internal The lines of a text, with a tab as a space. */
export function linesOf(text: string): string[] {
  return text.split("\r").join("").split("\t").join(" ").split("\n");
}

/** @internal Breaks one line at its spaces, and within a word that is too long. The last piece keeps its end's spaces. */
export function breakLine(display: Cells, text: string, width: number): string[] {
  const fits = (piece: string): boolean => widthOn(display, piece) <= width;
  if (fits(text)) return [text];
  const pieces: string[] = [];
  let piece: string | undefined;
  for (const word of text.split(" ")) {
    const longer = piece === undefined ? word : piece + " " + word;
    if (fits(longer)) piece = longer;
    else if (word === "") piece = withoutEndSpaces(longer) + " ".repeat(width);
    else {
      piece = withoutEndSpaces(piece ?? "");
      if (piece !== "") pieces.push(piece);
      piece = fits(word) ? word : "";
      for (let at = piece.length; at < word.length;) {
        const character = characterAt(word, at);
        if (piece !== "" && !fits(piece + character)) {
          pieces.push(piece);
          piece = "";
        }
        piece += character;
        at += character.length;
      }
    }
  }
  pieces.push(piece!);
  return pieces;
}

/** Breaks a text into rows of at most `width` columns, by default the display's. It breaks at spaces where it can. */
export function wrap(display: AnyDisplay, text: Text, width?: number): string[] {
  const cells = cellsOf(display);
  const most = checkRange("width", width ?? cells.cols, 1, WIDEST);
  const rows: string[] = [];
  for (const line of linesOf(toText(text))) {
    for (const piece of breakLine(cells, line, most)) rows.push(withoutEndSpaces(piece));
  }
  return rows;
}
