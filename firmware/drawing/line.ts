import { divide, divideDown } from "./integer";
import { plot, type Surface } from "./surface";
import { bufferX, bufferY } from "./view";

/** Espruino keeps a line's slope to 1/256 dot, so a long line may stop short of its far end. */
const SLOPE_UNIT = 256;
const HALF_DOT = 128;

/** One dot for each step along the longer axis, counted from its lower end. */
function trace(surface: Surface, isSteep: boolean, from: number, to: number, fromSide: number, toSide: number): void {
  if (from > to) return trace(surface, isSteep, to, from, toSide, fromSide);
  const clip = surface.clip;
  const slope = from === to ? 0 : divide((toSide - fromSide) * SLOPE_UNIT, to - from);
  const last = Math.min(to, isSteep ? clip.y2 : clip.x2);
  for (let along = Math.max(from, isSteep ? clip.y1 : clip.x1); along <= last; along++) {
    const side = fromSide + divideDown(slope * (along - from) + HALF_DOT, SLOPE_UNIT);
    plot(surface, isSteep ? side : along, isSteep ? along : side, surface.color);
  }
}

export function drawLine(surface: Surface, x1: number, y1: number, x2: number, y2: number): void {
  const fromX = bufferX(surface, x1, y1);
  const fromY = bufferY(surface, x1, y1);
  const toX = bufferX(surface, x2, y2);
  const toY = bufferY(surface, x2, y2);
  if (Math.abs(toX - fromX) > Math.abs(toY - fromY)) trace(surface, false, fromX, toX, fromY, toY);
  else trace(surface, true, fromY, toY, fromX, toX);
}
