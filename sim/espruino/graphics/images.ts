// Espruino's image formats, and the methods of Graphics that make and draw images.
import { drawImage, drawScaledImage, type Image } from "../../../firmware/drawing/image";
import type { Layout } from "../../../firmware/drawing/surface";
import { byteReader, bytesOf, isBuffer, isObject, toInteger } from "./arguments";
import { IMAGE_DOT_US } from "./costs";
import { type GraphicsHost, type Method, realmObject } from "./state";

const HAS_TRANSPARENCY = 0x80;
const HAS_PALETTE = 0x40;
const HEADER_BYTES = 3;

/** The layout of a Graphics object, or undefined for any other. */
type LayoutOf = (value: object) => Layout | undefined;

interface StoredImage extends Omit<Image, "byteAt"> {
  bitsPerDot: number;
  hasPalette: boolean;
  data: string | Uint8Array | undefined;
  /** Where the first frame is in `data`. */
  start: number;
}

function dataOf(value: unknown): StoredImage["data"] {
  if (typeof value === "string") return value;
  if (!isBuffer(value)) return undefined;
  // Espruino reads on past the end of a view.
  return ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset) : bytesOf(value);
}

/** Espruino reads a Graphics object's buffer as rows with the high bit first, whatever its real layout. */
function fromObject(image: Record<string, unknown>, layout: Layout | undefined): StoredImage {
  return {
    width: layout?.width ?? toInteger(image.width),
    height: layout?.height ?? toInteger(image.height),
    bitsPerDot: layout ? 1 : Math.max(toInteger(image.bpp), 1),
    hasPalette: image.palette !== undefined,
    transparent: image.transparent === undefined ? undefined : toInteger(image.transparent),
    data: dataOf(image.buffer),
    start: 0,
  };
}

/** Width, height, bits a dot with two flags, perhaps the transparent colour, then the dots. */
function fromBytes(data: string | Uint8Array): StoredImage {
  const [width, height, format, transparent] = [0, 1, 2, 3].map(byteReader(data));
  const hasTransparency = (format & HAS_TRANSPARENCY) !== 0;
  return {
    width,
    height,
    bitsPerDot: format & ~(HAS_TRANSPARENCY | HAS_PALETTE),
    hasPalette: (format & HAS_PALETTE) !== 0,
    transparent: hasTransparency ? transparent : undefined,
    data,
    start: hasTransparency ? HEADER_BYTES + 1 : HEADER_BYTES,
  };
}

function parseImage(host: GraphicsHost, value: unknown, layoutOf: LayoutOf): StoredImage {
  if (isObject(value)) return fromObject(value, layoutOf(value));
  if (ArrayBuffer.isView(value) && value.byteOffset > 0) {
    host.unsupported("Graphics.drawImage with a header in the middle of a buffer");
  }
  const data = dataOf(value);
  if (data === undefined) throw new host.global.Error("First argument must be Object or String");
  return fromBytes(data);
}

export function imageMethods(layoutOf: LayoutOf): Record<string, Method> {
  return {
    drawImage({ host, surface, instance }, value, x, y, optionsArgument) {
      const { width, height, bitsPerDot, hasPalette, transparent, data, start } = parseImage(host, value, layoutOf);
      if (data === undefined || width <= 0 || height <= 0) throw new host.global.Error("Expecting valid Image");
      if (bitsPerDot !== 1) host.unsupported(`Graphics.drawImage with ${bitsPerDot} bits a dot`);
      if (hasPalette) host.unsupported("Graphics.drawImage with a palette");

      const options = isObject(optionsArgument) ? optionsArgument : {};
      const scale = Number.isFinite(Number(options.scale)) && Number(options.scale) > 0 ? Number(options.scale) : 1;
      if (Number.isFinite(Number(options.rotate))) host.unsupported("Graphics.drawImage with rotate");
      if (options.filter) host.unsupported("Graphics.drawImage with filter");
      const frameStart = start + Math.max(toInteger(options.frame), 0) * Math.ceil((width * height) / 8);

      const image = { width, height, transparent, byteAt: byteReader(data, frameStart) };
      if (scale !== 1) drawScaledImage(surface, image, toInteger(x), toInteger(y), scale);
      else if (frameStart < data.length) drawImage(surface, image, toInteger(x), toInteger(y));

      const covered = Math.min(width * height * scale * scale, surface.layout.width * surface.layout.height);
      const readUs = scale === 1 ? IMAGE_DOT_US.read : IMAGE_DOT_US.scaled;
      host.spend(covered * readUs + surface.dotsWritten * IMAGE_DOT_US.written);
      return instance;
    },
  };
}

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
