// Reads a PNG file. pngjs decodes it, but trusts the sizes that it claims, and seldom says what is wrong with it.
import { inflateSync } from "node:zlib";
import { PNG } from "pngjs";
import type { Context } from "../converter";
import type { Pixels } from "./dots";
import { checkSize, pictureConverter, refuseKind } from "./picture";

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
/** A chunk has a length and a type before its data, and a checksum after it. */
const CHUNK_HEAD = 8;
const CHUNK_TAIL = 4;
const HEADER_BYTES = 13;
/** The others have no bearing on the pixels. */
const NEEDED_CHUNKS = ["IHDR", "PLTE", "tRNS", "IDAT", "IEND"];
const CHANNELS_BY_COLOUR_TYPE: Record<number, number | undefined> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** Each pass has a first column and row, and a step across and down. */
const ONE_PASS = [[0, 0, 1, 1]];
const ADAM7_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Chunk {
  type: string;
  data: Buffer;
  whole: Buffer;
}

function neededChunks(bytes: Buffer, context: Context): Chunk[] {
  const chunks: Chunk[] = [];
  for (let start = SIGNATURE.length, end; chunks.at(-1)?.type !== "IEND"; start = end) {
    end = start + CHUNK_HEAD + CHUNK_TAIL;
    if (end <= bytes.length) end += bytes.readUInt32BE(start);
    if (end > bytes.length) context.refuse("the file is cut short or damaged");
    const type = bytes.toString("latin1", start + 4, start + CHUNK_HEAD);
    const whole = bytes.subarray(start, end);
    if (type === "CgBI")
      context.refuse("this is Apple's own form of PNG, from an iOS app; save it again as a plain PNG");
    if (NEEDED_CHUNKS.includes(type)) chunks.push({ type, whole, data: whole.subarray(CHUNK_HEAD, -CHUNK_TAIL) });
  }
  return chunks;
}

/** How long the pixel data is once it is inflated. Each row starts with a byte that names its filter. */
function inflatedLength(width: number, height: number, bitsPerPixel: number, isInterlaced: boolean): number {
  return (isInterlaced ? ADAM7_PASSES : ONE_PASS).reduce((sum, [x, y, across, down]) => {
    const [columns, rows] = [Math.ceil((width - x) / across), Math.ceil((height - y) / down)];
    return columns > 0 ? sum + rows * (1 + Math.ceil((columns * bitsPerPixel) / 8)) : sum;
  }, 0);
}

function checkPixelData(chunks: Chunk[], context: Context): void {
  const damaged = (cause: string): never => context.refuse(`the file is damaged: ${cause}`);
  const [{ data: header }, ...otherHeaders] = [chunks[0], ...chunks.slice(1).filter(({ type }) => type === "IHDR")];
  if (chunks[0].type !== "IHDR" || header.length !== HEADER_BYTES || otherHeaders.length > 0)
    damaged("it needs one header, at its start");
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  checkSize(width, height, context);
  const [depth, colourType, , , interlace] = header.subarray(8);
  const channels = CHANNELS_BY_COLOUR_TYPE[colourType] ?? damaged(`there is no colour type ${colourType}`);
  const expected = inflatedLength(width, height, depth * channels, interlace !== 0);
  const compressed = Buffer.concat(chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data));
  let length: number;
  try {
    ({ length } = inflateSync(compressed, { maxOutputLength: expected }));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    length = code === "ERR_BUFFER_TOO_LARGE" ? Infinity : damaged(`its pixels cannot be unpacked (${message})`);
  }
  if (length !== expected)
    damaged(`it has ${length > expected ? "more" : "fewer"} pixels than its size of ${width}x${height}`);
}

function readPng(bytes: Buffer, context: Context): Pixels {
  if (!SIGNATURE.equals(bytes.subarray(0, SIGNATURE.length))) refuseKind(bytes, "a PNG picture", context);
  const chunks = neededChunks(bytes, context);
  checkPixelData(chunks, context);
  // pngjs stops at an empty chunk of pixel data, which the standard allows.
  const kept = chunks.filter(({ type, data }) => type !== "IDAT" || data.length > 0);
  try {
    return PNG.sync.read(Buffer.concat([SIGNATURE, ...kept.map(({ whole }) => whole)]));
  } catch (error) {
    // When pngjs stops at a chunk, it reports only that the rest was left unread.
    const cause = (error as Error).message.replace(
      /^(unrecognised content|Crc error).*/,
      "a checksum or a field is wrong",
    );
    context.refuse(`the file is damaged: ${cause}`);
  }
}

export const png = pictureConverter(readPng);
