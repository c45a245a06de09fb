// Picture files, written from drawings in which # is black, . is white, and a space is transparent.
import { deflateSync } from "node:zlib";
import { scratchFolder } from "./cli.js";
import { join } from "node:path";

const ADAM7 = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];

function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

const bitsOf = (value, depth) => value.toString(2).padStart(depth, "0");
const packed = (values, depth) =>
  Buffer.from(
    (
      values
        .map((value) => bitsOf(value, depth))
        .join("")
        .match(/.{1,8}/g) ?? []
    ).map((bits) => parseInt(bits.padEnd(8, "0"), 2)),
  );

export function chunk(type, data = []) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return Buffer.concat([packed([data.length], 32), body, packed([crc32(body)], 32)]);
}

/** `pixels` has rows of each pixel's samples. The options after `extra` make a file that lies. */
export function pngOf(pixels, { type = 0, depth = 8, interlaced = false, extra = [], size, data } = {}) {
  const rows = [...(interlaced ? "1234567" : "1")].flatMap((pass) =>
    pixels.map((row, y) => row.filter((_, x) => !interlaced || ADAM7[y % 8][x % 8] === pass)),
  );
  const lines = rows.filter((row) => row.length > 0).flatMap((row) => [Buffer.of(0), packed(row.flat(), depth)]);
  const header = [...packed(size ?? [pixels[0].length, pixels.length], 32), depth, type, 0, 0, +interlaced];
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", header),
    ...extra,
    chunk("IDAT", deflateSync(data ?? Buffer.concat(lines))),
    chunk("IEND"),
  ]);
}

/** `type` is PNG's colour type. Where it has no alpha, a tRNS chunk names a dark colour as the transparent one. */
export function png(drawing, { type = 6, depth = 8, ...options } = {}) {
  const full = 2 ** depth - 1;
  const [black, white, clear, key] = {
    0: [[0], [full], [1], packed([1], 16)],
    2: [[0, 0, 0], [full, full, full], [0, 0, 1], packed([0, 0, 1], 16)],
    3: [[1], [0], [2], [255, 255, 0]],
    4: [
      [0, full],
      [full, full],
      [0, 0],
    ],
    6: [
      [0, 0, 0, full],
      [full, full, full, full],
      [0, 0, 0, 0],
    ],
  }[type];
  const palette = type === 3 ? [chunk("PLTE", [255, 255, 255, 0, 0, 0, 9, 9, 9].slice(0, 3 * 2 ** depth))] : [];
  const transparency = key && drawing.join("").includes(" ") ? [chunk("tRNS", key)] : [];
  const pixels = drawing.map((row) => [...row].map((dot) => ({ "#": black, ".": white, " ": clear })[dot]));
  return pngOf(pixels, { type, depth, extra: [...palette, ...transparency], ...options });
}

export function xbm(drawing, bits = 8) {
  const values = drawing
    .flatMap((row) => row.match(new RegExp(`.{1,${bits}}`, "g")))
    .map((dots) => [...dots].reduce((value, dot, x) => value + (dot === "#" ? 2 ** x : 0), 0))
    .map((value) => `0x${value.toString(16).padStart(bits / 4, "0")}`);
  return `#define icon_width ${drawing[0].length}\n#define icon_height ${drawing.length}
static ${bits === 8 ? "char" : "unsigned short"} icon_bits[] = {\n   ${values.join(", ")} };\n`;
}

/** The path of a program that has these files beside it. */
export function programWith(files, source, name = "app.ts") {
  return join(scratchFolder({ ...files, [name]: source }), name);
}

/** The top left corner of a display's dots, of the size of `like`. */
export function corner(screen, like) {
  const rows = screen.dots.map((row) => row.replaceAll(" ", "")).filter((row) => row !== "");
  return like.map((row, y) => rows[y].slice(0, row.length));
}
