import { bitAt, type ByteAt } from "./bits";
import { divideDown } from "./integer";
import { type Box, markModified, type Surface } from "./surface";
import { setPixel, viewClip } from "./view";

/** One bit a dot, row after row with no padding. A 1 takes the surface's colour and a 0 its background. */
export interface Image {
  width: number;
  height: number;
  byteAt: ByteAt;
  /** With two bits a dot instead, the lower one is the colour itself, as on Espruino. */
  bpp?: number;
  /** The value that is not drawn, if any. */
  transparent?: number;
}

/** Espruino steps through a scaled image in 1/256 dots, so that even at a whole scale some dots come out narrower. */
const UNIT = 256;

function overlap(x: number, y: number, width: number, height: number, clip: Box): Box {
  return {
    x1: Math.max(x, clip.x1),
    y1: Math.max(y, clip.y1),
    x2: Math.min(x + width - 1, clip.x2),
    y2: Math.min(y + height - 1, clip.y2),
  };
}

function drawDot(surface: Surface, image: Image, column: number, row: number, x: number, y: number): void {
  const index = row * image.width + column;
  if (image.bpp === 2) {
    const low = bitAt(image.byteAt, 2 * index + 1);
    if (2 * bitAt(image.byteAt, 2 * index) + low !== image.transparent) setPixel(surface, x, y, low);
    return;
  }
  const bit = bitAt(image.byteAt, index);
  if (bit !== image.transparent) setPixel(surface, x, y, bit === 0 ? surface.background : surface.color);
}

export function drawImage(surface: Surface, image: Image, left: number, top: number): void {
  const box = overlap(left, top, image.width, image.height, viewClip(surface));
  // Espruino marks the whole box, transparent or not, and without mirroring it.
  if (!surface.orientation.swapAxes) markModified(surface, box.x1, box.y1, box.x2, box.y2);
  for (let y = box.y1; y <= box.y2; y++) {
    for (let x = box.x1; x <= box.x2; x++) drawDot(surface, image, x - left, y - top, x, y);
  }
}

export function drawScaledImage(surface: Surface, image: Image, left: number, top: number, scale: number): void {
  const step = Math.floor(UNIT / scale);
  const width = Math.floor(image.width * scale + 0.5);
  const height = Math.floor(image.height * scale + 0.5);
  // The steps are centred on the image.
  const startX = divideDown(image.width * UNIT - step * width, 2);
  const startY = divideDown(image.height * UNIT - step * height, 2);
  // Espruino forgets the rotation here, so on a turned surface a scaled image is clipped twice.
  const box = overlap(left, top, width, height, surface.clip);
  markModified(surface, box.x1, box.y1, box.x2, box.y2);
  for (let y = box.y1; y <= box.y2; y++) {
    const row = divideDown(startY + step * (y - top), UNIT);
    for (let x = box.x1; x <= box.x2; x++) {
      const column = divideDown(startX + step * (x - left), UNIT);
      if (row >= 0 && row < image.height && column >= 0 && column < image.width) {
        drawDot(surface, image, column, row, x, y);
      }
    }
  }
}
