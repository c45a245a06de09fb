// `print`, where it is more than one straight run. A text may finish or change the last character of the one before.
import { DDRAM_END } from "../bus/character";
import { joined, JOINER, joins, respell } from "../text/clusters";
import { characterAt, continuesAt, finishedLength, pointOf, pointsOf, spell } from "../text/utf8";
import { draw, finish, WRAPPED } from "./draw";
import { addressAt, wrapped } from "./layout";
import { shift } from "./modes";
import { heldCells } from "./slots";
import type { Cursor, State, Unfinished } from "./state";
import { NO_MARK, replaceCell } from "./waiting";

/** In bytes: enough for any cluster, and for a row of flags. */
const LONGEST_LAST = 64;

function drawUnfinished(lcd: State, cursor: Cursor, bytes: string): Cursor {
  const start = Object.assign({}, cursor);
  const unfinished: Unfinished = { _bytes: bytes, _start: start, _shift: lcd._shift, _covered: "", _places: [] };
  lcd._cursor._unfinished = unfinished;
  for (const byte of bytes.split("")) {
    const { _col: col, _row: row } = wrapped(lcd, cursor);
    const place = lcd._buses.indexOf(row._bus) * DDRAM_END + addressAt(lcd, col, row);
    unfinished._places.push(place);
    unfinished._covered += heldCells(lcd)[place];
    cursor = draw(lcd, cursor, byte, WRAPPED);
  }
  cursor._last = bytes;
  cursor._unfinished = unfinished;
  return cursor;
}

/** Returns the cursor as it was. */
function takeBack(lcd: State, unfinished: Unfinished): Cursor {
  // The last one first, since a short screen may have wrapped.
  for (let index = unfinished._places.length - 1; index >= 0; index--) {
    replaceCell(lcd, unfinished._places[index], unfinished._covered[index], NO_MARK);
  }
  shift(lcd, lcd._shift - unfinished._shift);
  return unfinished._start;
}

/** If a text's first character joins the last one's last, this steps back over that, and returns both. */
function withNeighbour(lcd: State, cursor: Cursor, text: string): string {
  const neighbour = pointsOf(respell(cursor._last ?? "")).pop() ?? 0;
  if ((joined(neighbour, pointOf(characterAt(text, 0))) ?? neighbour) === neighbour) return text;
  if (neighbour !== JOINER) {
    const step = lcd._isRightToLeft === true ? -1 : 1;
    if (lcd._autoscrolls === true) shift(lcd, step);
    else cursor._col -= step;
  }
  return spell(neighbour) + text;
}

function endsInJoiner(cursor: Cursor): boolean {
  return (cursor._last ?? "").slice(-3) === spell(JOINER);
}

export function printOn(lcd: State, text: string): void {
  if (text === "") return;
  let cursor = lcd._cursor;
  const unfinished = cursor._unfinished;
  cursor._unfinished = undefined;
  if (unfinished !== undefined && unfinished._bytes === cursor._last && continuesAt(text, 0)) {
    cursor = takeBack(lcd, unfinished);
    text = unfinished._bytes + text;
  }
  const length = finishedLength(text);
  if (length > 0) {
    let finished = text.slice(0, length);
    if (joins(pointOf(characterAt(text, 0))) || endsInJoiner(cursor)) finished = withNeighbour(lcd, cursor, finished);
    cursor = draw(lcd, cursor, finished, WRAPPED);
    cursor._last = finished.slice(-LONGEST_LAST);
  }
  lcd._cursor = length < text.length ? drawUnfinished(lcd, cursor, text.slice(length)) : cursor;
  finish(lcd);
  // The next picture has to come this way too.
  if (endsInJoiner(lcd._cursor)) lcd._straightTo = -1;
}
