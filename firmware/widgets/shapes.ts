import type { CharacterDisplay } from "../char/api";
import type { State } from "../char/state";

/** Shapes are characters from Unicode's private use area, so they share CGRAM with the text as any other does. */
const FIRST_POINT = 0xe000;

export const FULL_BLOCK = String.fromCharCode(0xe2, 0x96, 0x88);

/** Teaches a display a shape, and returns its character in UTF-8. */
export function defineShape(lcd: CharacterDisplay, number: number, rows: number[], standIn: string): string {
  const state = lcd as unknown as State;
  state.glyphs = state.glyphs ?? {};
  state.glyphs[FIRST_POINT + number] = rows.concat(standIn.charCodeAt(0));
  return String.fromCharCode(0xee, 0x80, 0x80 + number);
}
