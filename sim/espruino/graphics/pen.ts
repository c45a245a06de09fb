// Draws paths with a round pen, on a grid of whole dots so that upright and level strokes are of even width.
import type { Point } from "../../../firmware/drawing/polygon";
import type { Surface } from "../../../firmware/drawing/surface";
import { setPixel, viewClip } from "../../../firmware/drawing/view";

export interface Corner extends Point {
  isRounded: boolean;
}

/** In dots. */
interface Pen {
  width: number;
  height: number;
  /** The most that a rounded corner cuts from its sides. */
  cornerRadius: number;
}

const CURVE_STEPS = 6;

function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Two rounded corners share the side between them. */
function curveEnd(corner: Corner, neighbour: Corner, radius: number): Point {
  const length = Math.hypot(neighbour.x - corner.x, neighbour.y - corner.y);
  return between(corner, neighbour, Math.min(radius / length, neighbour.isRounded ? 0.5 : 1));
}

function roundCorners(path: Corner[], radius: number): Point[] {
  return path.flatMap((corner, index) => {
    if (!corner.isRounded) return [corner];
    const [from, to] = [path[index - 1], path[index + 1]].map((neighbour) => curveEnd(corner, neighbour, radius));
    return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => {
      const share = step / CURVE_STEPS;
      return between(between(from, corner, share), between(corner, to, share), share);
    });
  });
}

/** Whether the pen covers a point on its way. */
function covers(pen: Pen, from: Point, to: Point, x: number, y: number): boolean {
  const [runX, runY] = [(to.x - from.x) / pen.width, (to.y - from.y) / pen.height];
  const [offX, offY] = [(x - from.x) / pen.width, (y - from.y) / pen.height];
  const share = Math.min(Math.max((offX * runX + offY * runY) / (runX * runX + runY * runY) || 0, 0), 1);
  return (offX - runX * share) ** 2 + (offY - runY * share) ** 2 <= 1 / 4;
}

/** A point of the path is the top left dot under the pen. A path of one point makes a spot. */
export function drawPath(surface: Surface, pen: Pen, path: Corner[]): void {
  const clip = viewClip(surface);
  const points = roundCorners(path, pen.cornerRadius);
  points.forEach((to, index) => {
    const from = points[Math.max(index - 1, 0)];
    const right = Math.min(Math.max(from.x, to.x) + pen.width, clip.x2);
    const bottom = Math.min(Math.max(from.y, to.y) + pen.height, clip.y2);
    for (let y = Math.max(Math.floor(Math.min(from.y, to.y)), clip.y1); y <= bottom; y++) {
      for (let x = Math.max(Math.floor(Math.min(from.x, to.x)), clip.x1); x <= right; x++) {
        const isCovered = covers(pen, from, to, x - (pen.width - 1) / 2, y - (pen.height - 1) / 2);
        if (isCovered) setPixel(surface, x, y, surface.color);
      }
    }
  });
}
