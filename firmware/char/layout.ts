import { uses } from "../uses";
import { INCREMENT, SECOND_LINE, SHIFT_ON_WRITE } from "./instructions";
import type { Cursor, State } from "./state";

const OFFSET_MASK = SECOND_LINE - 1;

/** The cell that shows at a place on the screen. Each line is a ring, which a shift turns. */
export function cellAt(lcd: State, col: number, row: number): number {
  let origin = lcd._origins[row];
  if (col >= lcd._splitAt) {
    origin += SECOND_LINE;
    col -= lcd._splitAt;
  }
  return (origin & ~OFFSET_MASK) + (((origin & OFFSET_MASK) + col + lcd._shift + lcd._width) % lcd._width);
}

/** Without a column, the cursor is at the row's start in reading order. */
export function cursorAt(lcd: State, row: number, col?: number): Cursor {
  col = col ?? (uses("setMode") && (lcd._entry & INCREMENT) === 0 ? lcd.cols - 1 : 0);
  return { _col: col, _row: row % lcd.rows, _edge: col < lcd.cols ? lcd.cols : lcd._width };
}

/**
 * Where the next character goes. A full row wraps only when that character comes, so that a newline after it makes
 * no empty row.
 */
export function wrapped(lcd: State, cursor: Cursor): Cursor {
  if (uses("setMode") && (lcd._entry & SHIFT_ON_WRITE) !== 0) return cursor;
  return cursor._col < 0 || cursor._col >= cursor._edge ? cursorAt(lcd, cursor._row + 1) : cursor;
}

/** Brings any whole number within a line. */
export function onRing(lcd: State, position: number): number {
  return ((position % lcd._width) + lcd._width) % lcd._width;
}
