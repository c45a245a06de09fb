// A 1-bit picture in a byte buffer. Everything here is in the buffer's own coordinates, before any rotation.

/** Both corners are included. */
export interface Box {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

export interface Layout {
  width: number;
  height: number;
  /** A byte is eight dots down, as on the KS0108, and not eight across. */
  verticalBytes: boolean;
  /** The first dot of a byte is its highest bit. */
  highBitFirst: boolean;
}

/** From the program's coordinates to the buffer's: first exchange the axes, then mirror. */
export interface Orientation {
  swapAxes: boolean;
  mirrorX: boolean;
  mirrorY: boolean;
}

export interface Surface {
  bytes: Uint8Array;
  layout: Layout;
  orientation: Orientation;
  /** 0 or 1. */
  color: number;
  background: number;
  clip: Box;
  /** Holds every dot written. Empty while x1 is above x2. */
  modified: Box;
  /** How many dots have been written: a measure of the work done. */
  dotsWritten: number;
}

const FAR = 0x7fff;

export function emptyBox(): Box {
  return { x1: FAR, y1: FAR, x2: -FAR - 1, y2: -FAR - 1 };
}

export function wholeBox(layout: Layout): Box {
  return { x1: 0, y1: 0, x2: layout.width - 1, y2: layout.height - 1 };
}

export function createSurface(bytes: Uint8Array, layout: Layout): Surface {
  return {
    bytes,
    layout,
    orientation: { swapAxes: false, mirrorX: false, mirrorY: false },
    color: 1,
    background: 0,
    clip: wholeBox(layout),
    modified: emptyBox(),
    dotsWritten: 0,
  };
}

export function markModified(surface: Surface, x1: number, y1: number, x2: number, y2: number): void {
  const box = surface.modified;
  if (x1 < box.x1) box.x1 = x1;
  if (y1 < box.y1) box.y1 = y1;
  if (x2 > box.x2) box.x2 = x2;
  if (y2 > box.y2) box.y2 = y2;
}

function byteIndex(layout: Layout, x: number, y: number): number {
  return layout.verticalBytes ? Math.floor(y / 8) * layout.width + x : Math.floor((y * layout.width + x) / 8);
}

function bitMask(layout: Layout, x: number, y: number): number {
  const place = (layout.verticalBytes ? y : y * layout.width + x) & 7;
  return 1 << (layout.highBitFirst ? 7 - place : place);
}

/** The dot must be within the buffer. */
export function readDot(surface: Surface, x: number, y: number): number {
  return (surface.bytes[byteIndex(surface.layout, x, y)] & bitMask(surface.layout, x, y)) === 0 ? 0 : 1;
}

/** The dot must be within the buffer. */
export function writeDot(surface: Surface, x: number, y: number, color: number): void {
  const { bytes, layout } = surface;
  const index = byteIndex(layout, x, y);
  const mask = bitMask(layout, x, y);
  bytes[index] = color === 0 ? bytes[index] & ~mask : bytes[index] | mask;
}

/** Writes one dot, unless it is clipped. */
export function plot(surface: Surface, x: number, y: number, color: number): void {
  const clip = surface.clip;
  if (x < clip.x1 || x > clip.x2 || y < clip.y1 || y > clip.y2) return;
  markModified(surface, x, y, x, y);
  surface.dotsWritten++;
  writeDot(surface, x, y, color);
}

function fillPages(surface: Surface, left: number, top: number, right: number, bottom: number, color: number): void {
  const { bytes, layout } = surface;
  let mask = 0;
  for (let y = top; y <= bottom; y++) {
    mask |= bitMask(layout, left, y);
    if (y === bottom || (y & 7) === 7) {
      const first = byteIndex(layout, left, y);
      for (let index = first; index <= first + right - left; index++) {
        bytes[index] = color === 0 ? bytes[index] & ~mask : bytes[index] | mask;
      }
      mask = 0;
    }
  }
}

function fillRows(surface: Surface, left: number, top: number, right: number, bottom: number, color: number): void {
  const { bytes, layout } = surface;
  for (let y = top; y <= bottom; y++) {
    let x = left;
    for (; x <= right && ((y * layout.width + x) & 7) !== 0; x++) writeDot(surface, x, y, color);
    for (let index = byteIndex(layout, x, y); x + 7 <= right; index++) {
      bytes[index] = color * 0xff;
      x += 8;
    }
    for (; x <= right; x++) writeDot(surface, x, y, color);
  }
}

/** Fills the unclipped part of the box between any two opposite corners. */
export function fillBox(surface: Surface, x1: number, y1: number, x2: number, y2: number, color: number): void {
  const clip = surface.clip;
  const left = Math.max(Math.min(x1, x2), clip.x1);
  const top = Math.max(Math.min(y1, y2), clip.y1);
  const right = Math.min(Math.max(x1, x2), clip.x2);
  const bottom = Math.min(Math.max(y1, y2), clip.y2);
  if (left > right || top > bottom) return;
  markModified(surface, left, top, right, bottom);
  surface.dotsWritten += (right - left + 1) * (bottom - top + 1);
  if (surface.layout.verticalBytes) fillPages(surface, left, top, right, bottom, color);
  else fillRows(surface, left, top, right, bottom, color);
}
