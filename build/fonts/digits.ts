// The shipped large figures, as the paths of a round pen. A dot's centre has whole coordinates.
import { drawColumns, type Columns, type Face } from "./face";

type Point = [x: number, y: number];

const HEIGHT = 24;
const FIGURE_WIDTH = 16;
const PEN_RADIUS = 1.62;
const THIN_PEN_RADIUS = 1.05;
const ARC_STEPS = 48;

/** Part of an ellipse. Angles are in degrees, clockwise from three o'clock. */
function arc(x: number, y: number, across: number, down: number, from = 0, to = 360): Point[] {
  return Array.from({ length: ARC_STEPS + 1 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / ARC_STEPS) * Math.PI) / 180;
    return [x + across * Math.cos(angle), y + down * Math.sin(angle)];
  });
}

function distance([x, y]: Point, [x1, y1]: Point, [x2, y2]: Point): number {
  const [across, down] = [x2 - x1, y2 - y1];
  const share = Math.min(1, Math.max(0, ((x - x1) * across + (y - y1) * down) / (across ** 2 + down ** 2) || 0));
  return Math.hypot(x - x1 - share * across, y - y1 - share * down);
}

function stroke(width: number, paths: Point[][], radius = PEN_RADIUS): Columns {
  return drawColumns(width, HEIGHT, (x, y) =>
    paths.some((path) => path.some((start, at) => distance([x, y], start, path[at + 1] ?? start) <= radius)),
  );
}

export function digitsFace(): Face {
  const figure = (...paths: Point[][]): Columns => stroke(FIGURE_WIDTH, paths);
  // prettier-ignore
  const point = (top: number): Point[] => [[2, top], [3, top], [3, top + 1], [2, top + 1]];
  const six: Point[][] = [arc(7, 15.5, 5, 5.5), [[2, 15.5], ...arc(9, 11, 7, 10, 180, 278)]];
  // prettier-ignore
  const glyphs: Record<string, Columns> = {
    0: figure([...arc(7, 7, 5, 6, 180, 360), ...arc(7, 15, 5, 6, 0, 180), [2, 7]]),
    1: figure([[3, 5], [7.5, 1], [8, 1], [8, 21]], [[3, 21], [12, 21]]),
    2: figure([...arc(7, 6, 5, 5, 190, 395), [2, 20.5], [2, 21], [12, 21]]),
    3: figure(arc(6.8, 5.5, 4.7, 4.5, 200, 450), arc(7, 15.5, 5, 5.5, 270, 520), [[6, 10], [7, 10]]),
    4: figure([[10, 21], [10, 1], [9.5, 1], [2, 15.5], [2, 16], [12, 16]]),
    5: figure([[11, 1], [3, 1], [3, 10], ...arc(6.5, 15, 5.5, 6, 240, 505)]),
    6: figure(...six),
    7: figure([[2, 1], [12, 1], [12, 2], [5, 21]]),
    8: figure(arc(7, 5.5, 4.3, 4.5), arc(7, 15.5, 5, 5.5)),
    9: figure(...six.map((path) => path.map(([x, y]): Point => [14 - x, 22 - y]))),
    " ": figure(),
    "-": figure([[3, 12], [11, 12]]),
    "+": figure([[2, 12], [12, 12]], [[7, 7], [7, 17]]),
    ".": stroke(7, [point(20)]),
    ",": stroke(7, [point(18), [[3, 19], [2.6, 20.6], [1, 22]]]),
    ":": stroke(7, [point(7), point(16)]),
    "°": stroke(10, [arc(4.5, 3.5, 2.9, 2.9)], THIN_PEN_RADIUS),
    "%": stroke(20, [arc(4.5, 4.5, 2.9, 3.9), arc(14.5, 17.5, 2.9, 3.9), [[15, 0.5], [4, 21.5]]], THIN_PEN_RADIUS),
    C: figure([...arc(7.5, 7, 5.5, 6, 325, 180), ...arc(7.5, 15, 5.5, 6, 180, 35)]),
    F: figure([[12, 1], [2, 1], [2, 21]], [[2, 11], [10, 11]]),
  };
  return {
    height: HEIGHT,
    glyphs: new Map(Object.entries({ ...glyphs, "\u2212": glyphs["-"], "\u00a0": glyphs[" "] })),
  };
}
