// The slots of CGRAM, in which the driver draws what the ROM lacks.
import { fromCodes } from "@platform";
import { findLetter, type Letter } from "../text/font";
import { GLYPH_ROWS } from "../text/font-layout";
import { spell } from "../text/utf8";
import { SET_CGRAM_ADDRESS } from "./instructions";
import type { State } from "./state";

export const FREE_SLOT = 0;
export const USER_SLOT = -1;
export const SLOT_COUNT = 8;
/** Codes 8-15 show the same slots as 0-7 do. Drawn glyphs use them, which tells their cells from the program's own. */
const DRAWN_CODES = 8;

export function drawnCell(lcd: State, slot: number): string {
  return fromCodes(DRAWN_CODES + slot * lcd._slotStride);
}

export function letterOf(lcd: State, point: number): Letter {
  return (lcd.glyphs ?? {})[point] ?? findLetter(point);
}

/** What DDRAM holds, one controller after another. */
export function heldCells(lcd: State): string {
  return lcd._buses.map((bus) => bus.held()).join("");
}

/** A slot that was never used, or else one whose glyph is neither in DDRAM nor in the coming text. -1 if there is none. */
export function spareSlot(lcd: State, text: string): number {
  const free = lcd._slots.indexOf(FREE_SLOT);
  if (free >= 0) return free;
  const { _unfinished: unfinished } = lcd._cursor;
  const held = heldCells(lcd) + (unfinished === undefined ? "" : unfinished._covered);
  return lcd._slots.findIndex(
    (point, slot) => !held.includes(drawnCell(lcd, slot)) && point !== USER_SLOT && !text.includes(spell(point)),
  );
}

/** Gives a slot to a code point, or to the program. The alphabets forget the character that had it. */
export function loadSlot(lcd: State, slot: number, owner: number, rows: string): void {
  const size = GLYPH_ROWS * lcd._slotStride;
  const before = lcd._slots[slot];
  lcd._slots[slot] = owner;
  lcd._cgram.set((rows = rows.padEnd(size, "\0")), slot * size);
  for (const bus of lcd._buses) {
    if (before > FREE_SLOT) bus.define(spell(before), undefined);
    bus.data(rows, SET_CGRAM_ADDRESS + slot * size);
  }
}
