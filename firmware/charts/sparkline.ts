import { createSeries, meanOf, rangeOf, setReading } from "@platform";
import type { CharacterDisplay } from "../char/api";
import { check, checkRange } from "../check";
import { warnOfUnknown } from "../check-names";
import { defineShape, FULL_BLOCK, hasShape, shape } from "../widgets/shapes";
import { isReading, stateOf, type Readings } from "./history";
import { checkLimits, spanOf, type Limits } from "./scale";

const CELL_ROWS = 8;
/** A bar's shape is this plus its height. */
const FIRST_SHAPE = 0x10;
/** These take four slots, and leave four for letters. */
const DEFAULT_LEVELS = 5;

export interface SparklineOptions extends Limits {
  /** How many heights the bars have, from 2 to 8. Each but the tallest takes a slot. 5 by default. */
  levels?: number;
}

function barOf(lcd: CharacterDisplay, height: number): string {
  if (height === CELL_ROWS) return FULL_BLOCK;
  if (!hasShape(lcd, FIRST_SHAPE + height)) {
    const rows: number[] = [];
    for (let row = CELL_ROWS; row > 0; row--) rows.push(row > height ? 0 : 0x1f);
    defineShape(lcd, FIRST_SHAPE + height, rows, height <= 2 ? "_" : height <= 5 ? "=" : "#");
  }
  return shape(FIRST_SHAPE + height);
}

/** Draws the readings as `width` bars, with the newest at the right. Each is the mean of its share of them. */
export function sparkline(
  lcd: CharacterDisplay,
  col: number,
  row: number,
  width: number,
  readings: Readings,
  options?: SparklineOptions,
): void {
  options = options ?? {};
  check(typeof lcd === "object" && lcd !== null && lcd.showAt !== undefined, "lcd", "a character display", typeof lcd);
  const cells = checkRange("width", width, 1, lcd.cols - checkRange("col", col, 0, lcd.cols - 1));
  check(typeof options === "object", "options", "an object", options);
  warnOfUnknown(options, "min max levels");
  const limits = checkLimits(options.min, options.max);
  const steps = checkRange("levels", options.levels ?? DEFAULT_LEVELS, 2, CELL_ROWS) - 1;

  const { _series: series, _length: length } = stateOf(readings);
  const means: number[] = [];
  const bars = createSeries(cells);
  for (let cell = 0; cell < cells; cell++) {
    const to = Math.ceil(((cell + 1) * length) / cells);
    means[cell] = meanOf(series, Math.min(Math.ceil((cell * length) / cells), to - 1), to);
    setReading(bars, cell, means[cell]);
  }
  // With no labels to keep round, the few heights are better spent on the bars' own range.
  const { _min: min, _max: max } = spanOf(rangeOf(bars) ?? { _min: 0, _max: 0 }, limits);
  const shapes: (string | undefined)[] = [];
  const text = means.map((mean) => {
    if (!isReading(mean)) return " ";
    const level = Math.round(Math.min(Math.max((mean - min) / (max - min), 0), 1) * steps);
    return (shapes[level] = shapes[level] ?? barOf(lcd, 1 + Math.floor((level * (CELL_ROWS - 1)) / steps)));
  });
  lcd.showAt(col, row, text.join(""));
}
