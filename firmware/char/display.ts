import { NOT_PLAIN, now, setBacklight } from "@platform";
import { INSTRUCTION, SENT } from "../bus/character";
import { BUSY, DATA_REGISTER, STATUS_REGISTER } from "../bus/read";
import { check, checkLevel, checkRange } from "../check";
import { repeatRecovery, stopAll, takeOver } from "../timers";
import { uses } from "../uses";
import type { CharacterDisplay, Mode, Options, Text } from "./api";
import { drawWaitingGlyphs, loadSlot, USER_SLOT } from "./cells";
import { configure } from "./configure";
import { ask, broadcast, restore, synchronise } from "./controller";
import { CLIPPED, cursorCell, draw, finish, RAW, sendControl, WRAPPED } from "./draw";
import {
  BLINK_ON,
  CGRAM_SIZE,
  CLEAR_CLOCKS,
  CLEAR_DISPLAY,
  CURSOR_ON,
  DISPLAY_ON,
  INCREMENT,
  RETURN_HOME,
  SET_CGRAM_ADDRESS,
  SET_DDRAM_ADDRESS,
  SHIFT_DISPLAY_LEFT,
  SHIFT_DISPLAY_RIGHT,
  SHIFT_ON_WRITE,
  SPACE,
} from "./instructions";
import { cellAt, cursorAt, onRing } from "./layout";
import type { Cursor, State } from "./state";

const LAST_CELL = 0xff;
const MOST_CELLS = 1e6;

function checkPlace(lcd: State, col: number, row: number): Cursor {
  return cursorAt(lcd, checkRange("row", row, 0, lcd.rows - 1), checkRange("col", col, 0, lcd._width - 1));
}

function checkBytes(name: string, values: readonly number[], most: number): number[] {
  check(typeof values === "object" && values.length <= most, name, "a list of up to " + most, values);
  return ([] as number[]).concat(values.slice()).map((value) => checkRange(name, value, 0, 0xff));
}

function showRow(lcd: State, row: number, text: string): void {
  const cols = lcd.cols;
  if (lcd._direct && !NOT_PLAIN.test(text)) {
    const cell = lcd._origins[row];
    lcd._bus.memory.set(text.padEnd(cols).slice(0, cols), cell);
    lcd._bus.flush(cell, cell + cols, 0);
  } else draw(lcd, cursorAt(lcd, row, 0), text + " ".repeat(cols), CLIPPED);
}

function rewind(lcd: State, instruction: number): void {
  broadcast(lcd, instruction, INSTRUCTION, CLEAR_CLOCKS);
  lcd._shift = 0;
  lcd._shown = [];
  lcd._cursor = cursorAt(lcd, 0);
  finish(lcd);
}

function recover(lcd: State, since?: number): void {
  synchronise(lcd, since);
  restore(lcd);
  sendControl(lcd);
}

function identify(options: Options): string {
  return String(options.bus === undefined ? options.e : options.bus.address);
}

// Fields would cost code to declare, and `configure` sets them.
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
export interface Display extends State {}

