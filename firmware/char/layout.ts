// Where each place on the screen lies in DDRAM, and how the cursor moves.
import { SECOND_LINE } from "./instructions";
import type { Cursor, Row, State } from "./state";

/** The address that shows at a place. Each line is a ring, which a shift turns. */
export function addressAt(lcd: State, col: number, row: Row): number {
  const start = row._address + (col < lcd._splitAt ? 0 : SECOND_LINE);
  const offset = (start % SECOND_LINE) + (col < lcd._splitAt ? col : col - lcd._splitAt) + lcd._shift;
  return (start & SECOND_LINE) + ((offset + lcd._lineLength) % lcd._lineLength);
}

export function forgetShown(lcd: State): void {
  for (const row of lcd._rows) row._shown = undefined;
}

/** Without a column, the cursor is at the row's start in reading order. */
export function cursorAt(lcd: State, row: number, col?: number): Cursor {
  col = col ?? (lcd._isRightToLeft === true ? lcd.cols - 1 : 0);
  return { _col: col, _row: lcd._rows[row % lcd.rows], _edge: col < lcd.cols ? lcd.cols : lcd._lineLength };
}

/**
 * Where the next character goes. A full row wraps only when that character comes, so that a newline after it makes
 * no empty row.
 */
export function wrapped(lcd: State, cursor: Cursor): Cursor {
  const isFull = cursor._col < 0 || cursor._col >= cursor._edge;
  return isFull && lcd._autoscrolls !== true ? cursorAt(lcd, cursor._row._number + 1) : cursor;
}
