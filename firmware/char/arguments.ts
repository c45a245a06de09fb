import { checkRange } from "../check";
import { cursorAt } from "./layout";
import type { Cursor, State } from "./state";

const MOST_COLS = 1e6;

export function checkPlace(lcd: State, col: number, row: number): Cursor {
  return cursorAt(lcd, checkRange("row", row, 0, lcd.rows - 1), checkRange("col", col, 0, lcd._lineLength - 1));
}

export function checkCols(cols: number): number {
  return checkRange("cols", cols, -MOST_COLS, MOST_COLS);
}