/**
 * The common calls try a short way first, and leave the rest to other functions: Espruino reads all of a function's
 * text at each call, even what it skips.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Display implements CharacterDisplay {
  constructor(options: Options) {
    const since = now();
    configure(this, options);
    if (uses("recoverEvery") || uses("stoppers")) this.stoppers = takeOver(identify(options));
    synchronise(this, since);
    this.clear();
    sendControl(this);
    if (uses("backlight") && options.backlight !== undefined) this.backlight(true);
    if (uses("recoverEvery") && options.recoverEvery !== undefined) {
      repeatRecovery(this.stoppers, options.recoverEvery, () => recover(this));
    }
  }

  print(text: Text): void {
    const cursor = this._cursor;
    if (this._direct && typeof text === "string" && cursor._col + text.length <= this.cols && !NOT_PLAIN.test(text)) {
      const cell = this._origins[cursor._row] + cursor._col;
      this._bus.memory.set(text, cell);
      this._bus.flush(cell, cell + text.length, 0);
      cursor._col += text.length;
      this._shown = [];
    } else {
      check(text !== undefined, "text", "a string or number", text);
      this._cursor = draw(this, cursor, String(text), WRAPPED);
      finish(this);
    }
  }

  show(rows: readonly Text[] | string): void {
    if (typeof rows === "string") rows = rows.split("\n");
    if (!Array.isArray(rows)) check(false, "rows", "an array", rows);
    for (let row = 0; row < this.rows; row++) {
      const text = String(rows[row] ?? "");
      if (text !== this._shown[row]) /* @__NOINLINE__ */ showRow(this, row, (this._shown[row] = text));
    }
    if (!this._direct) finish(this);
  }

  setCursor(col: number, row: number): void {
    this._cursor = checkPlace(this, col, row);
    if (uses("setMode") && !this._direct) finish(this);
  }

  write(codes: number | number[]): void {
    const bytes = checkBytes("codes", typeof codes === "number" ? [codes] : codes, MOST_CELLS);
    this._cursor = draw(this, this._cursor, bytes.map((byte) => String.fromCharCode(byte)).join(""), RAW);
    finish(this);
  }

  showAt(col: number, row: number, text: Text): void {
    draw(this, checkPlace(this, col, row), String(text), CLIPPED);
    this._shown = [];
    finish(this);
  }

  moveCursor(cols: number): void {
    const { _col: col, _row: row } = this._cursor;
    this.setCursor(onRing(this, col + checkRange("cols", cols, -MOST_CELLS, MOST_CELLS)), row);
  }

  scroll(cols: number): void {
    const turns = checkRange("cols", cols, -MOST_CELLS, MOST_CELLS);
    for (let left = Math.abs(turns) % this._width; left > 0; left--) {
      broadcast(this, turns < 0 ? SHIFT_DISPLAY_LEFT : SHIFT_DISPLAY_RIGHT, INSTRUCTION, 0);
    }
    this._shift = onRing(this, this._shift - turns);
    this._cursor = cursorAt(this, this._cursor._row, onRing(this, this._cursor._col + turns));
    this._shown = [];
    finish(this);
  }

  clear(): void {
    for (const chip of this._chips) {
      for (const base of [chip, chip + SENT]) this._bus.memory.fill(SPACE, base + SET_DDRAM_ADDRESS, base + LAST_CELL);
    }
    this._drawn = {};
    rewind(this, CLEAR_DISPLAY);
  }

  home(): void {
    rewind(this, RETURN_HOME);
  }

  setMode(mode: Mode): void {
    const bits: Record<string, number> = {
      display: DISPLAY_ON,
      cursor: CURSOR_ON,
      blink: BLINK_ON,
      rightToLeft: INCREMENT << 8,
      autoscroll: SHIFT_ON_WRITE << 8,
    };
    const expected = "true or false for " + Object.keys(bits).join(", ");
    check(typeof mode === "object" && mode !== null, "mode", expected, mode);
    // Both instructions in one number, with I/D inverted so that a set bit means true.
    let modes = this._control | ((this._entry ^ INCREMENT) << 8);
    Object.keys(mode).forEach((name) => {
      const isOn = mode[name as keyof Mode];
      check(bits[name] !== undefined && typeof isOn === "boolean", "mode", expected, mode);
      modes = isOn === true ? modes | bits[name] : modes & ~bits[name];
    });
    this._control = modes & 0xff;
    this._entry = (modes >>> 8) ^ INCREMENT;
    sendControl(this);
    finish(this);
  }

  createChar(slot: number, rows: readonly number[] | Uint8Array): void {
    slot = checkRange("slot", slot, 0, this._slots.length - 1);
    const bytes = checkBytes("rows", rows as number[], CGRAM_SIZE / this._slots.length);
    this._slots[slot] = USER_SLOT;
    // A glyph that had this slot moves out first.
    drawWaitingGlyphs(this);
    loadSlot(this, slot, bytes);
    finish(this);
  }

  backlight(level: boolean | number): void {
    const { bus, backlight } = this._options;
    const value = checkLevel(level);
    if (backlight !== undefined) setBacklight(backlight, value);
    else if (bus !== undefined) bus.light(value);
    else check(false, "backlight", "a pin", backlight);
  }

  status(): { busy: boolean; address: number } {
    const status = ask(this, cursorCell(this), STATUS_REGISTER, 1)[0];
    return { busy: status >= BUSY, address: status % BUSY };
  }

  read(col: number, row: number, count?: number): number[] {
    const start = checkPlace(this, col, row);
    const length = checkRange("count", count ?? 1, 1, this._width);
    const codes: number[] = [];
    while (codes.length < length) {
      codes.push(ask(this, cellAt(this, start._col + codes.length, start._row), DATA_REGISTER, 1)[0]);
    }
    finish(this);
    return codes;
  }

  readChar(slot: number): number[] {
    const size = CGRAM_SIZE / this._slots.length;
    const cell = SET_CGRAM_ADDRESS + checkRange("slot", slot, 0, this._slots.length - 1) * size;
    const rows = ask(this, cell, DATA_REGISTER, size);
    finish(this);
    return rows;
  }

  recover(): void {
    recover(this, now());
  }

  close(): void {
    if (uses("recoverEvery") || uses("stoppers")) stopAll(this.stoppers);
  }
}
