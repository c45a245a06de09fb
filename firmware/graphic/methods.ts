// What the driver adds to a Graphics object. As closures these would take more RAM.
import { light } from "../backlight";
import { CHIP_WIDTH, PAGES, SET_Y } from "../bus/graphic";
import { BUSY, STATUS_REGISTER } from "../bus/read";
import { check, checkRange } from "../check";
import { stopAll } from "../timers";
import { DISPLAY_OFF, DISPLAY_ON, SET_START_LINE, STATUS_OFF, STATUS_RESET } from "./instructions";
import { ask, readColumns } from "./read";
import { openBus, restore } from "./recover";
import type { State } from "./state";

export function flip(this: State, all?: boolean): void {
  if (all === true) this._bus.send(this._frame);
  else this._bus.update(this._frame);
}

export function recover(this: State, reset?: boolean): void {
  openBus(this, reset === true);
  restore(this);
}

export function setDisplay(this: State, on: boolean): void {
  check(typeof on === "boolean", "on", "true or false", on);
  this._bus.broadcast((this._power = on ? DISPLAY_ON : DISPLAY_OFF));
}

export function setStartLine(this: State, line: number): void {
  this._bus.broadcast((this._startLine = SET_START_LINE + checkRange("line", line, 0, PAGES * 8 - 1)));
}

export function backlight(this: State, level: boolean | number): void {
  light(this._options, level);
}

export function status(this: State, controller?: number): { busy: boolean; on: boolean; reset: boolean } {
  const chip = checkRange("controller", controller ?? 0, 0, this._frame.length / PAGES / CHIP_WIDTH - 1);
  // The instruction only selects the controller.
  const byte = ask(this, chip, [SET_Y], STATUS_REGISTER, 1)[0];
  return { busy: byte >= BUSY, on: (byte & STATUS_OFF) === 0, reset: (byte & STATUS_RESET) !== 0 };
}

export function read(this: State, x: number, page: number, count?: number): number[] {
  const width = this._frame.length / PAGES;
  x = checkRange("x", x, 0, width - 1);
  return readColumns(this, x, checkRange("page", page, 0, PAGES - 1), checkRange("count", count ?? 1, 1, width - x));
}

export function close(this: State): void {
  stopAll(this.stoppers);
}
