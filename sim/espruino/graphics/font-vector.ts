import { fillArea } from "../../../firmware/drawing/view";
import { filledDotUs, VECTOR_GLYPH_US } from "./costs";
import { ACCENTS, ADVANCES, DOTLESS_I, STROKES } from "./glyphs-vector";
import { type Corner, drawPath } from "./pen";
import type { Scales, Typeface } from "./typeface";

/** All of these are in the units of the glyphs. */
const LINE_HEIGHT = 16;
const PEN_WIDTH = 2;
const CORNER_RADIUS = 4;
const GAP = 2;
const CAPITAL_ACCENT_RISE = 3;

const SPACE = 0x20;
const CEDILLA = "\u0327";

interface Glyph {
  advance: number;
  paths: Corner[][];
}

function readPaths(strokes: string, right = 0, down = 0): Corner[][] {
  return strokes.split("; ").map((path) =>
    path.split(" ").map((corner) => {
      const [x, y] = corner.replace("~", "").split(",").map(Number);
      return { x: x + right, y: y + down, isRounded: corner.startsWith("~") };
    }),
  );
}

function listedAdvance(character: string): number | undefined {
  const entry = Object.entries(ADVANCES).find(([, characters]) => characters.includes(character));
  return entry && Number(entry[0]);
}

function glyphOf(character: string): Glyph {
  const [base, accent] = character.normalize("NFD");
  const baseAdvance = listedAdvance(base);
  if (baseAdvance === undefined) return { advance: GAP, paths: [] };
  if (accent === undefined) return { advance: baseAdvance, paths: readPaths(STROKES[base]) };
  const advance = listedAdvance(character) ?? baseAdvance;
  const rise = base < "a" && accent !== CEDILLA ? CAPITAL_ACCENT_RISE : 0;
  const letter = readPaths(base === "i" ? DOTLESS_I : STROKES[base], (advance - baseAdvance) / 2);
  return { advance, paths: [...letter, ...readPaths(ACCENTS[accent], (advance - GAP) / 2, -rise)] };
}

const GLYPHS = Array.from({ length: 0x100 }, (_, code) => glyphOf(String.fromCharCode(code)));

/** The pen's size along one axis, and where it goes for a coordinate of a glyph. */
function axisOf(size: number): { pen: number; place(units: number): number } {
  const pen = Math.max(Math.round((PEN_WIDTH * size) / LINE_HEIGHT - 0.25), 1);
  return { pen, place: (units) => Math.floor((units * size) / LINE_HEIGHT - pen / 2 + 0.49) };
}

/** The scales are the font's size in dots. */
export function vectorTypeface({ scaleX, scaleY }: Scales): Typeface {
  const [across, down] = [axisOf(scaleX), axisOf(scaleY)];
  const cornerRadius = (CORNER_RADIUS * Math.max(scaleX, scaleY, 1)) / LINE_HEIGHT;
  const pen = { width: across.pen, height: down.pen, cornerRadius };
  // Espruino rounds a half down.
  const widthOf = (code: number): number =>
    code <= SPACE ? scaleX >> 1 : Math.ceil((GLYPHS[code].advance * scaleX) / LINE_HEIGHT - 0.5) || 0;
  return {
    height: scaleY,
    widthOf,
    draw(surface, code, left, top, isSolid) {
      const before = surface.dotsWritten;
      if (isSolid) fillArea(surface, left, top, left + widthOf(code) - 1, top + scaleY - 1, surface.background);
      const backgroundUs = (surface.dotsWritten - before) * filledDotUs(surface.layout);
      const { paths } = GLYPHS[code];
      for (const path of paths) {
        const placed = path.map((at) => ({ ...at, x: left + across.place(at.x), y: top + down.place(at.y) }));
        drawPath(surface, pen, placed);
      }
      const rows = Math.min(scaleY, surface.layout.height);
      return backgroundUs + (paths.length > 0 ? VECTOR_GLYPH_US.start + rows * VECTOR_GLYPH_US.row : 0);
    },
  };
}
