import { drawSeries, rangeOf } from "@platform";
import type { Canvas } from "../canvas";
import type { Range } from "../series";
import { PLACEHOLDER } from "../text/values";
import { openBox, type Box, type ChartOptions } from "./box";
import { stateOf, type Readings, type State } from "./history";
import { labelsOf } from "./labels";
import { checkLimits, roundScale, spanOf, type Limits } from "./scale";

const TICK = 2;
/** The readings keep this far from both axes, so that neither hides one. */
const INSET = 2;

/** Undefined while there is nothing to find an end from. */
function scaleOf(past: State, range: Range | undefined, limits: Limits): Range | undefined {
  const { min, max } = limits;
  if (min !== undefined && max !== undefined) return { _min: min, _max: max };
  if (range === undefined) return undefined;
  past._scale = roundScale(spanOf(range, limits), past._scale);
  return { _min: min ?? past._scale._min, _max: max ?? past._scale._max };
}

/** Returns the columns that they take. They are left out if they would overlap, or take over half the box. */
function drawLabels(g: Canvas, box: Box, labels: string[]): number {
  const low = g.stringMetrics(labels[0]);
  const high = g.stringMetrics(labels[1]);
  const width = Math.max(low.width, high.width);
  if (2 * (width + TICK) > box._right - box._left || low.height + high.height > box._bottom - box._top + 1) return 0;
  g.drawString(labels[0], box._left + width - low.width, box._bottom + 1 - low.height);
  g.drawString(labels[1], box._left + width - high.width, box._top);
  return width;
}

/** Wipes a box, and draws the readings across it as a line, with the newest at the right. */
export function plot(g: Canvas, readings: Readings, options?: ChartOptions): void {
  options = options ?? {};
  const past = stateOf(readings);
  const box = /* @__NOINLINE__ */ openBox(g, options);
  const range = rangeOf(past._series);
  const scale = /* @__NOINLINE__ */ scaleOf(past, range, checkLimits(options.min, options.max));
  const labels = scale === undefined ? [PLACEHOLDER, PLACEHOLDER] : labelsOf(scale, options.format);
  const axis = box._left + /* @__NOINLINE__ */ drawLabels(g, box, labels) + TICK;
  const bottom = box._bottom - INSET;
  const rise = bottom - box._top;
  // A tick at the low end would pass for its label's decimal point.
  g.drawPoly([axis - TICK, box._top, axis, box._top, axis, box._bottom, box._right, box._bottom]);
  if (scale === undefined) return;
  const { _min: min, _max: max } = scale;
  if (min < 0 && max > 0) {
    const zero = Math.round(bottom - (rise * min) / (min - max));
    g.drawLine(axis - 1, zero, axis + 1, zero);
  }
  if (range === undefined) return;
  const step = (box._right - axis - INSET) / Math.max(past._length - 1, 1);
  drawSeries(g, past._series, {
    _min: min,
    _max: max,
    _left: past._length > 1 ? axis + INSET : box._right,
    _step: step,
    _bottom: bottom,
    _rise: rise,
    _overflows: range._min < min || range._max > max,
  });
}
