import type { Bytes } from "../../bus/bytes";
import type { Canvas } from "../../graphic/canvas";

export function frameOf(canvas: Canvas): Bytes {
  return new Uint8Array(canvas.buffer) as Bytes;
}

/** A real Graphics object, laid out as the KS0108's pages are. */
export function createCanvas(width: number, height: number): Canvas {
  return Graphics.createArrayBuffer(width, height, 1, { vertical_byte: true, msb: false });
}
