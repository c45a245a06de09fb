import type { Canvas } from "../canvas";
import { check, checkRange } from "../check";
import { warnOfUnknown } from "../check-names";
import type { Limits } from "./scale";

const LEAST_SIZE = 8;

export interface ChartOptions extends Limits {
  /** The box's left column. 0 by default. */
  x?: number;
  /** The box's top row. 0 by default. */
  y?: number;
  /** By default the box reaches the display's right edge. */
  width?: number;
  /** By default the box reaches the display's bottom edge. */
  height?: number;
  /** Makes the label for an end of the scale. */
  format?: (this: void, value: number) => string | number;
}

/** All four are within it. */
export interface Box {
  _left: number;
  _top: number;
  _right: number;
  _bottom: number;
}

/** Checks the options but for the limits, and wipes their box. The font's alignment cannot be read, so it is left at its default. */
export function openBox(g: Canvas, options: ChartOptions): Box {
  check(typeof g === "object" && g !== null && g.drawPoly !== undefined, "g", "a graphic display", typeof g);
  check(typeof options === "object", "options", "an object", options);
  warnOfUnknown(options, "x y width height min max format");
  check(options.format === undefined || typeof options.format === "function", "format", "a function", options.format);
  const left = checkRange("x", options.x ?? 0, 0, g.getWidth() - LEAST_SIZE);
  const top = checkRange("y", options.y ?? 0, 0, g.getHeight() - LEAST_SIZE);
  const [width, height] = [g.getWidth() - left, g.getHeight() - top];
  const right = left + checkRange("width", options.width ?? width, LEAST_SIZE, width) - 1;
  const bottom = top + checkRange("height", options.height ?? height, LEAST_SIZE, height) - 1;
  g.clearRect(left, top, right, bottom).setFontAlign(-1, -1, 0);
  return { _left: left, _top: top, _right: right, _bottom: bottom };
}
