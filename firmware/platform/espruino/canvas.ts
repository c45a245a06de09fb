import type { Bytes } from "../../bus/bytes";
import type { Canvas, Font, Wrap } from "../../canvas";

export function frameOf(canvas: Canvas): Bytes {
  return new Uint8Array(canvas.buffer) as Bytes;
}

/** A real Graphics object. */
export function createCanvas(width: number, height: number): Canvas {
  return Graphics.createArrayBuffer(width, height, 1, { vertical_byte: true, msb: false });
}

/** Only an instance finds a built-in method. */
function methodOf(name: keyof Canvas): (...values: unknown[]) => unknown {
  return Graphics.createArrayBuffer(8, 1, 1, {})[name] as (...values: unknown[]) => unknown;
}

/** Espruino's own still serves other Graphics objects, and a text with an image in it. */
export function useWrapping(wrap: Wrap): void {
  const wrapBytes = methodOf("wrapString");
  Graphics.prototype.wrapString = function (this: Canvas & { setFontNematic?: unknown }, text, width) {
    return !this.setFontNematic || (typeof text === "string" && text.includes("\0"))
      ? wrapBytes.call(this, text, width)
      : wrap(this, text, width as number);
  };
}

/** As a stock font's module does, it changes the prototype. So a program with no font object pays nothing. */
export function acceptFonts(): void {
  const setNamedFont = methodOf("setFont");
  Graphics.prototype.setFont = function (this: Canvas, font, size) {
    return font && (font as Partial<Font>).select
      ? (font as Font).select(this, size as number)
      : setNamedFont.call(this, font, size);
  };
}

export function toLatin1(text: string): string {
  return /\0|[\xC0-\xFF][^\x80-\xBF]/.test(text + " ") ? text : text.replace(/[\xC2\xC3]./g, E.decodeUTF8);
}
