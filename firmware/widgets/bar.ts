import type { CharacterDisplay } from "../char/api";
import { check, checkRange } from "../check";
import { defineShape, FULL_BLOCK } from "./shapes";

const CELL_DOTS = 5;

/** Draws a bar, `width` cells long, filled to the nearest dot. A fraction outside 0 to 1 is taken as the nearer end. */
export function bar(lcd: CharacterDisplay, col: number, row: number, width: number, fraction: number): void {
  const cells = checkRange("width", width, 1, lcd.cols - checkRange("col", col, 0, lcd.cols - 1));
  check(typeof fraction === "number" && (fraction >= 0 || fraction < 0), "fraction", "a number", fraction);
  const dots = Math.floor(Math.min(Math.max(fraction, 0), 1) * cells * CELL_DOTS + 0.5);
  const full = Math.floor(dots / CELL_DOTS);
  const part = dots % CELL_DOTS;
  const line = (0x1f << (CELL_DOTS - part)) & 0x1f;
  const tip = part === 0 ? "" : defineShape(lcd, part, [line, line, line, line, line, line, line, line], ":");
  lcd.showAt(col, row, FULL_BLOCK.repeat(full) + tip + " ".repeat(cells - full - Math.min(part, 1)));
}
