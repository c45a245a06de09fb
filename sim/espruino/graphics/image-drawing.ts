// Puts an image of any depth on a 1-bit surface: as it is, scaled, or turned.
import { bitAt } from "../../../firmware/drawing/bits";
import { drawImage, drawScaledImage, type Image } from "../../../firmware/drawing/image";
import { markModified, type Surface } from "../../../firmware/drawing/surface";
import { setPixel } from "../../../firmware/drawing/view";
import { IMAGE_DOT_US } from "./costs";
import { packByte, type StoredImage, valueReader } from "./image-format";

interface Placement {
  x: number;
  y: number;
  scale: number;
  /** Clockwise, in radians. With an angle, even 0, the point is the image's centre and not its top left corner. */
  angle?: number;
}

/** Espruino steps through a turned image in 1/256 dots. */
const UNIT_BITS = 8;
const UNIT = 1 << UNIT_BITS;

/** Espruino has no cosine of its own, so that of a right angle is not quite what JavaScript gives. */
export function cosine(angle: number): number {
  return Math.sin(angle + Math.PI / 2);
}

/** In a deeper image with no palette, as in any colour, only the lowest bit counts. */
function colorsOf({ palette, bitsPerDot }: StoredImage, { color, background }: Surface): ArrayLike<number> {
  return palette ?? (bitsPerDot === 1 ? [background, color] : [0, 1]);
}

/** The dots that come out in one colour, as an image that is transparent elsewhere. */
function layerOf(image: StoredImage, colors: ArrayLike<number>, color: number): Image {
  const valueAt = valueReader(image);
  const isInLayer = (index: number): boolean => {
    const value = valueAt(index);
    return value !== image.transparent && (colors[value % colors.length] & 1) === color;
  };
  const bytes: number[] = [];
  const byteAt = (index: number): number => (bytes[index] ??= packByte(8 * index, isInLayer));
  return { width: image.width, height: image.height, transparent: 0, byteAt };
}

/** Returns how many dots the turned image's upright box has. */
function drawTurnedLayer(surface: Surface, layer: Image, { x, y, scale }: Placement, angle: number): number {
  const [cos, sin] = [cosine(angle), Math.sin(angle)];
  const [along, across] = [cos, sin].map((share) => Math.trunc((share / scale) * UNIT));
  const width = Math.trunc(0.5 + scale * (layer.width * Math.abs(cos) + layer.height * Math.abs(sin)));
  const height = Math.trunc(0.5 + scale * (layer.width * Math.abs(sin) + layer.height * Math.abs(cos)));
  const [left, top] = [x - width / 2, y - height / 2];
  // The place in the image of the box's top left corner.
  const startX = (layer.width * UNIT) / 2 - Math.trunc((1 + along * width + across * height) / 2);
  const startY = (layer.height * UNIT) / 2 - Math.trunc((1 + along * height - across * width) / 2);
  // As for a scaled image, Espruino clips this box without regard to the surface's rotation.
  const { clip } = surface;
  const [x1, x2] = [Math.max(Math.floor(left), clip.x1), Math.min(Math.floor(left) + width - 1, clip.x2)];
  const [y1, y2] = [Math.max(Math.floor(top), clip.y1), Math.min(Math.floor(top) + height - 1, clip.y2)];
  markModified(surface, x1, y1, x2, y2);
  for (let dotY = y1; dotY <= y2; dotY++) {
    for (let dotX = x1; dotX <= x2; dotX++) {
      const column = Math.floor(startX + along * (dotX - left) + across * (dotY - top)) >> UNIT_BITS;
      const row = Math.floor(startY + along * (dotY - top) - across * (dotX - left)) >> UNIT_BITS;
      const isInside = column >= 0 && column < layer.width && row >= 0 && row < layer.height;
      if (isInside && bitAt(layer.byteAt, row * layer.width + column)) setPixel(surface, dotX, dotY, surface.color);
    }
  }
  return width * height;
}

/** Returns how many dots were covered. */
function drawLayer(surface: Surface, layer: Image, placement: Placement): number {
  const { x, y, scale, angle } = placement;
  if (angle !== undefined) return drawTurnedLayer(surface, layer, placement, angle);
  if (scale === 1) drawImage(surface, layer, x, y);
  else drawScaledImage(surface, layer, x, y, scale);
  return layer.width * layer.height * scale * scale;
}

/** Returns the board microseconds that it takes. */
export function placeImage(surface: Surface, image: StoredImage, placement: Placement): number {
  const isPlain = placement.scale === 1 && placement.angle === undefined;
  if (isPlain && image.start >= image.data.length) return 0;
  const { color, dotsWritten, layout } = surface;
  const colors = colorsOf(image, surface);
  let covered = 0;
  for (surface.color of [0, 1]) covered = drawLayer(surface, layerOf(image, colors, surface.color), placement);
  surface.color = color;
  const steppedUs = placement.angle === undefined ? IMAGE_DOT_US.scaled : IMAGE_DOT_US.turned;
  const readUs = Math.min(covered, layout.width * layout.height) * (isPlain ? IMAGE_DOT_US.read : steppedUs);
  return readUs + (surface.dotsWritten - dotsWritten) * IMAGE_DOT_US.written;
}
