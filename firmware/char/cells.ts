import { STAND_INS } from "@packed";
import { readBytes } from "@platform";
import { CODES, FORCED } from "../bus/character";
import { findGlyph, type Glyph } from "../text/font";
import { GLYPH_ROWS } from "../text/font-layout";
import { uses } from "../uses";
import { CGRAM_SIZE, SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS, SPACE } from "./instructions";
import type { State } from "./state";

export const FREE_SLOT = 0;
export const USER_SLOT = -1;
export const SLOT_COUNT = 8;
/** Codes 8-15 show the same slots as 0-7 do. Drawn glyphs use them, which tells their cells from the program's own. */
export const DRAWN_CODES = 8;
const NO_SLOT = -1;
const NO_GLYPH = -2;
const DDRAM_CELLS = 0x80;
const QUESTION_MARK = 0x3f;

export function loadSlot(lcd: State, slot: number, rows: readonly number[]): void {
  const size = (CGRAM_SIZE / SLOT_COUNT) * lcd._slotStride;
  const bytes = rows.map((row) => String.fromCharCode(row)).join("");
  for (const chip of lcd._chips) {
    lcd._bus.write(FORCED + chip + SET_CGRAM_ADDRESS + slot * size, bytes.padEnd(size, "\0"), size);
  }
}

/** Makes each cell that shows a drawn glyph from this slot wait for another. */
export function evict(lcd: State, slot: number): void {
  const point = lcd._slots[slot];
  for (const chip of point > FREE_SLOT ? lcd._chips : []) {
    for (let cell = chip + SET_DDRAM_ADDRESS; cell < chip + SET_DDRAM_ADDRESS + DDRAM_CELLS; cell++) {
      if (lcd._bus.memory[cell] === DRAWN_CODES + slot * lcd._slotStride)
        (lcd._waiting = lcd._waiting ?? {})[cell] = point;
    }
  }
  lcd._slots[slot] = USER_SLOT;
}

/**
 * Gives a glyph to each cell that waits for one. It runs after the text is written, so a slot is loaded only once its
 * old glyph has left the display. A cell that gets no slot shows a plain letter, and waits on.
 */
export function drawWaitingGlyphs(lcd: State): void {
  const { _slots: slots, _bus: bus } = lcd;
  const waiting = lcd._waiting ?? {};
  const points = Object.values(waiting);
  const shown = lcd._chips
    .map((chip) => /* @__INLINE__ */ readBytes(bus.memory, chip + SET_DDRAM_ADDRESS, DDRAM_CELLS))
    .join("");
  let spare = 0;
  lcd._waiting = undefined;
  // Each runtime lists keys in an order of its own.
  for (const cell of Object.keys(waiting)
    .map((key) => +key)
    .sort((a, b) => a - b)) {
    const point = waiting[cell];
    let code = bus.memory[cell];
    let slot = slots.indexOf(point);
    if (slot < 0) {
      slot = slots.indexOf(FREE_SLOT);
      if (slot < 0 && spare >= 0) {
        slot = spare = slots.findIndex(
          (held, index) =>
            held > FREE_SLOT &&
            !points.includes(held) &&
            !shown.includes(String.fromCharCode(DRAWN_CODES + index * lcd._slotStride)),
        );
      }
      if (slot >= 0 || code <= SPACE) {
        const own: Glyph | undefined = uses("glyphs") ? (lcd.glyphs ?? {})[point] : undefined;
        const glyph = own ?? findGlyph(point, STAND_INS);
        code = glyph === undefined ? QUESTION_MARK : glyph[GLYPH_ROWS];
        if (glyph === undefined) slot = NO_GLYPH;
        else if (slot >= 0) {
          slots[slot] = point;
          loadSlot(lcd, slot, glyph.slice(0, GLYPH_ROWS));
        }
      }
    }
    if (slot === NO_SLOT) (lcd._waiting = lcd._waiting ?? ({} as Record<number, number>))[cell] = point;
    bus.write(CODES + cell, String.fromCharCode(slot < 0 ? code : DRAWN_CODES + slot * lcd._slotStride), 1);
  }
}
