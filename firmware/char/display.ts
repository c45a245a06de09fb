import { isList, now } from "@platform";
import { light } from "../backlight";
import { DDRAM_END } from "../bus/character";
import { toText } from "../text/values";
import { stopAll } from "../timers";
import type { CharacterDisplay, Field, Mode, Text } from "./api";
import { checkCols, checkPlace } from "./arguments";
import { cellByCell } from "./cells";
import { createChar, writeCodes } from "./codes";
import { CLIPPED, draw, finish, rewind, showRow } from "./draw";
import { showField } from "./field";
import { CLEAR_DISPLAY, RETURN_HOME } from "./instructions";
import { forgetShown } from "./layout";
import { changeMode, onRing, shift } from "./modes";
import { printOn } from "./print";
import { readCodes, readSlot, readStatus } from "./read";
import { recover } from "./recover";
import type { State } from "./state";

// Fields would cost code to declare, and `connect` sets them.
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
export interface Display extends State {}

/**
 * All text is written in two steps: a bus encodes it, and then updates DDRAM. Where that is not all, because the text
 * is not one straight run, `draw` takes the same steps with the rest of the work around them.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Display implements CharacterDisplay {
  show(rows: readonly Text[] | Text): void {
    if (!isList(rows)) rows = toText(rows).split("\n");
    for (const row of this._rows) {
      let text = ((rows as Text[])[row._number] ?? "") as string;
      if (typeof text !== "string") text = toText(text);
      if (text !== row._shown) {
        if (row._bus.encode((row._shown = text)) < 0 || this._straightTo < 0) showRow(this, row, text);
        else row._bus.update(row._address, 0, this._straightTo);
      }
    }
  }

  print(text: Text): void {
    if (typeof text !== "string") text = toText(text);
    const cursor = this._cursor;
    const row = cursor._row;
    const count = row._bus.encode(text);
    if (count > 0 && cursor._col + count <= this._straightTo) {
      row._bus.update(row._address + cursor._col, 0, count);
      row._shown = undefined;
      cursor._col += count;
      cursor._last = text;
    } else printOn(this, text);
  }

  setCursor(col: number, row: number): void {
    if (
      typeof col === "number" &&
      typeof row === "number" &&
      col >= 0 &&
      col < this._straightTo &&
      this._rows[row] !== undefined
    ) {
      this._cursor = { _col: col >>> 0, _row: this._rows[row], _edge: this.cols };
    } else {
      this._cursor = checkPlace(this, col, row);
      finish(this);
    }
  }

  showAt(col: number, row: number, text: Text, field?: Field): void {
    if (typeof text !== "string") text = toText(text);
    if (typeof (field ?? 0) === "object") return showField(this, col, row, text, field!);
    const start =
      typeof col === "number" && typeof row === "number" && col >= 0 && col < this.cols ? this._rows[row] : undefined;
    const width = start === undefined ? 0 : Math.min(start._bus.encode(text), this._straightTo - (col >>> 0));
    if (width > 0) {
      start!._bus.update(start!._address + (col >>> 0), 0, width);
      start!._shown = undefined;
    } else {
      draw(this, checkPlace(this, col, row), text, CLIPPED);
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
    this.setCursor(onRing(this, col + checkCols(cols)), row._number);
  }

  scroll(cols: number): void {
    shift(this, checkCols(cols));
    forgetShown(this);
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
    light(this._options, level);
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

  cellByCell(text: string): string {
    // Without marks, each character that the display knows takes one cell.
    return this._marks === undefined && this._buses[0].encode(text) >= 0 ? text : cellByCell(text);
  }
}
