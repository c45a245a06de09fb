import { markModified, readDot, type Surface, writeDot } from "./surface";
import { bufferX, bufferY } from "./view";

/** Moves what is in the clip box, and fills the gap with the background. */
export function scroll(surface: Surface, right: number, down: number): void {
  const { x1, y1, x2, y2 } = surface.clip;
  const shiftX = bufferX(surface, right, down) - bufferX(surface, 0, 0);
  const shiftY = bufferY(surface, right, down) - bufferY(surface, 0, 0);
  markModified(surface, x1, y1, x2, y2);
  if (shiftX === 0 && shiftY === 0) return;
  surface.dotsWritten += (x2 - x1 + 1) * (y2 - y1 + 1);
  // The leading edge goes first, so that each dot is read before it is overwritten.
  for (let row = 0; row <= y2 - y1; row++) {
    const y = shiftY > 0 ? y2 - row : y1 + row;
    const fromY = y - shiftY;
    for (let column = 0; column <= x2 - x1; column++) {
      const x = shiftX > 0 ? x2 - column : x1 + column;
      const fromX = x - shiftX;
      const isInside = fromX >= x1 && fromX <= x2 && fromY >= y1 && fromY <= y2;
      writeDot(surface, x, y, isInside ? readDot(surface, fromX, fromY) : surface.background);
    }
  }
}
