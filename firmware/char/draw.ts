import { plainLength } from "@platform";
import { INSTRUCTION, SECOND_CHIP } from "../bus/character";
import { decode, takesNoCell } from "../text/decode";
import { uses } from "../uses";
import { CGRAM_CODES, codeOf, drawWaitingGlyphs } from "./cells";
import { broadcast } from "./controller";
import {
  CURSOR_VISIBLE,
  INCREMENT,
  NORMAL_ENTRY,
  SHIFT_DISPLAY_LEFT,
  SHIFT_DISPLAY_RIGHT,
  SHIFT_ON_WRITE,
  SPACE,
} from "./instructions";
import { cellAt, cursorAt, onRing, wrapped } from "./layout";
import type { Cursor, State } from "./state";

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

export const WRAPPED = 0;
export const RAW = 1;
/** Left to right whatever the entry mode, and no further than the row's edge. */
export const CLIPPED = 2;

/** Follows a character that was written in another entry mode than the normal one. Returns the new cursor. */
function stepAfter(lcd: State, cursor: Cursor, cell: number): Cursor {
  if ((lcd._entry & SHIFT_ON_WRITE) === 0) return cursorAt(lcd, cursor._row, cursor._col - 1);
  const isForward = (lcd._entry & INCREMENT) !== 0;
  lcd._shift = onRing(lcd, lcd._shift + (isForward ? 1 : -1));
  // Only the controller that took the character has shifted.
  const other = (cell & SECOND_CHIP) ^ SECOND_CHIP;
  if (lcd._chips.length > 1) lcd._bus.send(other + (isForward ? SHIFT_DISPLAY_LEFT : SHIFT_DISPLAY_RIGHT), INSTRUCTION);
  return cursor;
}

/** Writes from a cursor, in any state of the display, and returns where that ends. `finish` must follow. */
export function draw(lcd: State, cursor: Cursor, text: string, style: number): Cursor {
  const isNormal = !uses("setMode") || style === CLIPPED || lcd._entry === NORMAL_ENTRY;
  if (!isNormal) broadcast(lcd, lcd._entry, INSTRUCTION, 0);
  while (text !== "" && (style !== CLIPPED || cursor._col < cursor._edge)) {
    let count = uses("write") && style === RAW ? text.length : plainLength(text);
    let point = 0;
    let code = SPACE;
    if (count === 0) {
      const decoded = /* @__NOINLINE__ */ decode(text);
      point = decoded >>> 2;
      text = text.slice((decoded & 3) + 1);
      if (point === LINE_FEED || point === CARRIAGE_RETURN || takesNoCell(point)) {
        if (style !== CLIPPED && point < SPACE) cursor = cursorAt(lcd, cursor._row + (point === LINE_FEED ? 1 : 0));
        continue;
      }
      code = /* @__NOINLINE__ */ codeOf(lcd, point);
      text = String.fromCharCode(code < 0 ? SPACE : code) + text;
      count = 1;
    }

    cursor = wrapped(lcd, cursor);
    const { _col: col, _row: row } = cursor;
    const cell = cellAt(lcd, col, row);
    count = isNormal ? Math.min(count, cursor._edge - col) : 1;
    // A run breaks where the line's ring joins, and in the middle of a split row.
    while (count > 1 && cellAt(lcd, col + count - 1, row) !== cell + count - 1) count >>>= 1;
    lcd._bus.memory.set(text.slice(0, count), cell);
    lcd._bus.flush(cell, cell + count, isNormal ? 0 : 1);
    text = text.slice(count);

    if (lcd._hasDrawn) for (let index = 0; index < count; index++) delete lcd._drawn[cell + index];
    if (code < CGRAM_CODES && point >= lcd._slots.length) {
      lcd._drawn[cell] = point;
      lcd._hasDrawn = true;
      if (code < 0) lcd._waiting = true;
    }
    if (isNormal) cursor._col += count;
    else cursor = /* @__NOINLINE__ */ stepAfter(lcd, cursor, cell);
  }
  if (!isNormal) broadcast(lcd, NORMAL_ENTRY, INSTRUCTION, 0);
  if (style !== CLIPPED) lcd._shown = [];
  lcd._direct = false;
  return cursor;
}

/** The cell that the next character will go to. */
export function cursorCell(lcd: State): number {
  const cursor = wrapped(lcd, lcd._cursor);
  return cellAt(lcd, cursor._col, cursor._row);
}

/** Sends the display and cursor modes. Of two controllers, only the one that has the cursor shows it. */
export function sendControl(lcd: State): void {
  if (!uses("setMode")) return broadcast(lcd, lcd._control, INSTRUCTION, 0);
  const cell = cursorCell(lcd);
  lcd._bus.send(cell, INSTRUCTION);
  for (const chip of lcd._chips) {
    lcd._bus.send(chip + (chip === (cell & SECOND_CHIP) ? lcd._control : lcd._control & ~CURSOR_VISIBLE), INSTRUCTION);
  }
}

/** Ends a change. */
export function finish(lcd: State): void {
  if (lcd._waiting) drawWaitingGlyphs(lcd);
  const hasCursor = uses("setMode") && (lcd._control & CURSOR_VISIBLE) !== 0;
  if (hasCursor) sendControl(lcd);
  lcd._hasDrawn = Object.keys(lcd._drawn).length > 0;
  const isModal = uses("setMode") && (hasCursor || lcd._entry !== NORMAL_ENTRY || lcd._cursor._col < 0);
  lcd._direct = !isModal && !lcd._hasDrawn && lcd._shift === 0 && lcd._splitAt >= lcd.cols;
}
