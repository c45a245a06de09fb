import { LOOK_ALIKE_CODES, STAND_INS } from "@packed";
import { unpack } from "@platform";
import { findGlyph, GLYPH_ROWS, type Glyph } from "../text/font";
import { findCode } from "../text/table";
import { uses } from "../uses";
import { CGRAM_SIZE, SET_CGRAM_ADDRESS, SPACE } from "./instructions";
import type { State } from "./state";

export const FREE_SLOT = 0;
export const USER_SLOT = -1;
/** The codes below this one show CGRAM. */
export const CGRAM_CODES = 8;
const QUESTION_MARK = 0x3f;

/** The code that shows a character beyond plain ASCII, or -1 while there is none. */
export function codeOf(lcd: State, point: number): number {
  const slot = point < lcd._slots.length ? point : lcd._slots.indexOf(point);
  return slot < 0 ? findCode(lcd._rom + unpack(LOOK_ALIKE_CODES), point) : slot * lcd._slotStride;
}

export function loadSlot(lcd: State, slot: number, rows: readonly number[]): void {
  const size = (CGRAM_SIZE / CGRAM_CODES) * lcd._slotStride;
  for (const chip of lcd._chips) {
    const cell = chip + SET_CGRAM_ADDRESS + slot * size;
    lcd._bus.memory.fill(0, cell, cell + size).set(rows, cell);
    lcd._bus.flush(cell, cell + size, 1);
  }
}

/**
 * Gives a glyph to each cell that waits for one. It runs after the text is written, so a slot is loaded only once its
 * old glyph has left the display. A cell that gets no slot shows a plain letter, and waits on.
 */
export function drawWaitingGlyphs(lcd: State): void {
  const { _slots: slots, _drawn: drawn, _bus: bus } = lcd;
  const wanted = Object.values(drawn);
  lcd._waiting = false;
  for (const key of Object.keys(drawn)) {
    const cell = Number(key);
    const point = drawn[cell];
    let code = bus.memory[cell];
    let slot = slots.indexOf(point);
    if (slot < 0) {
      slot = slots.indexOf(FREE_SLOT);
      if (slot < 0) slot = slots.findIndex((held) => held !== USER_SLOT && !wanted.includes(held));
      if (slot >= 0 || code <= SPACE) {
        const own: Glyph | undefined = uses("glyphs") ? (lcd.glyphs ?? {})[point] : undefined;
        const glyph = own ?? /* @__NOINLINE__ */ findGlyph(point, STAND_INS);
        if (glyph === undefined) {
          code = QUESTION_MARK;
          slot = -1;
          delete drawn[cell];
        } else if (slot < 0) code = glyph[GLYPH_ROWS];
        else {
          slots[slot] = point;
          loadSlot(lcd, slot, glyph.slice(0, GLYPH_ROWS));
        }
      }
    }
    if (slot < 0) lcd._waiting = true;
    bus.memory[cell] = slot < 0 ? code : slot * lcd._slotStride;
    bus.flush(cell, cell + 1, 0);
  }
}
