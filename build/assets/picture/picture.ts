// What the converters of all kinds of picture share.
import { FLAG, wholeNumber, type Context, type Converter } from "../converter";
import { dotsOf, type DotOptions, type Pixels } from "./dots";
import { pictureSource } from "./pack";

/** Eight screens of 128x64. They take up to 22 KB of a program, nearly half of a Pico's Storage. */
const MOST_DOTS = 65536;
/** Editors add colour profiles, previews and even their own documents to a small picture. */
const MOST_BYTES = 8 * 1024 * 1024;

/** How each kind of file starts, as bytes. */
const KINDS: [string, RegExp][] = [
  ["a PNG picture", /^\x89PNG/],
  ["an XBM picture", /#\s*define\s+\S*width\s/],
  ["a JPEG picture", /^\xff\xd8\xff/],
  ["a GIF picture", /^GIF8/],
  ["a BMP picture", /^BM[^]{4}\0{4}/],
  ["a WebP picture", /^RIFF[^]{4}WEBP/],
  ["a TIFF picture", /^(II\*\0|MM\0\*)/],
  ["an XPM picture", /\/\* XPM \*\//],
  ["a web page", /<!doctype html|<html/i],
  ["an SVG drawing", /<svg/],
  ["a Git LFS pointer", /^version https:\/\/git-lfs/],
];
const KIND_REACH = 1024;

/** Refuses a file that is not what its name says. */
export function refuseKind(bytes: Buffer, expected: string, context: Context): never {
  const start = bytes.toString("latin1", 0, KIND_REACH);
  const kind = KINDS.find(([, pattern]) => pattern.test(start))?.[0];
  if (kind === expected) context.refuse("the file is damaged at its start");
  context.refuse(kind ? `this is ${kind}, not ${expected}` : `this is not ${expected}`);
}

export function checkSize(width: number, height: number, context: Context): void {
  const size = `the picture is ${width}x${height}`;
  if (width * height === 0) context.refuse(`${size}, which is no dots`);
  if (width * height > MOST_DOTS)
    context.refuse(
      `${size}, and the limit is ${MOST_DOTS} dots; scale it to the size that it should have on the display`,
    );
}

export function pictureConverter(read: (bytes: Buffer, context: Context) => Pixels): Converter<DotOptions> {
  return {
    options: {
      threshold: wholeNumber(1, 255),
      dither: FLAG,
      invert: FLAG,
      background: {
        expected: '"opaque" or "transparent"',
        parse: (text) => (text === "opaque" || text === "transparent" ? text : undefined),
      },
    },
    mostBytes: MOST_BYTES,
    convert(bytes, options, context) {
      const pixels = read(bytes, context);
      const dots = dotsOf(pixels, options);
      if (!dots.includes("dark") && Object.keys(options).length === 0)
        context.warn('no pixel is dark enough to show; try with { invert: "true" }, or a threshold above "128"');
      return pictureSource(dots, pixels.width, context);
    },
  };
}
