import type { CharacterDisplay, Text } from "../char/api";
import { check, checkRange } from "../check";
import { PLACEHOLDER, toText } from "../text/values";
import { defineShape, FULL_BLOCK, hasShape, shape } from "./shapes";

const CHARACTERS = "0123456789 -.:";
/** Each character's upper and lower cells: # is a block, ^ a bar on top, _ a bar below, and = both bars. */
const UPPER = "#^#,^# ,==#,==#,#_#,#==,#==,^^#,#=#,#=#,   ,___, ,.";
const LOWER = "#_#,_#_,#__,__#,  #,__#,#_#,  #,#_#,__#,   ,   ,.,.";
/** The numbers below these are the bar graph's. */
const TOP = 5;
const BOTTOM = 6;
const BOTH = 7;

interface Figure {
  upper: string;
  lower: string;
  width: number;
}

/** Each is made when it is first wanted. */
const figures: Record<string, Figure | undefined> = {};

function makeFigure(character: string): Figure | undefined {
  const index = CHARACTERS.indexOf(character);
  if (index < 0) return undefined;
  const shapes: Record<string, string | undefined> = {
    "#": FULL_BLOCK,
    "^": shape(TOP),
    _: shape(BOTTOM),
    "=": shape(BOTH),
  };
  const [upper, lower] = [UPPER, LOWER].map((half) => half.split(",")[index].split(""));
  const textOf = (cells: string[]): string => cells.map((cell) => shapes[cell] ?? cell).join("");
  return (figures[character] = { upper: textOf(upper), lower: textOf(lower), width: upper.length });
}

function defineBars(lcd: CharacterDisplay): void {
  defineShape(lcd, TOP, [31, 31, 0, 0, 0, 0, 0, 0], "-");
  defineShape(lcd, BOTTOM, [0, 0, 0, 0, 0, 0, 31, 31], "_");
  defineShape(lcd, BOTH, [31, 31, 0, 0, 0, 0, 31, 31], "=");
}

/**
 * Draws digits, spaces, `-`, `.` and `:` two rows tall, and returns how many columns they take. A digit takes four. A
 * value with anything else in it, such as NaN, is drawn as `--` in place of the last one.
 */
export function bigDigits(lcd: CharacterDisplay, col: number, row: number, value: Text): number {
  check(lcd.rows > 1, "lcd", "two rows or more", lcd.rows);
  checkRange("row", row, 0, lcd.rows - 2);
  if (!hasShape(lcd, TOP)) /* @__NOINLINE__ */ defineBars(lcd);
  let upper = "";
  let lower = "";
  let width = 0;
  /** A gap follows each digit, unless a point or a colon takes its place. */
  let gap = "";
  for (const character of toText(value).split("")) {
    const figure = figures[character] ?? /* @__NOINLINE__ */ makeFigure(character);
    if (figure === undefined) return /* @__NOINLINE__ */ drawPlaceholder(lcd, col, row);
    if (figure.width === 1) gap = "";
    upper += gap + figure.upper;
    lower += gap + figure.lower;
    width += gap.length + figure.width;
    gap = figure.width === 1 ? "" : " ";
  }
  lcd.showAt(col, row, upper + gap);
  lcd.showAt(col, row + 1, lower + gap);
  return (widthsOn(lcd)[`${col} ${row}`] = width + gap.length);
}

/** The width of what was last drawn at each place. */
function widthsOn(lcd: CharacterDisplay & { bigWidths?: Record<string, number> }): Record<string, number> {
  return (lcd.bigWidths = lcd.bigWidths ?? {});
}

/** It covers the last value, whose further digits would pass for a reading. */
function drawPlaceholder(lcd: CharacterDisplay, col: number, row: number): number {
  const last = widthsOn(lcd)[`${col} ${row}`] ?? 0;
  const width = bigDigits(lcd, col, row, PLACEHOLDER);
  if (width < last && col + width < lcd.cols) {
    for (const half of [0, 1]) lcd.showAt(col + width, row + half, " ".repeat(last - width));
  }
  return width;
}
