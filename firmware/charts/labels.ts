// The numbers at the ends of a scale. They are put together from integers, which both runtimes print alike.
import type { Range } from "../series";
import { toText } from "../text/values";
import type { ChartOptions } from "./box";
import { printable } from "./history";
import { exponentOf, shiftPoint } from "./scale";

const MOST_DIGITS = 6;
/** Beyond these powers of ten, a label has an exponent. */
const PLAIN_FROM = -3;
const PLAIN_TO = 5;

/** The low end's label, and the high end's. Both have as many decimals as either needs. */
export function labelsOf(scale: Range, format: ChartOptions["format"]): string[] {
  const ends = [scale._min, scale._max];
  if (format !== undefined) return ends.map((end) => toText(format(printable(end))));
  const first = exponentOf(Math.max(-scale._min, scale._max));
  const exponent = first < PLAIN_FROM || first > PLAIN_TO ? first : 0;
  let decimals = MOST_DIGITS - 1 - first + exponent;
  let low = Math.round(shiftPoint(scale._min, decimals - exponent));
  let high = Math.round(shiftPoint(scale._max, decimals - exponent));
  for (; decimals > 0 && low % 10 === 0 && high % 10 === 0; decimals--) {
    low /= 10;
    high /= 10;
  }
  return [low, high].map((end) => {
    if (end === 0) return "0";
    const digits = `${Math.abs(end)}`.padStart(decimals + 1, "0");
    const point = digits.length - decimals;
    const fraction = decimals > 0 ? "." + digits.slice(point) : "";
    return (end < 0 ? "-" : "") + digits.slice(0, point) + fraction + (exponent === 0 ? "" : `e${exponent}`);
  });
}
