// Decides what each pixel of a picture does to a display that has only dark and light.

/** Red, green, blue and alpha, a byte each, row after row. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

export type Dot = "dark" | "light" | "transparent";

export interface DotOptions {
  threshold?: number;
  dither?: boolean;
  invert?: boolean;
  background?: "opaque" | "transparent";
}

const WHITE = 255;
const MIDDLE = 128;
/** Floyd and Steinberg's shares of a pixel's error: columns to the right, rows down, and sixteenths. */
const NEIGHBOURS = [
  [1, 0, 7],
  [-1, 1, 3],
  [0, 1, 5],
  [1, 1, 1],
];

/** By the weights of ITU-R BT.601. */
function brightnessAt({ data }: Pixels, index: number): number {
  return Math.round(0.299 * data[4 * index] + 0.587 * data[4 * index + 1] + 0.114 * data[4 * index + 2]);
}

/** Moves the threshold to the middle and leaves black and white, so that it also darkens or lightens a dithered picture. */
function levelled(brightness: number, threshold: number): number {
  if (brightness < threshold) return (brightness * MIDDLE) / threshold;
  return WHITE - ((WHITE - brightness) * (WHITE - MIDDLE)) / Math.max(WHITE - threshold, 1);
}

export function dotsOf(pixels: Pixels, { threshold = MIDDLE, dither, invert = false, background }: DotOptions): Dot[] {
  const { width, height, data } = pixels;
  const errors = new Float64Array(width * height);
  return Array.from(errors.keys(), (index): Dot => {
    if (data[4 * index + 3] < MIDDLE) return background === "opaque" ? "light" : "transparent";
    const level = levelled(brightnessAt(pixels, index), threshold) + errors[index];
    const isDark = level < MIDDLE;
    for (const [right, down, share] of dither ? NEIGHBOURS : []) {
      const [x, y] = [(index % width) + right, Math.floor(index / width) + down];
      if (x >= 0 && x < width && y < height) errors[y * width + x] += ((isDark ? level : level - WHITE) * share) / 16;
    }
    if (isDark !== invert) return "dark";
    return background === "transparent" ? "transparent" : "light";
  });
}
