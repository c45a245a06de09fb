// The graphic display's `wrapString`. It asks `stringWidth`, so it is right in any font.
import { useWrapping } from "@platform";
import type { Canvas } from "./canvas";
import { characterAt } from "./text/utf8";
import { toText } from "./text/values";

/** As much of a word's start as fits, and at least one character. An accent adds no width, so stays with its letter. */
function startOf(g: Canvas, word: string, width: number): string {
  let start = "";
  let used = 0;
  while (start !== word) {
    const longer = start + characterAt(word, start.length);
    const needed = g.stringWidth(longer);
    if (needed > width && needed > used && used > 0) break;
    start = longer;
    used = needed;
  }
  return start;
}

export function wrap(g: Canvas, value: unknown, width: number): string[] {
  const text = typeof value === "string" ? value : toText(value).split("\0").join("");
  const lines: string[] = [];
  const space = g.stringWidth(" ");
  for (const paragraph of text.split("\r").join("").split("\n")) {
    let line = "";
    let used = 0;
    let gap = "";
    for (const word of paragraph.split(" ")) {
      // A line may also end after a hyphen, but not after a minus sign.
      let rest = word;
      while (rest !== "") {
        const end = rest.indexOf("-", 1) + 1;
        let piece = end > 1 ? rest.slice(0, end) : rest;
        rest = rest.slice(piece.length);
        let needed = g.stringWidth(piece);
        if (used + gap.length * space + needed > width) {
          if (line !== "") lines.push(line);
          line = gap = "";
          used = 0;
          while (needed > width) {
            const start = startOf(g, piece, width);
            if (start === piece) break;
            lines.push(start);
            piece = piece.slice(start.length);
            needed = g.stringWidth(piece);
          }
        }
        line += gap + piece;
        used += gap.length * space + needed;
        gap = "";
      }
      gap += " ";
    }
    lines.push(line);
  }
  if (lines[lines.length - 1] === "") lines.pop();
  return lines;
}

useWrapping(wrap);
