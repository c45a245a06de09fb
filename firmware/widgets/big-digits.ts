import type { CharacterDisplay, Text } from "../char/api";
import { check, checkRange } from "../check";
import { defineShape, FULL_BLOCK } from "./shapes";

const CHARACTERS = "0123456789 -.:";
/** Each character's upper and lower cells: # is a block, ^ a bar on top, _ a bar below, and = both bars. */
const HALVES = [
  "#^#,^# ,==#,==#,#_#,#==,#==,^^#,#=#,#=#,   ,___, ,.",
  "#_#,_#_,#__,__#,  #,__#,#_#,  #,#_#,__#,   ,   ,.,.",
];
/** The numbers below are the bar graph's. */
const FIRST_SHAPE = 5;

/** Draws digits, spaces, `-`, `.` and `:` two rows tall, and returns how many columns they take. A digit takes four. */
export function bigDigits(lcd: CharacterDisplay, col: number, row: number, value: Text): number {
  check(lcd.rows > 1, "lcd", "two rows or more", lcd.rows);
  checkRange("row", row, 0, lcd.rows - 2);
  const places = String(value)
    .split("")
    .map((character) => CHARACTERS.indexOf(character));
  check(!places.includes(-1), "value", "digits, spaces and - . :", value);
  const shapes: Record<string, string | undefined> = {
    "#": FULL_BLOCK,
    "^": defineShape(lcd, FIRST_SHAPE, [31, 31, 0, 0, 0, 0, 0, 0], "-"),
    _: defineShape(lcd, FIRST_SHAPE + 1, [0, 0, 0, 0, 0, 0, 31, 31], "_"),
    "=": defineShape(lcd, FIRST_SHAPE + 2, [31, 31, 0, 0, 0, 0, 31, 31], "="),
  };
  let width = 0;
  HALVES.forEach((half, line) => {
    const patterns = half.split(",");
    let cells = "";
    // A point or a colon takes the place of the gap before it.
    for (const place of places) {
      const pattern = patterns[place];
      cells = pattern.length > 1 ? cells + pattern + " " : cells.slice(0, -1) + pattern;
    }
    width = cells.length;
    const drawn = cells.split("").map((cell) => shapes[cell] ?? cell);
    lcd.showAt(col, row + line, drawn.join(""));
  });
  return width;
}
