import { encode } from "fast-png";
import { drawModule, type Box, type Face } from "./drawing";

const CHANNELS = 4;
const OPAQUE = 255;
const GAP_PIXELS = 24;

/** How much of the pixel at (x, y) a box covers. */
function coverage(box: Box, x: number, y: number): number {
  const { width, height, radius } = box;
  const across = Math.abs(x + 0.5 - box.x - width / 2) - width / 2;
  const down = Math.abs(y + 0.5 - box.y - height / 2) - height / 2;
  const inside = (distance: number): number => Math.min(Math.max(0.5 - distance, 0), 1);
  const isInCorner = radius > 0 && across > -radius && down > -radius;
  return isInCorner ? inside(Math.hypot(across + radius, down + radius) - radius) : inside(across) * inside(down);
}

function paint(pixels: Uint8ClampedArray, width: number, box: Box): void {
  const right = Math.min(box.x + box.width, width);
  for (let y = Math.max(Math.floor(box.y), 0); y < box.y + box.height; y++) {
    for (let x = Math.max(Math.floor(box.x), 0); x < right; x++) {
      const cover = coverage(box, x, y);
      if (cover === 0) continue;
      const at = (y * width + x) * CHANNELS;
      const behind = (pixels[at + 3] / OPAQUE) * (1 - cover);
      for (let channel = 0; channel < 3; channel++)
        pixels[at + channel] = (box.colour[channel] * cover + pixels[at + channel] * behind) / (cover + behind);
      pixels[at + 3] = (cover + behind) * OPAQUE;
    }
  }
}

/** A picture of the modules, one above the other, on a clear ground. `part` is their full part number. */
export function encodePng(faces: Face[], part?: string): Uint8Array {
  const drawings = faces.map((face) => drawModule(face, part));
  const width = Math.max(...drawings.map((drawing) => drawing.width));
  const height = drawings.reduce((sum, drawing) => sum + drawing.height + GAP_PIXELS, -GAP_PIXELS);
  const data = new Uint8ClampedArray(width * height * CHANNELS);
  let top = 0;
  for (const drawing of drawings) {
    for (const box of drawing.boxes) paint(data.subarray(top * width * CHANNELS), width, box);
    top += drawing.height + GAP_PIXELS;
  }
  return encode({ width, height, data, channels: CHANNELS }, { zlib: { level: 9 } });
}
