// The methods of Graphics that draw dots, lines and shapes.
import { drawLine } from "../../../firmware/drawing/line";
import { drawPolygon, fillPolygon } from "../../../firmware/drawing/polygon";
import { scroll } from "../../../firmware/drawing/scroll";
import { drawEllipse, drawRectangle, fillRectangle } from "../../../firmware/drawing/shapes";
import { type Box, fillBox, markModified, readDot, writeDot } from "../../../firmware/drawing/surface";
import { getPixel, setPixel } from "../../../firmware/drawing/view";
import { isObject } from "../arguments";
import { checkFields, numbersOf, toColor, toInteger } from "./arguments";
import { DOT_US, FILLED_DOT_US, FILLED_ROW_US, filledDotUs } from "./costs";
import { type GraphicsState, type Method, resetState } from "./state";

const MAX_FILLED_CORNERS = 64;
const RECTANGLE_FIELDS = ["x", "y", "x1", "y1", "x2", "y2", "w", "h", "r"];
const BLIT_FIELDS = ["x1", "y1", "x2", "y2", "w", "h"];

function spendOnDots({ host, surface }: GraphicsState): void {
  host.spend(surface.dotsWritten * DOT_US);
}

function spendOnFill({ host, surface }: GraphicsState, rows = 0): void {
  const dotUs = filledDotUs(surface.layout);
  host.spend(surface.dotsWritten * dotUs + Math.min(rows, surface.layout.height) * FILLED_ROW_US);
}

function boxOf([x1, y1, x2, y2]: unknown[]): Box {
  return { x1: toInteger(x1), y1: toInteger(y1), x2: toInteger(x2), y2: toInteger(y2) };
}

function circleBox(values: unknown[]): Box {
  const { x1: x, y1: y, x2: radius } = boxOf(values);
  return { x1: x - radius, y1: y - radius, x2: x + radius, y2: y + radius };
}

function rectangleOf(state: GraphicsState, values: unknown[]): { box: Box; radius: number } {
  const box = boxOf(values);
  if (!isObject(values[0])) return { box, radius: 0 };
  checkFields(state.host, values[0], RECTANGLE_FIELDS);
  const fields: Record<string, number> = { ...box, w: -1, h: -1, r: 0 };
  for (const [name, value] of Object.entries(values[0])) {
    fields[name === "x" || name === "y" ? `${name}1` : name] = toInteger(value);
  }
  // With `w` and `h`, Espruino's rectangle is one dot larger than they say.
  const { x1, y1, x2, y2, w, h, r } = fields;
  return { box: { x1, y1, x2: w < 0 ? x2 : x1 + w, y2: h < 0 ? y2 : y1 + h }, radius: r };
}

function coordinatesOf({ host }: GraphicsState, method: string, value: unknown): number[] | undefined {
  return numbersOf(host, method, value)?.map((coordinate) => coordinate || 0);
}

/** Espruino keeps the cursor in 16 bits. */
function moveCursor({ cursor }: GraphicsState, x: number, y: number): void {
  cursor.x = (x << 16) >> 16;
  cursor.y = (y << 16) >> 16;
}

function line(state: GraphicsState, { x1, y1, x2, y2 }: Box): unknown {
  drawLine(state.surface, x1, y1, x2, y2);
  spendOnDots(state);
  return state.instance;
}

function ellipse(state: GraphicsState, box: Box, isFilled: boolean): unknown {
  drawEllipse(state.surface, box, isFilled);
  if (isFilled) spendOnFill(state, Math.abs(box.y2 - box.y1));
  else spendOnDots(state);
  return state.instance;
}

function filledRectangle(state: GraphicsState, values: unknown[], color: number): unknown {
  const { box, radius } = rectangleOf(state, values);
  fillRectangle(state.surface, box, radius, color);
  spendOnFill(state);
  return state.instance;
}

/** The part of a copy along one axis whose source and target both lie within the buffer. */
function clipCopy(from: number, to: number, length: number, limit: number): [from: number, to: number, length: number] {
  const skipped = Math.max(0, -from, -to);
  return [from + skipped, to + skipped, Math.min(length, limit - from, limit - to) - skipped];
}

