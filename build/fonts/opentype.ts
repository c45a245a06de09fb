// Reads a TrueType or OpenType font, and draws its glyphs at one size.
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { InputError } from "../../common/input-error";
import { PRINTABLE_ASCII } from "./face";
import { dotsOf, sharpened, type Contour } from "./outlines";
import { MOST_DOTS, muteConsole, type Dot, type FontSource, type SourceGlyph } from "./source";

// opentype.js has no types. These are the parts in use.
type Command = { type: string } & Record<"x" | "y" | "x1" | "y1" | "x2" | "y2", number>;

interface Glyph {
  index: number;
  advanceWidth: number;
  getPath(x: number, y: number, size: number, options: object, font: Font): { commands: Command[] };
}

interface Font {
  unitsPerEm: number;
  tables: { fpgm?: number[] };
  charToGlyph(character: string): Glyph | undefined;
}

const SIGNATURES = ["\0\x01\0\0", "true", "OTTO"];
const CURVE_STEPS = 8;
/** A font holds programs, and a damaged one may never end. */
const LONGEST_STEP_MS = 5000;

function checkTables(bytes: Buffer): void {
  const signature = bytes.toString("latin1", 0, 4);
  if (signature === "ttcf") throw new InputError("this is a collection of fonts; save one of them as a .ttf file");
  if (signature.startsWith("wOF")) throw new InputError("this is a web font; use its .ttf or .otf version");
  if (!SIGNATURES.includes(signature)) throw new InputError("this is not a TrueType or OpenType font");
  const entriesEnd = bytes.length < 12 ? Infinity : 12 + 16 * bytes.readUInt16BE(4);
  let end = entriesEnd;
  for (let at = 12; at < entriesEnd && end <= bytes.length; at += 16)
    end = Math.max(end, bytes.readUInt32BE(at + 8) + bytes.readUInt32BE(at + 12));
  if (end > bytes.length) throw new InputError("the file is cut short");
}

function guarded<Result>(step: () => Result): Result {
  const unmute = muteConsole();
  try {
    return runInNewContext("step()", { step }, { timeout: LONGEST_STEP_MS });
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`the file is damaged (${(error as Error).message})`);
  } finally {
    unmute();
  }
}

function pointOnCurve(points: Dot[], share: number): Dot {
  if (points.length === 1) return points[0];
  const between = ([x, y]: Dot, at: number): Dot => [
    points[at][0] + (x - points[at][0]) * share,
    points[at][1] + (y - points[at][1]) * share,
  ];
  return pointOnCurve(points.slice(1).map(between), share);
}

function contoursOf(commands: Command[]): Contour[] {
  const contours: Contour[] = [];
  for (const { type, x, y, x1, y1, x2, y2 } of commands) {
    if (type === "M") contours.push([]);
    const contour = contours[contours.length - 1];
    if (type === "M" || type === "L") contour.push([x, y]);
    else if (type !== "Z") {
      // prettier-ignore
      const points: Dot[] = [contour.at(-1)!, [x1, y1], ...(type === "C" ? [[x2, y2] as Dot] : []), [x, y]];
      for (let step = 1; step <= CURVE_STEPS; step++) contour.push(pointOnCurve(points, step / CURVE_STEPS));
    }
  }
  return contours;
}

/** Stretches an outline so that the tops of small letters and of capitals lie between rows of dots. */
function snapped(contours: Contour[], tops: number[]): Contour[] {
  const snap = (y: number): number => {
    const above = tops.findIndex((top) => y >= top);
    if (y >= 0 || tops.length === 0) return y;
    if (above < 0) return y + Math.round(tops.at(-1)!) - tops.at(-1)!;
    const [low, high] = [tops[above - 1] ?? 0, tops[above]];
    return Math.round(low) + ((y - low) / (high - low)) * (Math.round(high) - Math.round(low));
  };
  return contours.map((contour) => contour.map(([x, y]) => [x, snap(y)]));
}

/** `size` is the font's em, in dots. */
export function readOpenType(bytes: Buffer, size: number): FontSource {
  checkTables(bytes);
  const { parse } = createRequire(import.meta.url)("opentype.js") as { parse(bytes: Buffer, options: object): Font };
  const font = guarded(() => parse(bytes, { lowMemory: true }));
  // A font's own hints fit it to the dots best. One without gets ours.
  const hinting = font.tables.fpgm !== undefined;

  function outlineOf(character: string): { advance: number; contours: Contour[] } | undefined {
    const glyph = font.charToGlyph(character);
    if (!glyph?.index) return undefined;
    const advance = Math.round((glyph.advanceWidth * size) / font.unitsPerEm);
    const contours = contoursOf(glyph.getPath(0, 0, size, { hinting }, font).commands);
    if (![advance, ...contours.flat(2)].every((distance) => Math.abs(distance) <= MOST_DOTS))
      throw new InputError(`at this size "${character}" is larger than ${MOST_DOTS} dots`);
    return { advance, contours };
  }

  const topOf = (letter: string): number =>
    Math.min(0, ...(outlineOf(letter)?.contours.flat() ?? []).map(([, y]) => y));
  const tops = guarded(() => ["x", "H"].map(topOf).filter((top) => top < 0));

  function draw(character: string): SourceGlyph | undefined {
    const outline = outlineOf(character);
    if (!outline) return undefined;
    const { advance, contours } = outline;
    return { advance, dots: dotsOf(hinting ? contours : sharpened(snapped(contours, tops))) };
  }

  // A font's stated ascent has room for every script's accents, which would waste a small screen.
  const rows = guarded(() => new Set(PRINTABLE_ASCII.flatMap((letter) => draw(letter)?.dots ?? []).map(([, y]) => y)));
  return {
    ascent: -Math.min(0, ...rows),
    descent: Math.max(-1, ...rows) + 1,
    glyphOf: (character) => guarded(() => draw(character)),
  };
}
