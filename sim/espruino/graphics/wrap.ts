// Breaks a text into lines where Espruino's wrapString does, which is not always where they would fit best.
import { type Cell, totalWidth } from "./text-cells";

/** A line may break after one of these. */
const PUNCTUATION = ",.-/\\:";

interface Word {
  cells: Cell[];
  /** What Espruino takes for its width, which leaves out a character that follows punctuation or an image. */
  width: number;
  /** The space or newline before it, if any. */
  separator: string;
  /** The width of the next cell, if this word ends in punctuation or an image. */
  overhang: number;
}

const textOf = (cells: Cell[]): string => cells.map((cell) => cell.text).join("");

function wordsOf(cells: Cell[], zeroWidth: number): Word[] {
  let word: Word = { cells: [], width: 0, separator: "", overhang: 0 };
  const words = [word];
  let mayBreak = false;
  for (const cell of cells) {
    const isSeparator = cell.text === " " || cell.text === "\n";
    const isCounted: boolean = !isSeparator && (!mayBreak || cell.image !== undefined);
    if (mayBreak) word.overhang = cell.image ? zeroWidth : cell.width;
    if (mayBreak || isSeparator) {
      words.push((word = { cells: [], width: 0, separator: isSeparator ? cell.text : "", overhang: 0 }));
    }
    if (!isSeparator) word.cells.push(cell);
    if (isCounted) word.width += cell.width;
    mayBreak = isCounted && (cell.image !== undefined || PUNCTUATION.includes(cell.text));
  }
  return words;
}

/** How many cells of a long word go on a line: those that leave a dot free, at least one, and any image they reach. */
function countFitting(cells: Cell[], maxWidth: number): number {
  let width = 0;
  const count = cells.findIndex((cell) => {
    const isOver = !cell.image && width > 0 && width + cell.width >= maxWidth;
    width += cell.width;
    return isOver;
  });
  return count < 0 ? cells.length : count;
}

/** Cuts whole lines from a word until the rest fits. */
function cutWord(word: Word, maxWidth: number): { full: string[]; rest: string; restWidth: number } {
  const full: string[] = [];
  const cells = [...word.cells];
  let width = word.width;
  while (width > maxWidth) {
    const taken = cells.splice(0, countFitting(cells, maxWidth));
    full.push(textOf(taken));
    width -= totalWidth(taken.filter((cell) => !cell.image));
    // Espruino counts an image that it has cut off twice over, against the next line.
    if (taken.some((cell) => cell.image)) return { full, rest: "", restWidth: 2 * width };
  }
  return { full, rest: textOf(cells), restWidth: width };
}

export function wrap(cells: Cell[], maxWidth: number, widthOf: (code: number) => number): string[] {
  const spaceWidth = widthOf(" ".charCodeAt(0));
  const lines: string[] = [];
  let line = "";
  let width = 0;
  for (const word of wordsOf(cells, widthOf(0))) {
    if (word.separator !== "\n" && width + spaceWidth + word.width <= maxWidth) {
      const isSpaced = word.separator === " " && width !== 0;
      line += (isSpaced ? " " : "") + textOf(word.cells);
      width += word.width + (isSpaced ? spaceWidth : word.overhang);
    } else {
      if (line !== "" || word.separator === "\n") lines.push(line);
      const { full, rest, restWidth } = cutWord(word, maxWidth);
      lines.push(...full);
      [line, width] = [rest, restWidth];
    }
  }
  return line === "" ? lines : [...lines, line];
}
