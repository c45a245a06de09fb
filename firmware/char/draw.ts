import { LOOK_ALIKE_CODES } from "@packed";
import { NOT_PLAIN, unpack } from "@platform";
import { CODES, FORCED, INSTRUCTION, SECOND_CHIP } from "../bus/character";
import { decode, takesNoCell } from "../text/decode";
import { findCode } from "../text/table";
import { uses } from "../uses";
import { DRAWN_CODES, drawWaitingGlyphs } from "./cells";
import { broadcast, send } from "./controller";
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
  if (lcd._chips.length > 1) send(lcd, other + (isForward ? SHIFT_DISPLAY_LEFT : SHIFT_DISPLAY_RIGHT));
  return cursor;
}

/** The code that shows a character beyond plain ASCII, or -1 while there is none. */
function codeOf(lcd: State, point: number): number {
  if (point < lcd._slots.length) return point * lcd._slotStride;
  const slot = lcd._slots.indexOf(point);
  return slot < 0 ? findCode(lcd._rom + unpack(LOOK_ALIKE_CODES), point) : DRAWN_CODES + slot * lcd._slotStride;
}

/**
 * Writes from a cursor, in any state of the display, and returns where that ends. Each turn takes as much text as
 * fits in neighbouring cells. `finish` must follow.
 */
export function draw(lcd: State, cursor: Cursor, text: string, style: number): Cursor {
  const isNormal = !uses("setMode") || style === CLIPPED || lcd._entry === NORMAL_ENTRY;
  if (!isNormal) broadcast(lcd, lcd._entry, INSTRUCTION, 0);
  while (text !== "" && (style !== CLIPPED || cursor._col < cursor._edge)) {
    const start = wrapped(lcd, cursor);
    const { _col: col, _row: row } = start;
    const cell = cellAt(lcd, col, row);
    let room = isNormal ? start._edge - col : 1;
    // A run breaks where the line's ring joins, and in the middle of a split row.
    while (lcd._directTo < 0 && room > 1 && cellAt(lcd, col + room - 1, row) !== cell + room - 1) room >>>= 1;

    let codes = "";
    let lineEnd = 0;
    const unknown: number[][] = [];
    while (codes.length < room && text !== "" && lineEnd === 0) {
      const special = uses("write") && style === RAW ? null : NOT_PLAIN.exec(text);
      const count = Math.min(special === null ? text.length : special.index, room - codes.length);
      codes += text.slice(0, count);
      text = text.slice(count);
      if (text !== "" && codes.length < room) {
        const decoded = decode(text);
        const point = decoded >>> 2;
        text = text.slice((decoded & 3) + 1);
        if (point === LINE_FEED || point === CARRIAGE_RETURN) lineEnd = style === CLIPPED ? 0 : point;
        else if (!takesNoCell(point)) {
          const code = codeOf(lcd, point);
          if (code < 0) unknown.push([cell + codes.length, point]);
          codes += String.fromCharCode(code < 0 ? SPACE : code);
        }
      }
    }

    if (codes !== "") {
      lcd._bus.write(cell + (isNormal ? CODES : FORCED), codes, codes.length);
      for (let index = 0; lcd._waiting !== undefined && index < codes.length; index++)
        delete lcd._waiting[cell + index];
      for (const entry of unknown) (lcd._waiting = lcd._waiting ?? {})[entry[0]] = entry[1];
      cursor = isNormal ? start : /* @__NOINLINE__ */ stepAfter(lcd, start, cell);
      if (isNormal) cursor._col += codes.length;
    }
    if (lineEnd !== 0) cursor = cursorAt(lcd, cursor._row + (lineEnd === LINE_FEED ? 1 : 0));
  }
  if (!isNormal) broadcast(lcd, NORMAL_ENTRY, INSTRUCTION, 0);
  if (style !== CLIPPED) lcd._shown = [];
  if (lcd._waiting !== undefined) lcd._directTo = -1;
  return cursor;
}

/** The cell that the next character will go to. */
export function cursorCell(lcd: State): number {
  const cursor = wrapped(lcd, lcd._cursor);
  return cellAt(lcd, cursor._col, cursor._row);
}

/** Sends the display and cursor modes. Of two controllers, only the one that has the cursor shows it. */
export function sendControl(lcd: State): void {
  const cell = cursorCell(lcd);
  send(lcd, cell);
  for (const chip of lcd._chips)
    send(lcd, chip + (chip === (cell & SECOND_CHIP) ? lcd._control : lcd._control & ~CURSOR_VISIBLE));
}

/** Ends a change. */
export function finish(lcd: State): void {
  if (lcd._waiting !== undefined) /* @__NOINLINE__ */ drawWaitingGlyphs(lcd);
  const hasCursor = uses("setMode") && (lcd._control & CURSOR_VISIBLE) !== 0;
  if (hasCursor) sendControl(lcd);
  const isModal = uses("setMode") && (hasCursor || lcd._entry !== NORMAL_ENTRY || lcd._cursor._col < 0);
  const isDirect = !isModal && lcd._waiting === undefined && lcd._shift === 0 && lcd._splitAt >= lcd.cols;
  lcd._directTo = isDirect ? lcd.cols : -1;
}
