// Reads the arguments of the canvas's methods as Espruino does.
import type { ByteAt } from "../../drawing/bits";
import type { Image as Dots } from "../../drawing/image";
import { clamp, truncate } from "../../drawing/integer";
import type { Box } from "../../drawing/surface";
import type { Color, Image, Rectangle } from "../../canvas";
import { refuse } from "./values";

const HAS_TRANSPARENCY = 0x80;
const HEADER_BYTES = 3;

export function whole(value?: number): number {
  if (typeof (value ?? 0) !== "number") refuse("coordinate", "a number", value);
  return truncate(value ?? 0);
}

export function boxOf(x1?: number, y1?: number, x2?: number, y2?: number): Box {
  return { x1: whole(x1), y1: whole(y1), x2: whole(x2), y2: whole(y2) };
}

export function circleOf(x: number, y: number, radius: number): Box {
  const { x1, y1, x2: size } = boxOf(x, y, radius);
  return boxOf(x1 - size, y1 - size, x1 + size, y1 + size);
}

export function rectangleOf(
  first: number | Rectangle,
  y1?: number,
  x2?: number,
  y2?: number,
): Box & { radius?: number } {
  if (typeof first !== "object") return boxOf(first, y1, x2, y2);
  const area: Box & { radius?: number } = boxOf(first.x, first.y, first.x2, first.y2);
  if (first.w !== undefined) area.x2 = area.x1 + whole(first.w);
  if (first.h !== undefined) area.y2 = area.y1 + whole(first.h);
  area.radius = whole(first.r);
  return area;
}

/** A number's lowest bit is its dot. Red, green and blue, or "#rgb" or "#rrggbb", are lit from half brightness. */
export function dotOf(color: Color | boolean, green?: number, blue?: number): number {
  if (typeof color === "boolean") return color ? 1 : 0;
  if (typeof color === "string") {
    const digits = color.length >>> 1 === 2 ? 1 : 2;
    const channel = (index: number): number => {
      const level = tonumber(color.substring(1 + index * digits, 1 + (index + 1) * digits), 16);
      if (level === undefined) refuse("color", '"#rgb" or "#rrggbb"', color);
      return level / (16 ** digits - 1);
    };
    return dotOf(channel(0), channel(1), channel(2));
  }
  if (blue === undefined) return whole(color) & 1;
  return clamp(color, 0, 1) + clamp(green!, 0, 1) + clamp(blue, 0, 1) >= 1.5 ? 1 : 0;
}

export function byteReader(bytes: string, start: number): ByteAt {
  return (index) => string.byte(bytes, start + index + 1) ?? 0;
}

/** A string starts with its width, its height, its bits a dot with a flag, and then perhaps the transparent colour. */
export function imageOf(image: Image, frame: number): Dots {
  let fields = image as { width: number; height: number; bpp?: number; transparent?: number; buffer: unknown };
  if (typeof image === "string") {
    const header = byteReader(image, 0);
    const transparent = header(2) >= HAS_TRANSPARENCY ? header(HEADER_BYTES) : undefined;
    const buffer = image.substring(transparent === undefined ? HEADER_BYTES : HEADER_BYTES + 1);
    fields = { width: header(0), height: header(1), bpp: header(2) % HAS_TRANSPARENCY, transparent, buffer };
  }
  const isReadable = typeof fields === "object" && typeof fields.buffer === "string" && (fields.bpp ?? 1) <= 2;
  if (!isReadable) refuse("image", "one or two bits a dot, in a string", image);
  const { width, height, bpp = 1, transparent } = fields;
  return {
    width,
    height,
    bpp,
    transparent,
    byteAt: byteReader(fields.buffer as string, frame * ((width * height * bpp + 7) >>> 3)),
  };
}
