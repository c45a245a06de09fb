// The surface as the program sees it: rotated, reflected and clipped.
import { clamp } from "./integer";
import { type Box, fillBox, type Orientation, plot, readDot, type Surface } from "./surface";

/** Turns clockwise. Any count but 1, 2 or 3 is no turn. */
export function orientationOf(quarterTurns: number, reflect: boolean): Orientation {
  const swapAxes = quarterTurns === 1 || quarterTurns === 3;
  return {
    swapAxes,
    mirrorX: (quarterTurns === 1 || quarterTurns === 2) !== (reflect && !swapAxes),
    mirrorY: (quarterTurns === 2 || quarterTurns === 3) !== (reflect && swapAxes),
  };
}

export function viewWidth(surface: Surface): number {
  return surface.orientation.swapAxes ? surface.layout.height : surface.layout.width;
}

export function viewHeight(surface: Surface): number {
  return surface.orientation.swapAxes ? surface.layout.width : surface.layout.height;
}

export function bufferX(surface: Surface, x: number, y: number): number {
  const along = surface.orientation.swapAxes ? y : x;
  return surface.orientation.mirrorX ? surface.layout.width - 1 - along : along;
}

export function bufferY(surface: Surface, x: number, y: number): number {
  const along = surface.orientation.swapAxes ? x : y;
  return surface.orientation.mirrorY ? surface.layout.height - 1 - along : along;
}

/** The box in the buffer between any two opposite corners in the view. */
export function bufferBox(surface: Surface, x1: number, y1: number, x2: number, y2: number): Box {
  const fromX = bufferX(surface, x1, y1);
  const fromY = bufferY(surface, x1, y1);
  const toX = bufferX(surface, x2, y2);
  const toY = bufferY(surface, x2, y2);
  return { x1: Math.min(fromX, toX), y1: Math.min(fromY, toY), x2: Math.max(fromX, toX), y2: Math.max(fromY, toY) };
}

/** The clip box in the program's coordinates. */
export function viewClip(surface: Surface): Box {
  const { clip, layout, orientation } = surface;
  const x1 = orientation.mirrorX ? layout.width - 1 - clip.x2 : clip.x1;
  const y1 = orientation.mirrorY ? layout.height - 1 - clip.y2 : clip.y1;
  const x2 = x1 + clip.x2 - clip.x1;
  const y2 = y1 + clip.y2 - clip.y1;
  return orientation.swapAxes ? { x1: y1, y1: x1, x2: y2, y2: x2 } : { x1, y1, x2, y2 };
}

/** A box that is off the surface leaves the nearest edge open, as on Espruino. */
export function setClip(surface: Surface, x1: number, y1: number, x2: number, y2: number): void {
  const box = bufferBox(surface, x1, y1, x2, y2);
  const right = surface.layout.width - 1;
  const bottom = surface.layout.height - 1;
  surface.clip = {
    x1: clamp(box.x1, 0, right),
    y1: clamp(box.y1, 0, bottom),
    x2: clamp(box.x2, 0, right),
    y2: clamp(box.y2, 0, bottom),
  };
}

export function getPixel(surface: Surface, x: number, y: number): number {
  if (x < 0 || y < 0 || x >= viewWidth(surface) || y >= viewHeight(surface)) return 0;
  return readDot(surface, bufferX(surface, x, y), bufferY(surface, x, y));
}

export function setPixel(surface: Surface, x: number, y: number, color: number): void {
  plot(surface, bufferX(surface, x, y), bufferY(surface, x, y), color);
}

export function fillArea(surface: Surface, x1: number, y1: number, x2: number, y2: number, color: number): void {
  const fromX = bufferX(surface, x1, y1);
  const fromY = bufferY(surface, x1, y1);
  fillBox(surface, fromX, fromY, bufferX(surface, x2, y2), bufferY(surface, x2, y2), color);
}
