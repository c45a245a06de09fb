import type { CharacterDisplay } from "../char/api";
import type { State } from "../char/state";

/** Shapes are characters from Unicode's private use area, so they share CGRAM with the text as any other does. */
const FIRST_POINT = 0xe000;

export const FULL_BLOCK = String.fromCharCode(0xe2, 0x96, 0x88);

/** A shape's character, in UTF-8. */
export function shape(number: number): string {
  return String.fromCharCode(0xee, 0x80 + (number >>> 6), 0x80 + (number & 0x3f));
}

export function hasShape(lcd: CharacterDisplay, number: number): boolean {
  return ((lcd as unknown as State).glyphs ?? {})[FIRST_POINT + number] !== undefined;
}

/** Teaches a display a shape. `plain` stands in for it while there is no slot. */
export function defineShape(lcd: CharacterDisplay, number: number, rows: number[], plain: string): void {
  const state = lcd as unknown as State;
  state.glyphs = state.glyphs ?? {};
  state.glyphs[FIRST_POINT + number] = { rows: rows.map((row) => String.fromCharCode(row)).join(""), plain };
}
