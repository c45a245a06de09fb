// Polygons are flat lists, x1, y1, x2, y2..., whose coordinates may have fractions.
import { clamp, divide, divideDown, truncate } from "./integer";
import { drawLine } from "./line";
import { fillBox, type Surface } from "./surface";
import { bufferX, bufferY } from "./view";

/** Espruino holds a filled polygon's corners in sixteenths of a dot, as signed 16-bit numbers. */
const UNIT = 16;
const SIGN_BIT = 0x8000;

export interface Point {
  x: number;
  y: number;
}

interface Crossing {
  x: number;
  winding: number;
}

function roundedPoint(coordinates: number[], index: number): Point {
  return { x: truncate(coordinates[index] + 0.5), y: truncate(coordinates[index + 1] + 0.5) };
}

/** Returns the last corner. There must be at least one. */
export function drawPolygon(surface: Surface, coordinates: number[], isClosed: boolean): Point {
  const first = roundedPoint(coordinates, 0);
  let last = first;
  for (let index = 2; index + 1 < coordinates.length; index += 2) {
    const next = roundedPoint(coordinates, index);
    drawLine(surface, last.x, last.y, next.x, next.y);
    last = next;
  }
  if (isClosed) drawLine(surface, last.x, last.y, first.x, first.y);
  return last;
}

function toUnits(coordinate: number): number {
  return truncate(clamp(coordinate * UNIT + 0.5, -SIGN_BIT, SIGN_BIT - 1));
}

function wrap16(value: number): number {
  return ((value + SIGN_BIT) & 0xffff) - SIGN_BIT;
}

function cornersOf(surface: Surface, coordinates: number[]): Point[] {
  // A mirror's offset is the one part of the mapping that has to be scaled to units.
  const offsetX = bufferX(surface, 0, 0) * (UNIT - 1);
  const offsetY = bufferY(surface, 0, 0) * (UNIT - 1);
  const corners: Point[] = [];
  for (let index = 0; index + 1 < coordinates.length; index += 2) {
    const x = toUnits(coordinates[index]);
    const y = toUnits(coordinates[index + 1]);
    corners.push({ x: wrap16(bufferX(surface, x, y) + offsetX), y: wrap16(bufferY(surface, x, y) + offsetY) });
  }
  return corners;
}

/** Where the edges cross a level, from left to right. An edge holds its top end and not its bottom one. */
function crossingsAt(corners: Point[], level: number): Crossing[] {
  const crossings: Crossing[] = [];
  let from = corners[corners.length - 1];
  for (const to of corners) {
    if (from.y > level !== to.y > level) {
      const rise = from.y - to.y;
      const x = wrap16(to.x + divide(((level - to.y) * (from.x - to.x)) | 0, rise));
      let place = crossings.length;
      while (place > 0 && crossings[place - 1].x > x) {
        crossings[place] = crossings[place - 1];
        place--;
      }
      // Espruino counts an edge that rises by a single unit as falling.
      crossings[place] = { x, winding: rise > 1 ? 1 : -1 };
    }
    from = to;
  }
  return crossings;
}

function dotAtOrAfter(units: number): number {
  return divideDown(units + UNIT - 1, UNIT);
}

/** Fills by the non-zero winding rule, leaving out the right and bottom edges. */
export function fillPolygon(surface: Surface, coordinates: number[]): void {
  const corners = cornersOf(surface, coordinates);
  let top = surface.clip.y2 + 1;
  let bottom = -1;
  for (const corner of corners) {
    top = Math.min(top, dotAtOrAfter(corner.y));
    bottom = Math.max(bottom, dotAtOrAfter(corner.y) - 1);
  }
  for (let y = Math.max(top, surface.clip.y1); y <= Math.min(bottom, surface.clip.y2); y++) {
    const crossings = crossingsAt(corners, y * UNIT);
    let winding = 0;
    let start = 0;
    for (let index = 0; index < crossings.length; index++) {
      const x = dotAtOrAfter(crossings[index].x);
      if (winding === 0) start = x;
      winding += crossings[index].winding;
      const isSpanEnd = winding === 0 || index === crossings.length - 1;
      if (isSpanEnd && x > start) fillBox(surface, start, y, x - 1, y, surface.color);
    }
  }
}
