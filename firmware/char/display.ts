import { now, setBacklight } from "@platform";
import { UNKNOWN } from "../bus/alphabet";
import { DDRAM_END } from "../bus/character";
import { check, checkLevel } from "../check";
import { stopAll } from "../timers";
import type { CharacterDisplay, Mode, Text } from "./api";
import { checkCols, checkPlace, toText } from "./arguments";
import { encodeNewRow } from "./cells";
import { createChar, writeCodes } from "./codes";
import { CLIPPED, draw, finish, PADDED, rewind, WRAPPED } from "./draw";
import { CLEAR_DISPLAY, RETURN_HOME } from "./instructions";
import { cursorAt } from "./layout";
import { changeMode, onRing, shift } from "./modes";
import { readCodes, readSlot, readStatus } from "./read";
import { recover } from "./recover";
import type { State } from "./state";

function showRow(lcd: State, row: number, text: string): void {
  const start = lcd._rows[row];
  lcd._shown[row] = text;
  if (lcd._straightTo > 0 && (start._bus.encode(text) !== UNKNOWN || encodeNewRow(lcd, start._bus, text))) {
    start._bus.update(start._address, 0, lcd.cols);
  } else draw(lcd, cursorAt(lcd, row, 0), text, PADDED);
}

// Fields would cost code to declare, and `connect` sets them.
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
export interface Display extends State {}

/**
 * All text is written in two steps: a bus encodes it, and then updates DDRAM. Where that is not all, because the text
 * is not one straight run, `draw` takes the same steps with the rest of the work around them.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Display implements CharacterDisplay {
  show(rows: readonly Text[] | string): void {
    if (!Array.isArray(rows)) rows = toText(rows).split("\n");
    for (let row = 0; row < this.rows; row++) {
      const text = "" + (rows[row] ?? "");
      if (text !== this._shown[row]) /* @__NOINLINE__ */ showRow(this, row, text);
    }
    if (this._straightTo < 0) finish(this);
  }

  print(text: Text): void {
    if (typeof text !== "string") text = toText(text);
    const cursor = this._cursor;
    const row = this._rows[cursor._row];
    const count = row._bus.encode(text);
    this._shown = [];
    if (count > 0 && cursor._col + count <= this._straightTo) {
      row._bus.update(row._address + cursor._col, 0, count);
      cursor._col += count;
    } else {
      this._cursor = draw(this, cursor, text, WRAPPED);
      finish(this);
    }
  }

  setCursor(col: number, row: number): void {
    if (
      typeof col === "number" &&
      typeof row === "number" &&
      col >= 0 &&
      col < this._straightTo &&
      this._rows[row] !== undefined
    ) {
      this._cursor = { _col: col >>> 0, _row: row, _edge: this.cols };
    } else {
      this._cursor = checkPlace(this, col, row);
      finish(this);
    }
  }

  showAt(col: number, row: number, text: Text): void {
    const place = checkPlace(this, col, row);
    if (typeof text !== "string") text = toText(text);
    const start = this._rows[place._row];
    const width = Math.min(this._straightTo - place._col, start._bus.encode(text));
    this._shown = [];
    if (width > 0) start._bus.update(start._address + place._col, 0, width);
    else {
      draw(this, place, text, CLIPPED);
      finish(this);
    }
  }

  clear(): void {
    for (const bus of this._buses) bus.remember(0, " ".repeat(DDRAM_END));
    if (this._waiting !== undefined) for (const marks of this._waiting._cells) marks.fill(0, 0, DDRAM_END);
    rewind(this, CLEAR_DISPLAY);
  }

  home(): void {
    rewind(this, RETURN_HOME);
  }

  write(codes: number | number[]): void {
    writeCodes(this, codes);
  }

  moveCursor(cols: number): void {
    const { _col: col, _row: row } = this._cursor;
    this.setCursor(onRing(this, col + checkCols(cols)), row);
  }

  scroll(cols: number): void {
    shift(this, checkCols(cols));
    this._shown = [];
    this._straightTo = -1;
    this.moveCursor(cols);
  }

  setMode(mode: Mode): void {
    changeMode(this, mode);
    finish(this);
  }

  createChar(slot: number, rows: readonly number[] | Uint8Array): void {
    createChar(this, slot, rows as number[]);
  }

  backlight(level: boolean | number): void {
    const { bus, backlight } = this._options;
    const value = checkLevel(level);
    if (backlight !== undefined) setBacklight(backlight, value);
    else if (bus !== undefined) bus.light(value);
    else check(false, "backlight", "a pin", backlight);
  }

  status(): { busy: boolean; address: number } {
    return readStatus(this);
  }

  read(col: number, row: number, count?: number): number[] {
    return readCodes(this, checkPlace(this, col, row), count ?? 1);
  }

  readChar(slot: number): number[] {
    return readSlot(this, slot);
  }

  recover(): void {
    recover(this, now());
  }

  close(): void {
    stopAll(this.stoppers);
  }
}
