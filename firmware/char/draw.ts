// Writing in any state of the display: text is cut into pieces, and each piece's cells into runs of DDRAM.
import { narrow, unloadParts } from "@platform";
import type { CharacterBus } from "../bus/character";
import { encodeAnew } from "./cells";
import { CURSOR_VISIBLE, SECOND_LINE } from "./instructions";
import { addressAt, cursorAt, forgetShown, wrapped } from "./layout";
import { sendDisplayControl, stepByMode } from "./modes";
import { broadcast } from "./send";
import { spareSlot } from "./slots";
import type { Cursor, Row, State } from "./state";
import { FEW_MARKS, serveWaiting } from "./waiting";

// How text flows. `print` wraps, and heeds the modes. The others go from left to right, and end at the row's edge.
export const WRAPPED = 0;
export const CLIPPED = 1;
export const PADDED = 2;
type Flow = typeof WRAPPED | typeof CLIPPED | typeof PADDED;

const TAB_WIDTH = 4;

/** Writes `width` of some cells, starting with cell `from`, to neighbouring addresses. */
export type RunWriter = (bus: CharacterBus, address: number, from: number, width: number) => void;

/** Lays cells out from a cursor, and returns where that ends. `marks` says which of them wait for a slot. */
export function place(lcd: State, cursor: Cursor, count: number, flow: Flow, write: RunWriter, marks: string): Cursor {
  const isByMode = flow === WRAPPED && (lcd._isRightToLeft === true || lcd._autoscrolls === true);
  cursor._last = undefined;
  for (let from = 0; from < count && (flow === WRAPPED || cursor._col < cursor._edge);) {
    if (flow === WRAPPED) cursor = wrapped(lcd, cursor);
    const col = cursor._col;
    const bus = cursor._row._bus;
    const address = addressAt(lcd, col, cursor._row);
    // A run also ends in the middle of a split row, and where the line's ring joins.
    const rowEnd = col < lcd._splitAt ? Math.min(lcd._splitAt, cursor._edge) : cursor._edge;
    const lineEnd = lcd._lineLength + (address >= lcd._lineLength ? SECOND_LINE : 0);
    const width = isByMode ? 1 : Math.min(count - from, rowEnd - col, lineEnd - address);
    write(bus, address, from, width);
    if (lcd._waiting !== undefined) {
      lcd._waiting._cells[lcd._buses.indexOf(bus)].set(marks.slice(from, from + width).padEnd(width), address);
    }
    from += width;
    if (isByMode) cursor = stepByMode(lcd, cursor);
    else cursor._col += width;
  }
  return cursor;
}

/** Writes a text from a cursor, and returns where that ends. `finish` must follow. */
export function draw(lcd: State, cursor: Cursor, text: string, flow: Flow): Cursor {
  if (flow !== PADDED) forgetShown(lcd);
  for (;;) {
    if (lcd._waiting !== undefined && lcd._waiting._spareMarks.length < FEW_MARKS) serveWaiting(lcd);
    const { piece, cellCount, rest } = lcd._buses.map((bus) => encodeAnew(lcd, bus, text))[0];
    const after = rest.slice(0, 1);
    const isLineEnd = after === "\n" || after === "\r";
    text = rest.slice(isLineEnd ? 1 : 0);

    const marks = lcd._waiting === undefined ? "" : narrow(piece, lcd._marks!);
    const count = flow === PADDED && text === "" ? lcd.cols : cellCount;
    cursor = place(lcd, cursor, count, flow, (bus, address, from, width) => bus.update(address, from, width), marks);
    if (after === "\t") text = " ".repeat(TAB_WIDTH - ((cursor._col + TAB_WIDTH) % TAB_WIDTH)) + text.slice(1);
    if (flow === WRAPPED && isLineEnd) cursor = cursorAt(lcd, cursor._row._number + (after === "\n" ? 1 : 0));
    if (text === "" || (flow !== WRAPPED && cursor._col >= cursor._edge)) return cursor;
  }
}

/** What `show` does with a row that has a new character, or that is no straight run. */
export function showRow(lcd: State, row: Row, text: string): void {
  if (lcd._straightTo > 0 && encodeAnew(lcd, row._bus, text).rest === "" && lcd._straightTo > 0) {
    row._bus.update(row._address, 0, lcd.cols);
  } else {
    draw(lcd, cursorAt(lcd, row._number, 0), text, PADDED);
    finish(lcd);
  }
  // Many programs meet all of their characters on the first screen. One that comes here again keeps the code in RAM.
  if (row._wasDrawn !== true) unloadParts();
  row._wasDrawn = true;
}

/** Ends a change. */
export function finish(lcd: State): void {
  if (lcd._waiting !== undefined && spareSlot(lcd, "") >= 0) serveWaiting(lcd);
  const hasCursor = (lcd._displayControl & CURSOR_VISIBLE) !== 0;
  if (hasCursor) sendDisplayControl(lcd);
  const isByMode = lcd._isRightToLeft === true || lcd._autoscrolls === true || lcd._cursor._col < 0;
  const isBent = lcd._shift !== 0 || lcd._splitAt < lcd.cols;
  lcd._straightTo = hasCursor || isByMode || isBent || lcd._waiting !== undefined ? -1 : lcd.cols;
}

/** Sends clear or home, and follows it. */
export function rewind(lcd: State, instruction: number): void {
  broadcast(lcd, instruction);
  lcd._shift = 0;
  forgetShown(lcd);
  lcd._cursor = cursorAt(lcd, 0);
  finish(lcd);
}
