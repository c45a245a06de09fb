// Ellipses and rectangles. Each is four quarter ellipses, centred on the corners of a core box that may be one dot.
import { divide } from "./integer";
import { type Box, fillBox, plot, type Surface } from "./surface";
import { bufferBox } from "./view";

type Visit = (x: number, y: number, nextX: number, nextY: number) => void;

/** The midpoint walk from (0, radiusY) to the x axis. Returns the x it reached, which a flat ellipse leaves short. */
function walkQuarter(radiusX: number, radiusY: number, visit: Visit): number {
  const weightX = radiusY * radiusY;
  const weightY = radiusX * radiusX;
  // How far outside the ellipse the diagonal neighbour is. `| 0` overflows as Lua and Espruino do, for huge radii.
  let outside = (weightX + (1 - 2 * radiusY) * weightY) | 0;
  let x = 0;
  let y = radiusY;
  while (y >= 0) {
    const twice = outside << 1;
    const nextX = twice < (((2 * x + 1) * weightX) | 0) ? x + 1 : x;
    const nextY = twice > (((1 - 2 * y) * weightY) | 0) ? y - 1 : y;
    visit(x, y, nextX, nextY);
    if (nextX === x && nextY === y) break;
    outside = (outside + (nextX - x) * (2 * nextX + 1) * weightX + (y - nextY) * (1 - 2 * nextY) * weightY) | 0;
    x = nextX;
    y = nextY;
  }
  return x;
}

function outlineCorners(surface: Surface, core: Box, radiusX: number, radiusY: number): void {
  const plotFour = (x: number, y: number): void => {
    plot(surface, core.x1 - x, core.y1 - y, surface.color);
    plot(surface, core.x2 + x, core.y1 - y, surface.color);
    plot(surface, core.x1 - x, core.y2 + y, surface.color);
    plot(surface, core.x2 + x, core.y2 + y, surface.color);
  };
  for (let x = walkQuarter(radiusX, radiusY, plotFour) + 1; x <= radiusX; x++) plotFour(x, 0);
}

function fillCorners(surface: Surface, core: Box, radiusX: number, radiusY: number, color: number): void {
  const fillRows = (x: number, y: number): void => {
    fillBox(surface, core.x1 - x, core.y1 - y, core.x2 + x, core.y1 - y, color);
    fillBox(surface, core.x1 - x, core.y2 + y, core.x2 + x, core.y2 + y, color);
  };
  const reached = walkQuarter(radiusX, radiusY, (_, y, nextX, nextY) => {
    if (nextY !== y) fillRows(nextX, y);
  });
  if (reached < radiusX) fillRows(radiusX, 0);
}

/** The ellipse within `area`, which loses a dot of an even width or height. */
export function drawEllipse(surface: Surface, area: Box, isFilled: boolean): void {
  const box = bufferBox(surface, area.x1, area.y1, area.x2, area.y2);
  const x = divide(box.x1 + box.x2, 2);
  const y = divide(box.y1 + box.y2, 2);
  const centre = { x1: x, y1: y, x2: x, y2: y };
  const radiusX = divide(box.x2 - box.x1, 2);
  const radiusY = divide(box.y2 - box.y1, 2);
  if (isFilled) fillCorners(surface, centre, radiusX, radiusY, surface.color);
  else outlineCorners(surface, centre, radiusX, radiusY);
}

/** What is left of a box within corners of the radius, or of the largest that fits. */
function coreOf(box: Box, radius: number): Box {
  const inset = Math.max(0, Math.min(radius, divide(Math.min(box.x2 - box.x1, box.y2 - box.y1), 2)));
  return { x1: box.x1 + inset, y1: box.y1 + inset, x2: box.x2 - inset, y2: box.y2 - inset };
}

export function drawRectangle(surface: Surface, area: Box, radius: number): void {
  const box = bufferBox(surface, area.x1, area.y1, area.x2, area.y2);
  const core = coreOf(box, radius);
  const inset = core.x1 - box.x1;
  fillBox(surface, core.x1, box.y1, core.x2, box.y1, surface.color);
  fillBox(surface, core.x1, box.y2, core.x2, box.y2, surface.color);
  fillBox(surface, box.x1, core.y1, box.x1, core.y2, surface.color);
  fillBox(surface, box.x2, core.y1, box.x2, core.y2, surface.color);
  if (inset > 0) outlineCorners(surface, core, inset, inset);
}

export function fillRectangle(surface: Surface, area: Box, radius: number, color: number): void {
  const box = bufferBox(surface, area.x1, area.y1, area.x2, area.y2);
  const core = coreOf(box, radius);
  const inset = core.x1 - box.x1;
  fillBox(surface, box.x1, core.y1, box.x2, core.y2, color);
  if (inset > 0) fillCorners(surface, core, inset, inset, color);
}
