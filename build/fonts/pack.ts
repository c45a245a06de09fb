// Writes a font in the format that firmware/typeface/layout.ts describes.
import { InputError } from "../../common/input-error";
import { CODE_COUNT, FIRST_CODE, FIRST_RESERVE_PLACE, paddingOf } from "../../firmware/typeface/layout";
import { blankColumns, drawColumns, PRINTABLE_ASCII, type Columns, type Face } from "./face";

/** A third of a Pico's Storage, and in base64 about the longest statement that a Nucleo's console takes. */
export const MOST_BYTES = 16 * 1024;
const LACKING = "?";

export function tooLarge(): InputError {
  return new InputError(
    `the font would take more than ${MOST_BYTES} bytes on the board: name fewer "characters", or use a smaller size`,
  );
}

/** A hollow box, for a font with no question mark. */
function boxFor({ height, glyphs }: Face): Columns {
  const width = Math.max(4, glyphs.get("0")?.length ?? Math.ceil(height / 2));
  const right = width - 1 - Math.ceil(width / 8);
  return drawColumns(width, height, (x, y) => x <= right && (x === 0 || x === right || y === 0 || y === height - 1));
}

function packDots(columns: Columns, height: number): Buffer {
  const bytes = Buffer.alloc(((columns.length + paddingOf(columns.length, height)) * height) / 8);
  columns.flat().forEach((isLit, at) => (bytes[at >> 3] |= Number(isLit) << (7 - (at & 7))));
  return bytes;
}

export function packFace(face: Face): Buffer {
  const { height } = face;
  const glyphs = new Map([[" ", blankColumns(Math.ceil(height / 3), height)], [LACKING, boxFor(face)], ...face.glyphs]);
  const fixed = PRINTABLE_ASCII.map((character) => glyphs.get(character) ?? []);
  const others = [...glyphs].filter(([character]) => character > "\x7f");

  // Characters that look the same share a glyph.
  const places = new Map(fixed.map((columns, index) => [String(columns), FIRST_CODE + index]));
  const unplaced = new Map(others.map(([, columns]) => [String(columns), columns]));
  for (const look of places.keys()) unplaced.delete(look);
  const reserve: number[] = [];
  if (fixed.length + unplaced.size <= CODE_COUNT) {
    for (const [look, columns] of unplaced) places.set(look, FIRST_CODE + fixed.push(columns) - 1);
  } else {
    for (const [look, columns] of unplaced) {
      places.set(look, FIRST_RESERVE_PLACE + reserve.length);
      reserve.push(columns.length, ...packDots(columns, height));
    }
    // The reserve's glyphs must start on a whole byte.
    fixed.push(blankColumns(paddingOf(fixed.flat().length, height), height));
  }

  const ascii = Array.from({ length: 0x7f }, (_, code) =>
    code < FIRST_CODE || glyphs.has(String.fromCharCode(code)) ? code : LACKING.charCodeAt(0),
  );
  const sections = [
    fixed.map((columns) => columns.length),
    packDots(fixed.flat(), height),
    PRINTABLE_ASCII.every((character) => glyphs.has(character)) ? [] : ascii,
    Buffer.from(others.map(([character]) => character).join("")),
    others.flatMap(([character, columns]) => {
      const place = places.get(String(columns))!;
      return [place >> 8, place & 0xff, 0, 0].slice(0, Buffer.byteLength(character));
    }),
    reserve,
  ];
  const packed = Buffer.from([height, ...sections.flatMap((bytes) => [bytes.length >> 8, bytes.length, ...bytes])]);
  if (packed.length > MOST_BYTES) throw tooLarge();
  return packed;
}
