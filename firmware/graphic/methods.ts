import { setBacklight } from "@platform";
import { ALL_CHIPS, CHANGES, CHIP_WIDTH, EVERYTHING, LAST_FRAME, PAGES, SET_Y } from "../bus/graphic";
import { BUSY, STATUS_REGISTER } from "../bus/read";
import { check, checkLevel, checkRange } from "../check";
import { uses } from "../uses";
import {
  ask,
  DISPLAY_OFF,
  DISPLAY_ON,
  openBus,
  readColumns,
  restore,
  SET_START_LINE,
  STATUS_OFF,
  STATUS_RESET,
  type State,
} from "./controller";

function flip(this: State, all?: boolean): void {
  this._bus.flush(this._frame, all === true ? EVERYTHING : CHANGES);
}

function recover(this: State, reset?: boolean): void {
  openBus(this, reset === true);
  restore(this, LAST_FRAME);
}

function setDisplay(this: State, on: boolean): void {
  check(typeof on === "boolean", "on", "true or false", on);
  this._bus.send((this._power = on ? DISPLAY_ON : DISPLAY_OFF), ALL_CHIPS);
}

function setStartLine(this: State, line: number): void {
  this._bus.send((this._startLine = SET_START_LINE + checkRange("line", line, 0, PAGES * 8 - 1)), ALL_CHIPS);
}

function backlight(this: State, level: boolean | number): void {
  const pin = this._options.backlight;
  check(pin !== undefined, "backlight", "a pin", pin);
  setBacklight(pin!, checkLevel(level));
}

function status(this: State, controller?: number): { busy: boolean; on: boolean; reset: boolean } {
  const chip = checkRange("controller", controller ?? 0, 0, this._options.cs.length - 1);
  // The instruction only selects the controller.
  const byte = ask(this, chip, [SET_Y], STATUS_REGISTER, 1)[0];
  return { busy: byte >= BUSY, on: (byte & STATUS_OFF) === 0, reset: (byte & STATUS_RESET) !== 0 };
}

function read(this: State, x: number, page: number, count?: number): number[] {
  const width = this._options.cs.length * CHIP_WIDTH;
  x = checkRange("x", x, 0, width - 1);
  return readColumns(this, x, checkRange("page", page, 0, PAGES - 1), checkRange("count", count ?? 1, 1, width - x));
}

/** They are no closures, which would keep `connect`'s variables in RAM. */
export function addMethods(g: State): void {
  g.flip = flip;
  if (uses("recover")) g.recover = recover;
  if (uses("setDisplay")) {
    g._power = DISPLAY_ON;
    g.setDisplay = setDisplay;
  }
  if (uses("setStartLine")) {
    g._startLine = SET_START_LINE;
    g.setStartLine = setStartLine;
  }
  if (uses("backlight")) g.backlight = backlight;
  if (uses("status")) g.status = status;
  if (uses("read")) g.read = read;
}
