import { CharacterDisplay } from "./displays/character-display";
import type { Display } from "./displays/display";

/** Takes away a template string's first and last lines if they are blank, and the indentation. */
function linesOf(picture: string): string[] {
  const lines = picture.replace(/^ *\n|\n *$/g, "").split("\n");
  const indent = Math.min(...lines.filter((line) => line.trim() !== "").map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(picture.includes("\n") ? indent : 0));
}

function mismatch(what: string, expected: string[], actual: string[]): Error {
  const frame = (lines: string[]): string => lines.map((line) => `|${line}|`).join("\n");
  return new Error(`The ${what} differ.\nExpected:\n${frame(expected)}\nThe display shows:\n${frame(actual)}`);
}

/** What one display shows. */
export class Screen {
  /** @internal */
  constructor(/** @internal */ readonly display: Display) {}

  get module(): string {
    return this.display.spec.name;
  }

  /** The visible characters, or `#` and `.` for a graphic display's dots. */
  get rows(): string[] {
    return this.display.rows();
  }

  /** `#` for a dark dot and `.` for a clear one. Spaces part a character display's cells. */
  get dots(): string[] {
    return this.display.dots();
  }

  /** Each [col, row] at which a cursor or a blinking block is turned on. */
  get cursors(): [number, number][] {
    return this.display instanceof CharacterDisplay ? this.display.cursors() : [];
  }

  /** From 0 to 1. */
  get backlight(): number {
    return this.display.backlight;
  }

  /** Throws, with both screens, unless the rows read so. Trailing spaces and blank rows may be left out. */
  assertRows(expected: string[]): void {
    const { rows } = this;
    const padded = [...expected, ...rows.slice(expected.length).fill("")].map((row) => row.padEnd(rows[0].length));
    if (padded.join("\n") !== rows.join("\n")) throw mismatch("rows", padded, rows);
  }

  /** Throws, with both pictures, unless the dots from (x, y) on look like this one. */
  assertDots(picture: string, { x = 0, y = 0 } = {}): void {
    const lines = linesOf(picture);
    const width = Math.max(...lines.map((line) => line.length));
    if (!/[#.]/.test(picture)) throw new Error("A picture needs at least one dot, # or .");
    const expected = lines.map((line) => line.padEnd(width));
    const actual = this.dots.slice(y, y + lines.length).map((line) => line.slice(x, x + width));
    if (expected.join("\n") !== actual.join("\n")) throw mismatch("dots", expected, actual);
  }
}
