import type { Canvas } from "../canvas";
import { openBox, type ChartOptions } from "./box";
import { isReading, type Reading } from "./history";
import { labelsOf } from "./labels";
import { checkLimits, type Limits } from "./scale";

const DEFAULT_MAX = 100;
const DIVISIONS = 4;
const LONGEST_TICK = 5;
/** Labels are left out of a box in which they would leave a smaller dial than this. */
const LEAST_RADIUS = 8;
/** The hub's radius, for a dial that is large enough. */
const HUB = 2;

/** The upper half of a circle, in straight runs. `drawCircle` would need the clip, which is the program's. */
function drawArc(g: Canvas, x: number, y: number, radius: number): void {
  for (let far = radius, from = 0; from <= far; far--) {
    const to = Math.floor(Math.sqrt(radius * radius - (far - 0.5) * (far - 0.5)));
    g.drawLine(x - to, y - far, x - from, y - far).drawLine(x + from, y - far, x + to, y - far);
    g.drawLine(x - far, y - to, x - far, y - from).drawLine(x + far, y - to, x + far, y - from);
    from = to + 1;
  }
}

/** Wipes a box, and draws a half-round dial in it, from 0 to 100 by default. A failed reading has no needle. */
export function gauge(g: Canvas, value: Reading, options?: ChartOptions): void {
  options = options ?? {};
  const { _left: left, _top: top, _right: right, _bottom: bottom } = /* @__NOINLINE__ */ openBox(g, options);
  const { min, max } = checkLimits(options.min ?? 0, options.max ?? DEFAULT_MAX) as Required<Limits>;

  const labels = labelsOf({ _min: min, _max: max }, options.format);
  const low = g.stringMetrics(labels[0]);
  const high = g.stringMetrics(labels[1]);
  const labelRows = Math.max(low.height, high.height) + 1;
  const labelColumns = low.width + high.width;
  const hasLabels =
    labelColumns > 0 && labelColumns + 2 * HUB <= right - left && bottom - top - HUB - labelRows >= LEAST_RADIUS;
  const below = HUB + (hasLabels ? labelRows : 0);
  const radius = Math.min((right - left) >>> 1, bottom - top - below);
  const x = (left + right) >>> 1;
  const y = (top + bottom - below + radius) >>> 1;

  if (hasLabels) {
    // They reach a little beyond the ends of the dial, or as far as keeps them apart.
    const reach = Math.max(radius + HUB, (labelColumns >>> 1) + 2 * HUB);
    g.drawString(labels[0], Math.max(x - reach, left), y + HUB + 2);
    g.drawString(labels[1], Math.min(x + reach + 1, right) + 1 - high.width, y + HUB + 2);
  }

  /** Part of the ray that points at a share of the scale. */
  const drawRay = (share: number, from: number, to: number): void => {
    const across = -Math.cos(share * Math.PI);
    const down = -Math.sin(share * Math.PI);
    g.drawPoly([x + from * across, y + from * down, x + to * across, y + to * down]);
  };
  const tick = Math.min(Math.ceil(radius / 7), LONGEST_TICK);
  /* @__NOINLINE__ */ drawArc(g, x, y, radius);
  for (let mark = 0; mark <= DIVISIONS; mark++) drawRay(mark / DIVISIONS, radius - tick, radius - 0.4);
  // So small a `fillCircle` is square.
  const hub = radius > 2 * LEAST_RADIUS ? HUB : 1;
  g.fillRect(x - hub, y - hub + 1, x + hub, y + hub - 1).fillRect(x - hub + 1, y - hub, x + hub - 1, y + hub);
  if (isReading(value)) drawRay((Math.min(Math.max(value, min), max) - min) / (max - min), 0, radius - tick - 2);
}
