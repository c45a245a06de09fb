// The cursor, the direction of writing, and the shift.
import { check } from "../check";
import type { Mode } from "./api";
import {
  BLINK_ON,
  CURSOR_ON,
  CURSOR_VISIBLE,
  DISPLAY_ON,
  SET_DDRAM_ADDRESS,
  SHIFT_DISPLAY_LEFT,
  SHIFT_DISPLAY_RIGHT,
} from "./instructions";
import { addressAt, cursorAt, wrapped } from "./layout";
import { broadcast } from "./send";
import type { Cursor, State } from "./state";

/** Brings any whole number within a line. */
export function onRing(lcd: State, position: number): number {
  return ((position % lcd._lineLength) + lcd._lineLength) % lcd._lineLength;
}

/** Moves the text right, or left if negative. */
export function shift(lcd: State, cols: number): void {
  for (let left = Math.abs(cols) % lcd._lineLength; left > 0; left--) {
    broadcast(lcd, cols < 0 ? SHIFT_DISPLAY_LEFT : SHIFT_DISPLAY_RIGHT);
  }
  lcd._shift = onRing(lcd, lcd._shift - cols);
}

/** Follows a character that was printed from right to left, or with autoscroll. Returns the new cursor. */
export function stepByMode(lcd: State, cursor: Cursor): Cursor {
  if (lcd._autoscrolls !== true) return cursorAt(lcd, cursor._row._number, cursor._col - 1);
  shift(lcd, lcd._isRightToLeft === true ? 1 : -1);
  return cursor;
}

/** Puts the cursor where the next character goes. Of two controllers, only the one that has it shows it. */
export function sendDisplayControl(lcd: State): void {
  const cursor = wrapped(lcd, lcd._cursor);
  const own = cursor._row._bus;
  own.command(SET_DDRAM_ADDRESS + addressAt(lcd, cursor._col, cursor._row));
  for (const bus of lcd._buses) bus.command(bus === own ? lcd._displayControl : lcd._displayControl & ~CURSOR_VISIBLE);
}

export function changeMode(lcd: State, mode: Mode): void {
  const names = ["display", "cursor", "blink", "rightToLeft", "autoscroll"];
  const checkMode = (ok: boolean): void => check(ok, "mode", "true or false for " + names.join(", "), mode);
  checkMode(typeof (mode ?? 0) === "object");
  for (const name of Object.keys(mode))
    checkMode(names.includes(name) && typeof mode[name as keyof Mode] === "boolean");
  const turn = (bit: number, isOn: boolean | undefined): void => {
    if (isOn !== undefined) lcd._displayControl = isOn ? lcd._displayControl | bit : lcd._displayControl & ~bit;
  };
  turn(DISPLAY_ON, mode.display);
  turn(CURSOR_ON, mode.cursor);
  turn(BLINK_ON, mode.blink);
  lcd._isRightToLeft = mode.rightToLeft ?? lcd._isRightToLeft;
  lcd._autoscrolls = mode.autoscroll ?? lcd._autoscrolls;
  lcd._cursor._last = undefined;
  sendDisplayControl(lcd);
}