export const shapeMethods: Record<string, Method> = {
  clear(state, reset) {
    if (reset) resetState(state);
    const { surface } = state;
    fillBox(surface, 0, 0, surface.layout.width - 1, surface.layout.height - 1, surface.background);
    spendOnFill(state);
    return state.instance;
  },
  scroll(state, right, down) {
    scroll(state.surface, toInteger(right), toInteger(down));
    spendOnDots(state);
    return state.instance;
  },
  blit({ host, surface, instance }, options) {
    if (!isObject(options)) throw new host.global.Error("Invalid options");
    checkFields(host, options, [...BLIT_FIELDS, "setModified"]);
    const [x1, y1, x2, y2, w, h] = BLIT_FIELDS.map((name) => toInteger(options[name]));
    const [fromX, toX, width] = clipCopy(x1, x2, w, surface.layout.width);
    const [fromY, toY, height] = clipCopy(y1, y2, h, surface.layout.height);
    // Espruino ignores rotation and clipping, and always copies forward, so that an overlap may smear.
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) writeDot(surface, toX + x, toY + y, readDot(surface, fromX + x, fromY + y));
    }
    if (options.setModified && (width > 0 || height > 0)) markModified(surface, toX, toY, toX + width, toY + height);
    host.spend(Math.max(width, 0) * Math.max(height, 0) * DOT_US);
    return instance;
  },
  getPixel: (state, x, y) => getPixel(state.surface, toInteger(x), toInteger(y)),
  setPixel(state, x, y, color) {
    const dot = color === undefined ? state.surface.color : toColor(state.host, color) & 1;
    setPixel(state.surface, toInteger(x), toInteger(y), dot);
    moveCursor(state, toInteger(x), toInteger(y));
    return state.instance;
  },
  moveTo(state, x, y) {
    moveCursor(state, toInteger(x), toInteger(y));
    return state.instance;
  },
  lineTo(state, x, y) {
    const box = boxOf([state.cursor.x, state.cursor.y, x, y]);
    moveCursor(state, box.x2, box.y2);
    return line(state, box);
  },
  drawLine: (state, ...values) => line(state, boxOf(values)),
  drawRect(state, ...values) {
    const { box, radius } = rectangleOf(state, values);
    drawRectangle(state.surface, box, radius);
    state.host.spend(state.surface.dotsWritten * FILLED_DOT_US.vertical);
    return state.instance;
  },
  fillRect: (state, ...values) => filledRectangle(state, values, state.surface.color),
  clearRect: (state, ...values) => filledRectangle(state, values, state.surface.background),
  drawCircle: (state, ...values) => ellipse(state, circleBox(values), false),
  fillCircle: (state, ...values) => ellipse(state, circleBox(values), true),
  drawEllipse: (state, ...values) => ellipse(state, boxOf(values), false),
  fillEllipse: (state, ...values) => ellipse(state, boxOf(values), true),
  drawPoly(state, corners, closed) {
    const coordinates = coordinatesOf(state, "drawPoly", corners);
    if (!coordinates) return undefined;
    if (coordinates.length < 2) return state.instance;
    const last = drawPolygon(state.surface, coordinates, Boolean(closed));
    moveCursor(state, last.x, last.y);
    spendOnDots(state);
    return state.instance;
  },
  fillPoly(state, corners) {
    const coordinates = coordinatesOf(state, "fillPoly", corners);
    if (!coordinates) return undefined;
    if (coordinates.length > 2 * MAX_FILLED_CORNERS) {
      throw new state.host.global.Error(`Maximum number of points (${MAX_FILLED_CORNERS}) exceeded for fillPoly`);
    }
    fillPolygon(state.surface, coordinates);
    const levels = coordinates.filter((_, index) => index % 2 === 1);
    spendOnFill(state, Math.max(0, Math.max(...levels) - Math.min(...levels)));
    return state.instance;
  },
};
