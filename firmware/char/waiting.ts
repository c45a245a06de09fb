// When the slots run out, a character shows its plain stand-in, and waits. Its cells are marked, to be drawn later.
import { createBytes, readBytes, fromCodes } from "@platform";
import { DDRAM_END } from "../bus/character";
import type { Glyph } from "../text/font";
import { spell } from "../text/utf8";
import { sendCodes } from "./send";
import { drawnCell, FREE_SLOT, heldCells, letterOf, loadSlot, spareSlot } from "./slots";
import type { State } from "./state";

/** A character up to FFH is its own mark. The others get the codes of these controls. */
const FIRST_MARK = 0x80;
const MARK_COUNT = 32;
/** With fewer to spare, it is time for the characters that have left the display to give theirs back. */
export const FEW_MARKS = 8;
/** For a character that came when there was none to spare. It keeps its stand-in until it is written again. */
export const NO_MARK = " ";

export function startWaiting(lcd: State, point: number): void {
  if (lcd._waiting === undefined) {
    lcd._waiting = { _spareMarks: "", _cells: lcd._buses.map(() => createBytes(DDRAM_END)) };
    for (let index = 0; index < MARK_COUNT; index++) lcd._waiting._spareMarks += fromCodes(FIRST_MARK + index);
  }
  lcd._straightTo = -1;
  const waiting = lcd._waiting;
  const marks = (lcd._marks = lcd._marks ?? {});
  if (marks[point] !== undefined) return;
  marks[point] = point > 0xff ? (waiting._spareMarks + NO_MARK)[0] : fromCodes(point);
  if (point > 0xff) waiting._spareMarks = waiting._spareMarks.slice(1);
}

/** Replaces a cell and its mark. Its place counts as in `heldCells`. */
export function replaceCell(lcd: State, place: number, cell: string, mark: string): void {
  const chip = Math.floor(place / DDRAM_END);
  sendCodes(lcd._buses[chip], place % DDRAM_END, cell);
  if (lcd._waiting !== undefined) lcd._waiting._cells[chip].set(mark, place % DDRAM_END);
}

/** Does so at each place where `memory` has `sought`. */
function replaceCells(lcd: State, memory: string, sought: string, cell: string, mark: string): void {
  for (let at = memory.indexOf(sought); at >= 0; at = memory.indexOf(sought, at + 1)) replaceCell(lcd, at, cell, mark);
}

/** Makes the cells that show a slot's glyph wait for another slot. */
export function evict(lcd: State, slot: number): void {
  const point = lcd._slots[slot];
  if (point <= FREE_SLOT) return;
  startWaiting(lcd, point);
  replaceCells(lcd, heldCells(lcd), drawnCell(lcd, slot), (letterOf(lcd, point) as Glyph).plain, lcd._marks![point]!);
}

/**
 * Gives the slots that have come free to the waiting characters, in the order of their first cells. It runs after a
 * text is written, so a slot is loaded only once its old glyph has left the display.
 */
export function serveWaiting(lcd: State): void {
  const waiting = lcd._waiting!;
  const marks = lcd._marks!;
  const marked = waiting._cells.map((cells) => readBytes(cells, 0, DDRAM_END)).join("");
  const queue = Object.keys(marks)
    .filter((key) => marks[+key]!.length === 1)
    .map((key) => ({ _point: +key, _at: marks[+key] === NO_MARK ? -1 : marked.indexOf(marks[+key]!) }))
    .sort((a, b) => a._at - b._at);
  let slot = spareSlot(lcd, "");
  for (const { _point: point, _at: at } of queue) {
    const mark = marks[point]!;
    if (at >= 0) {
      if (slot < 0) return;
      loadSlot(lcd, slot, point, (letterOf(lcd, point) as Glyph).rows);
      replaceCells(lcd, marked, mark, drawnCell(lcd, slot), NO_MARK);
    }
    for (const bus of lcd._buses) bus.define(spell(point), at >= 0 ? drawnCell(lcd, slot) : undefined);
    if (point > 0xff && mark !== NO_MARK) waiting._spareMarks += mark;
    delete marks[point];
    if (at >= 0) slot = spareSlot(lcd, "");
  }
  lcd._waiting = undefined;
}
