// Writes dots as the image object that Espruino's drawImage takes.
import type { Context } from "../converter";
import type { Dot } from "./dots";

const CELL_WIDTH = 5;
const CELL_HEIGHT = 8;
/** A getter stays in Espruino's flash, but holds about as much RAM as a string of this length. */
const MOST_BYTES_IN_RAM = 96;

interface Format {
  fields: string[];
  bits: number;
  /** The lowest bit is set only for a dark dot, since it is all that a display takes from a deeper image. */
  values: Partial<Record<Dot, number>>;
}

/** The first that has a value for every dot is used. */
const FORMATS: Format[] = [
  { fields: [], bits: 1, values: { light: 0, dark: 1 } },
  { fields: ["transparent: 0"], bits: 1, values: { transparent: 0, dark: 1 } },
  { fields: ["bpp: 2", "transparent: 2"], bits: 2, values: { light: 0, transparent: 2, dark: 3 } },
];

function packed(dots: Dot[], { bits, values }: Format): Uint8Array {
  const bytes = new Uint8Array(Math.ceil((dots.length * bits) / 8));
  dots.forEach((dot, index) => (bytes[(index * bits) >> 3] |= values[dot]! << (8 - bits - ((index * bits) & 7))));
  return bytes;
}

/** For `createChar`, which is spared the code to unpack them. */
function cellRows(dots: Dot[], width: number): number[] {
  const rows = new Array<number>(dots.length / width).fill(0);
  dots.forEach((dot, index) => {
    if (dot === "dark") rows[Math.floor(index / width)] |= 1 << (CELL_WIDTH - 1 - (index % width));
  });
  return rows;
}

export function pictureSource(dots: Dot[], width: number, context: Context): string {
  const height = dots.length / width;
  const format = FORMATS.find(({ values }) => dots.every((dot) => dot in values))!;
  const bytes = packed(dots, format);
  const staysInFlash = context.target === "espruino" && bytes.length > MOST_BYTES_IN_RAM;
  const buffer = staysInFlash ? `get buffer() { return ${context.bytes(bytes)}; }` : `buffer: ${context.bytes(bytes)}`;
  const rows = width <= CELL_WIDTH && height <= CELL_HEIGHT ? [`rows: [${cellRows(dots, width)}]`] : [];
  return `export default { ${[`width: ${width}`, `height: ${height}`, ...format.fields, buffer, ...rows].join(", ")} };`;
}
