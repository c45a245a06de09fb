// The methods of Graphics that make, measure and draw images.
import type { Surface } from "../../../firmware/drawing/surface";
import { getPixel, viewHeight, viewWidth } from "../../../firmware/drawing/view";
import { isObject } from "../arguments";
import { toInteger } from "./arguments";
import { DOT_US } from "./costs";
import { placeImage } from "./image-drawing";
import { frameBytes, HAS_TRANSPARENCY, packByte, parseImage } from "./image-format";
import { type GraphicsHost, type Method, realmObject } from "./state";

interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

function packArea(surface: Surface, { x, y, width, height }: Area): string {
  const isLit = (index: number): boolean => getPixel(surface, x + (index % width), y + Math.floor(index / width)) === 1;
  const length = Math.ceil((width * height) / 8);
  return Array.from({ length }, (_, index) => String.fromCharCode(packByte(8 * index, isLit))).join("");
}

/** Whether the buffer is already laid out as an image of the area. */
function isImageOf(surface: Surface, { x, y, width, height }: Area): boolean {
  const isWhole = x === 0 && y === 0 && width === viewWidth(surface) && height === viewHeight(surface);
  return isWhole && surface.layout.highBitFirst && !surface.layout.verticalBytes;
}

export const imageMethods: Record<string, Method> = {
  drawImage({ host, surface, instance }, value, x, y, optionsArgument) {
    const image = parseImage(host, value);
    const options = isObject(optionsArgument) ? optionsArgument : {};
    if (options.filter) host.unsupported("Graphics.drawImage with filter");
    image.start += Math.max(toInteger(options.frame), 0) * frameBytes(image);
    const [scale, angle] = [options.scale, options.rotate].map(Number);
    const placement = {
      x: toInteger(x),
      y: toInteger(y),
      scale: Number.isFinite(scale) && scale > 0 ? scale : 1,
      angle: Number.isFinite(angle) ? angle : undefined,
    };
    host.spend(placeImage(surface, image, placement));
    return instance;
  },
  imageMetrics({ host }, value) {
    const image = parseImage(host, value);
    const { width, height, bitsPerDot: bpp, transparent, data, start } = image;
    const frames = Math.floor((data.length - start) / frameBytes(image));
    return realmObject(host, {
      width,
      height,
      bpp,
      transparent: transparent !== undefined,
      ...(frames > 1 && { frames }),
    });
  },
  asImage({ host, surface, instance }, choice) {
    const { type = "object", x, y, w, h } = isObject(choice) ? choice : ({ type: choice } as Record<string, unknown>);
    if (type !== "object" && type !== "string")
      throw new host.global.Error(`Unknown image type ${JSON.stringify(type)}`);
    if (instance.palette !== undefined) host.unsupported("Graphics.asImage with a palette");
    const [width, height] = [toInteger(w) || viewWidth(surface), toInteger(h) || viewHeight(surface)];
    if (width < 0 || height < 0) host.unsupported("Graphics.asImage with a negative size");
    const area = { x: toInteger(x), y: toInteger(y), width, height };
    if (type === "object" && isImageOf(surface, area))
      return realmObject(host, { width, height, buffer: instance.buffer });

    host.spend(width * height * DOT_US);
    const buffer = packArea(surface, area);
    const transparent = toInteger(instance.transparent ?? -1);
    if (type === "object")
      return realmObject(host, { width, height, ...(transparent >= 0 && { transparent }), buffer });
    const format = transparent >= 0 ? [HAS_TRANSPARENCY | 1, transparent] : [1];
    return String.fromCharCode(...Uint8Array.of(width, height, ...format)) + buffer;
  },
};

/** Any character but a space or a full stop is a lit dot. */
export function createImage(host: GraphicsHost, picture: unknown): object {
  if (typeof picture !== "string") throw new host.global.TypeError("Expecting String");
  const lines = picture.replace(/^\n/, "").split("\n");
  const width = Math.max(...lines.map((line) => line.length));
  // Espruino gives no height to a picture with no newline after its first row.
  const height = lines.length === 1 || picture.endsWith("\n") ? lines.length - 1 : lines.length;
  const bytes = new Uint8Array(Math.ceil((width * height) / 8));
  lines.forEach((line, y) => {
    for (let x = 0, index = y * width; x < line.length; x++, index++) {
      if (line[x] !== " " && line[x] !== ".") bytes[index >> 3] |= 0x80 >> (index & 7);
    }
  });
  return realmObject(host, { width, height, buffer: String.fromCharCode(...bytes) });
}
