import type { CharacterDisplay } from "../char/api";
import { checkRange } from "../check";
import { defineShape, FULL_BLOCK, hasShape, shape } from "./shapes";

const CELL_DOTS = 5;

/** Each tip's number is its width in dots. */
function defineTip(lcd: CharacterDisplay, dots: number): void {
  const line = (0x1f << (CELL_DOTS - dots)) & 0x1f;
  defineShape(lcd, dots, [line, line, line, line, line, line, line, line], ":");
}

/**
 * Draws a bar, `width` cells long, filled to the nearest dot. A fraction outside 0 to 1 is taken as the nearer end, and
 * one that is no number leaves the bar empty.
 */
export function bar(
  lcd: CharacterDisplay,
  col: number,
  row: number,
  width: number,
  fraction: number | null | undefined,
): void {
  const cells = checkRange("width", width, 1, lcd.cols - checkRange("col", col, 0, lcd.cols - 1));
  const filled = typeof fraction === "number" && fraction > 0 ? Math.min(fraction, 1) : 0;
  const dots = Math.floor(filled * cells * CELL_DOTS + 0.5);
  const tip = dots % CELL_DOTS;
  const full = Math.floor(dots / CELL_DOTS);
  if (tip > 0 && !hasShape(lcd, tip)) /* @__NOINLINE__ */ defineTip(lcd, tip);
  const rest = tip > 0 ? shape(tip) + " ".repeat(cells - full - 1) : " ".repeat(cells - full);
  lcd.showAt(col, row, FULL_BLOCK.repeat(full) + rest);
}
