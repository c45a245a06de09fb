import type { Bytes } from "../../bus/bytes";
import type { Canvas } from "../../canvas";

export function frameOf(canvas: Canvas): Bytes {
  return new Uint8Array(canvas.buffer) as Bytes;
}

/** A real Graphics object. */
export function createCanvas(width: number, height: number): Canvas {
  return Graphics.createArrayBuffer(width, height, 1, { vertical_byte: true, msb: false });
}
