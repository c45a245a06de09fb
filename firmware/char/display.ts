import { describe, drivePins, now, setBacklight, wait } from "@platform";
import { CHIP_MEMORY, INSTRUCTION } from "../bus/character";
import { BUSY, checkPresence, DATA_REGISTER, STATUS_REGISTER } from "../bus/read";
import { check, checkLevel, checkRange } from "../check";
import type { PinLike } from "../pin";
import { repeatRecovery, stopAll, takeOver } from "../timers";
import { uses } from "../uses";
import type { CharacterDisplay, Mode, Options, Text } from "./api";
import { evict, loadSlot } from "./cells";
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
  POWER_ON_US,
  RETURN_HOME,
  SET_CGRAM_ADDRESS,
  SHOWING,
  SET_DDRAM_ADDRESS,
  SHIFT_DISPLAY_LEFT,
  SHIFT_DISPLAY_RIGHT,
  SHIFT_ON_WRITE,
  SPACE,
} from "./instructions";
import { cellAt, cursorAt, onRing } from "./layout";
import type { Cursor, State } from "./state";

const TOO_LONG = 99;
const MOST_CELLS = 1e6;

function toText(text: unknown): string {
  check(typeof text === "string" || typeof text === "number", "text", "a string or number", text);
  return String(text);
}

function checkPlace(lcd: State, col: number, row: number): Cursor {
  return cursorAt(lcd, checkRange("row", row, 0, lcd.rows - 1), checkRange("col", col, 0, lcd._width - 1));
}

function setCursorSlowly(lcd: State, col: number, row: number): void {
  lcd._cursor = checkPlace(lcd, col, row);
  if (uses("setMode")) finish(lcd);
}

function checkBytes(name: string, values: readonly number[], most: number): number[] {
  check(typeof (values ?? 0) === "object" && values.length <= most, name, "a list of up to " + most, values);
  return ([] as number[]).concat(values.slice()).map((value) => checkRange(name, value, 0, 0xff));
}

function showRow(lcd: State, row: number, text: string): void {
  lcd._shown[row] = text;
  if (lcd._directTo < 0 || !lcd._bus.write(lcd._origins[row], text, lcd.cols)) {
    draw(lcd, cursorAt(lcd, row, 0), text + " ".repeat(lcd.cols), CLIPPED);
  }
}

function rewind(lcd: State, instruction: number): void {
  broadcast(lcd, instruction, INSTRUCTION, CLEAR_CLOCKS);
  lcd._shift = 0;
  lcd._shown = [];
  lcd._cursor = cursorAt(lcd, 0);
  finish(lcd);
}

function recover(lcd: State, since?: number): void {
  synchronise(lcd, true, since);
  restore(lcd);
  if (uses("setMode")) sendControl(lcd);
  else broadcast(lcd, SHOWING, INSTRUCTION, 0);
}

function identify(options: Options): string {
  return describe(options.bus === undefined ? options.e : options.bus.address);
}

// Fields would cost code to declare, and `configure` sets them.
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
interface Display extends State {}

/**
 * The common calls try a short way first, and leave the rest to other functions: Espruino reads all of a function's
 * text at each call, even what it skips.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
class Display implements CharacterDisplay {
  print(text: Text): void {
    const cursor = this._cursor;
    const length = typeof text === "string" ? text.length : TOO_LONG;
    const end = cursor._col + length;
    if (end <= this._directTo && this._bus.write(this._origins[cursor._row] + cursor._col, text as string, length)) {
      cursor._col = end;
      this._shown = [];
    } else {
      this._cursor = draw(this, cursor, toText(text), WRAPPED);
      finish(this);
    }
  }

  show(rows: readonly Text[] | string): void {
    if (!Array.isArray(rows)) rows = toText(rows).split("\n");
    for (let row = 0; row < this.rows; row++) {
      const text = "" + (rows[row] ?? "");
      if (text !== this._shown[row]) /* @__NOINLINE__ */ showRow(this, row, text);
    }
    if (this._directTo < 0) finish(this);
  }

  setCursor(col: number, row: number): void {
    if (
      typeof col === "number" &&
      col >= 0 &&
      col < this._directTo &&
      typeof row === "number" &&
      this._origins[row] !== undefined
    ) {
      this._cursor = { _col: col >>> 0, _row: row, _edge: this.cols };
    } else {
      /* @__NOINLINE__ */ setCursorSlowly(this, col, row);
    }
  }

  write(codes: number | number[]): void {
    const bytes = checkBytes("codes", typeof codes === "number" ? [codes] : codes, MOST_CELLS);
    this._cursor = draw(this, this._cursor, bytes.map((byte) => String.fromCharCode(byte)).join(""), RAW);
    finish(this);
  }

  showAt(col: number, row: number, text: Text): void {
    draw(this, checkPlace(this, col, row), toText(text), CLIPPED);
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
    for (const chip of this._chips) this._bus.memory.fill(SPACE, chip + SET_DDRAM_ADDRESS, chip + CHIP_MEMORY);
    this._waiting = undefined;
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
    // A glyph that had this slot moves out first.
    evict(this, slot);
    finish(this);
    loadSlot(this, slot, bytes);
    if (uses("setMode")) finish(this);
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

/** Returns with the display ready and blank. */
export function connect(options: Options): CharacterDisplay {
  const lcd = new Display();
  const since = now();
  configure(lcd, options);
  if (uses("recoverEvery") || uses("stoppers")) lcd.stoppers = takeOver(identify(options));
  // E goes first: while it floats, any change on the bus may be taken as a byte.
  // R/W goes last: Espruino's concat stops at an undefined argument.
  drivePins(([] as unknown[]).concat(options.e, options.data, options.rs, options.rw), 0);
  if (uses("rw") && options.rw !== undefined) {
    wait(POWER_ON_US, since);
    checkPresence(options, ([] as PinLike[]).concat(options.e!)[0]);
  }
  synchronise(lcd, false, since);
  lcd.clear();
  broadcast(lcd, SHOWING, INSTRUCTION, 0);
  if (uses("backlight") && options.backlight !== undefined) lcd.backlight(true);
  if (uses("recoverEvery") && options.recoverEvery !== undefined) {
    repeatRecovery(lcd.stoppers, options.recoverEvery, () => recover(lcd));
  }
  return lcd;
}
