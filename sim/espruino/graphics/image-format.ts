// Espruino's image formats: an object, a Graphics object, or bytes with a header.
import { bitAt } from "../../../firmware/drawing/bits";
import { isBuffer, isObject } from "../arguments";
import { byteReader, bytesOf, toInteger } from "./arguments";
import { type GraphicsHost, stateOf } from "./state";

export const HAS_TRANSPARENCY = 0x80;
const HAS_PALETTE = 0x40;
const HEADER_BYTES = 3;
/** What Espruino reads where a header is cut short. */
const PAST_END = 0xff;
const MAX_DEPTH = 8;
/** Espruino reads a longer palette of a header only from some kinds of memory. */
const MAX_HEADER_PALETTE_DEPTH = 4;
const PALETTE_LENGTHS = [2, 4, 8, 16, 256];

export interface StoredImage {
  width: number;
  height: number;
  bitsPerDot: number;
  /** The value that is not drawn. */
  transparent?: number;
  palette?: ArrayLike<number>;
  data: string | Uint8Array;
  /** Where the dots are in `data`. */
  start: number;
}

function dataOf(value: unknown): StoredImage["data"] | undefined {
  if (typeof value === "string") return value;
  if (!isBuffer(value)) return undefined;
  // Espruino reads on past the end of a view.
  return ArrayBuffer.isView(value) ? new Uint8Array(value.buffer, value.byteOffset) : bytesOf(value);
}

function checked(host: GraphicsHost, image: Partial<StoredImage> & Omit<StoredImage, "data">): StoredImage {
  const { data, width, height, bitsPerDot } = image;
  if (data === undefined || width <= 0 || height <= 0) throw new host.global.Error("Expecting valid Image");
  if (bitsPerDot < 1 || bitsPerDot > MAX_DEPTH) host.unsupported(`An image with ${bitsPerDot} bits a dot`);
  return { ...image, data };
}

function paletteOf(host: GraphicsHost, value: unknown): ArrayLike<number> | undefined {
  if (value === undefined) return undefined;
  const palette = value as Uint16Array | null;
  if (palette?.[Symbol.toStringTag] === "Uint16Array" && PALETTE_LENGTHS.includes(palette.length)) return palette;
  throw new host.global.Error("Palette specified, but must be a flat Uint16Array of 2,4,8,16,256 elements");
}

/** Espruino reads a Graphics object's buffer as rows with the high bit first, whatever its real layout. */
function fromObject(host: GraphicsHost, image: Record<string, unknown>): StoredImage {
  const layout = stateOf(image)?.surface.layout;
  return checked(host, {
    width: layout?.width ?? toInteger(image.width),
    height: layout?.height ?? toInteger(image.height),
    bitsPerDot: layout ? 1 : Math.max(toInteger(image.bpp), 1),
    transparent: image.transparent === undefined ? undefined : toInteger(image.transparent),
    palette: paletteOf(host, image.palette),
    data: dataOf(image.buffer),
    start: 0,
  });
}

/** Width, height, bits a dot with two flags, perhaps the transparent value, perhaps a palette, then the dots. */
export function imageAt(host: GraphicsHost, data: string | Uint8Array, offset: number): StoredImage {
  const byteAt = byteReader(data, offset);
  const [width, height, format, clear] = [0, 1, 2, 3].map((at) => (offset + at < data.length ? byteAt(at) : PAST_END));
  const bitsPerDot = format & ~(HAS_TRANSPARENCY | HAS_PALETTE);
  if (format & HAS_PALETTE && bitsPerDot > MAX_DEPTH)
    throw new host.global.Error("Can't have palette on >8 bit images");
  const transparent = format & HAS_TRANSPARENCY ? clear : undefined;
  const start = offset + HEADER_BYTES + (transparent === undefined ? 0 : 1);
  const image = checked(host, { width, height, bitsPerDot, transparent, data, start });
  if (!(format & HAS_PALETTE)) return image;
  if (bitsPerDot > MAX_HEADER_PALETTE_DEPTH) host.unsupported(`A palette of ${bitsPerDot} bits in an image's header`);
  const lowByteAt = byteReader(data, start);
  const palette = Array.from({ length: 1 << bitsPerDot }, (_, index) => lowByteAt(2 * index));
  return { ...image, palette, start: start + 2 * palette.length };
}

export function parseImage(host: GraphicsHost, value: unknown): StoredImage {
  if (isObject(value)) return fromObject(host, value);
  if (ArrayBuffer.isView(value) && value.byteOffset > 0)
    host.unsupported("An image's header in the middle of a buffer");
  const data = dataOf(value);
  if (data === undefined) throw new host.global.Error("First argument must be Object or String");
  return imageAt(host, data, 0);
}

export function frameBytes({ width, height, bitsPerDot }: StoredImage): number {
  return Math.ceil((width * height * bitsPerDot) / 8);
}

/** A reader of each dot's value, counted row after row. */
export function valueReader({ data, start, bitsPerDot }: StoredImage): (index: number) => number {
  const byteAt = byteReader(data, start);
  return (index) => {
    let value = 0;
    for (let bit = 0; bit < bitsPerDot; bit++) value = 2 * value + bitAt(byteAt, index * bitsPerDot + bit);
    return value;
  };
}

/** Eight dots from `first` on, with the first as the highest bit. */
export function packByte(first: number, isLit: (index: number) => boolean): number {
  let byte = 0;
  for (let index = first; index < first + 8; index++) byte = 2 * byte + Number(isLit(index));
  return byte;
}
