// Raw codes, and the program's own characters.
import { fromCodes } from "@platform";
import type { Picture } from "../canvas";
import { check, checkRange } from "../check";
import { finish, place, WRAPPED } from "./draw";
import { CGRAM_SIZE } from "./instructions";
import { forgetShown } from "./layout";
import { sendCodes } from "./send";
import { loadSlot, USER_SLOT } from "./slots";
import type { State } from "./state";
import { evict } from "./waiting";

const MOST_CODES = 1e6;

function checkBytes(name: string, values: readonly number[], most: number): string {
  check(typeof (values ?? 0) === "object" && values.length <= most, name, "a list of up to " + most, values);
  const list = ([] as number[]).concat(values.slice());
  return list.map((value) => fromCodes(checkRange(name, value, 0, 0xff))).join("");
}

export function writeCodes(lcd: State, codes: number | number[]): void {
  const cells = checkBytes("codes", typeof codes === "number" ? [codes] : codes, MOST_CODES);
  lcd._cursor = place(
    lcd,
    lcd._cursor,
    cells.length,
    WRAPPED,
    (bus, address, from, width) => sendCodes(bus, address, cells.slice(from, from + width)),
    "",
  );
  forgetShown(lcd);
  finish(lcd);
}

export function createChar(lcd: State, slot: number, rows: readonly number[] & Partial<Picture>): void {
  slot = checkRange("slot", slot, 0, lcd._slots.length - 1);
  if (typeof (rows ?? 0) === "object" && rows.width !== undefined) {
    // The build gives a picture rows only if it fits a cell.
    check(rows.rows !== undefined, "picture", "5x8 dots at most", rows.width + "x" + rows.height);
    rows = rows.rows!;
  }
  const bytes = checkBytes("rows", rows, CGRAM_SIZE / lcd._slots.length);
  evict(lcd, slot);
  loadSlot(lcd, slot, USER_SLOT, bytes);
  finish(lcd);
}
