// Turns an outline into dots, as TrueType does: a dot is lit if its centre is inside, and a thin stroke never drops out.
import type { Dot } from "./source";

/** A closed line of straight steps, in dots, with y downwards. */
export type Contour = Dot[];
type Span = [start: number, end: number];

/** The shifts that `sharpened` tries, in dots. */
const SHIFTS = [0, 0.125, -0.125, 0.25, -0.25, 0.375, -0.375, 0.5];

/** The parts of the line at this y that are inside, by the non-zero rule. */
function spansAt(contours: Contour[], y: number): Span[] {
  const crossings = contours.flatMap((contour) =>
    contour.flatMap(([x1, y1], at) => {
      const [x2, y2] = contour[(at + 1) % contour.length];
      return y1 <= y === y2 <= y ? [] : [{ x: x1 + ((y - y1) * (x2 - x1)) / (y2 - y1), turn: Math.sign(y2 - y1) }];
    }),
  );
  const spans: Span[] = [];
  let winding = 0;
  for (const { x, turn } of crossings.sort((one, other) => one.x - other.x)) {
    if (winding === 0) spans.push([x, x]);
    winding += turn;
    spans[spans.length - 1][1] = x;
  }
  return spans;
}

/** The spans through the centres of each row. */
function rowsOf(contours: Contour[]): { y: number; span: Span }[] {
  const heights = contours.flat().map(([, y]) => y);
  const [top, bottom] = [Math.floor(Math.min(...heights)), Math.max(...heights)];
  const rows: { y: number; span: Span }[] = [];
  for (let y = top; y < bottom; y++) rows.push(...spansAt(contours, y + 0.5).map((span) => ({ y, span })));
  return rows;
}

/** Shifts an outline sideways by up to half a dot, to where its strokes' dots are most like the strokes. */
export function sharpened(contours: Contour[]): Contour[] {
  const edges = rowsOf(contours).flatMap(({ span }) => span);
  const blurAt = (shift: number): number => edges.reduce((sum, x) => sum + (x + shift - Math.round(x + shift)) ** 2, 0);
  const best = SHIFTS.reduce((one, other) => (blurAt(other) < blurAt(one) ? other : one));
  return contours.map((contour) => contour.map(([x, y]) => [x + best, y]));
}

export function dotsOf(contours: Contour[]): Dot[] {
  const dots = new Map<string, Dot>();
  const light = (dot: Dot): unknown => dots.set(String(dot), dot);
  const rows = rowsOf(contours);
  for (const { y, span } of rows) for (let x = Math.round(span[0]); x < Math.round(span[1]); x++) light([x, y]);

  const mendDropouts = (lines: typeof rows, dotAt: (along: number, line: number) => Dot): void => {
    for (const { y: line, span } of lines) {
      const edge = Math.round(span[0]);
      // A sliver is only the tip of a curve or a corner.
      if (edge !== Math.round(span[1]) || span[1] - span[0] < 0.25) continue;
      if ([edge - 1, edge].some((along) => dots.has(String(dotAt(along, line))))) continue;
      light(dotAt(Math.floor((span[0] + span[1]) / 2), line));
    }
  };
  mendDropouts(rows, (x, y) => [x, y]);
  mendDropouts(rowsOf(contours.map((contour) => contour.map(([x, y]) => [y, x]))), (y, x) => [x, y]);
  return [...dots.values()];
}
