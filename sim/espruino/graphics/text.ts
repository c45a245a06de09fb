// The methods of Graphics that measure, wrap and draw text.
import type { Point } from "../../../firmware/drawing/polygon";
import type { Surface } from "../../../firmware/drawing/surface";
import { orientationOf, viewClip } from "../../../firmware/drawing/view";
import { toInteger } from "./arguments";
import { MEASURED_CHARACTER_US } from "./costs";
import { typefaceOf } from "./fonts";
import { placeImage } from "./image-drawing";
import { type GraphicsState, type Method, realmArray, realmObject } from "./state";
import { type Cell, cellsOf, linesOf, totalWidth } from "./text-cells";
import type { Typeface } from "./typeface";
import { wrap } from "./wrap";

const lookAlikeNote = (font: string): string =>
  `The ${font} font is drawn with look-alike dots. Its measurements are exact, and --firmware shows the real dots.`;

function readText({ host, font }: GraphicsState, value: unknown): { typeface: Typeface; cells: Cell[] } {
  const typeface = typefaceOf(font);
  const cells = cellsOf(host, typeface, value);
  host.spend(cells.length * (font.name === "Vector" ? MEASURED_CHARACTER_US.vector : MEASURED_CHARACTER_US.bitmap));
  return { typeface, cells };
}

function widest(lines: Cell[][]): number {
  return lines.reduce((width, line) => Math.max(width, totalWidth(line)), 0);
}

/** How far before the given point a length starts, for an alignment of -1, 0 or 1. */
function lead(length: number, alignment: number): number {
  return Math.trunc((length * (alignment + 1)) / 2);
}

/**
 * Espruino turns text by toggling the surface's orientation, and finds its place as if the surface were upright.
 * So turned text on a turned surface may land elsewhere than asked, here as there.
 */
function turnSurface(surface: Surface, quarterTurns: number, at: Point): Point {
  const { layout, orientation } = surface;
  const turn = orientationOf(quarterTurns, false);
  surface.orientation = {
    swapAxes: orientation.swapAxes !== turn.swapAxes,
    mirrorX: orientation.mirrorX !== turn.mirrorX,
    mirrorY: orientation.mirrorY !== turn.mirrorY,
  };
  const x = turn.mirrorX ? layout.width - 1 - at.x : at.x;
  const y = turn.mirrorY ? layout.height - 1 - at.y : at.y;
  return turn.swapAxes ? { x: y, y: x } : { x, y };
}

/** Returns the board microseconds that it takes. */
function drawLine(surface: Surface, typeface: Typeface, line: Cell[], { x, y }: Point, isSolid: boolean): number {
  const clip = viewClip(surface);
  let spentUs = 0;
  for (const { text, width, image } of line) {
    const code = text.charCodeAt(0);
    const advance = image ? width : (typeface.advanceOf?.(code) ?? width);
    // Espruino also skips a glyph that starts in the last column.
    const isVisible = x + advance > clip.x1 && x < clip.x2 && y + typeface.height > clip.y1 && y <= clip.y2;
    if (image) spentUs += placeImage(surface, image, { x, y: y + lead(typeface.height - image.height, 0), scale: 1 });
    else if (isVisible) spentUs += typeface.draw(surface, code, x, y, isSolid);
    x += advance;
  }
  return spentUs;
}

export const textMethods: Record<string, Method> = {
  stringWidth: (state, value) => widest(linesOf(readText(state, value).cells)),
  stringMetrics(state, value) {
    const { typeface, cells } = readText(state, value);
    const lines = linesOf(cells);
    const imageHeights = cells.flatMap((cell) => cell.image?.height ?? []);
    return realmObject(state.host, {
      width: widest(lines),
      height: lines.length * typeface.height,
      unrenderableChars: lines.flat().some((cell) => cell.width === 0),
      imageCount: imageHeights.length,
      maxImageHeight: Math.max(0, ...imageHeights),
    });
  },
  wrapString(state, value, maxWidth) {
    if (value === undefined) return realmArray(state.host, []);
    if (toInteger(maxWidth) <= 0) return undefined;
    const { typeface, cells } = readText(state, value);
    return realmArray(state.host, wrap(cells, toInteger(maxWidth), typeface.widthOf));
  },
  drawString(state, value, x, y, solid) {
    const { host, surface, font, alignment } = state;
    const { typeface, cells } = readText(state, value);
    if (typeface.height === 0) host.unsupported("Graphics.drawString in a font of no height");
    if (!font.custom && cells.some((cell) => cell.text > " ")) host.note(lookAlikeNote(font.name));
    const lines = linesOf(cells);
    const { orientation } = surface;
    const anchor = turnSurface(surface, alignment.quarterTurns, { x: toInteger(x), y: toInteger(y) });
    const top = anchor.y - lead(lines.length * typeface.height, alignment.alignY);
    let spentUs = 0;
    lines.forEach((line, row) => {
      const start = { x: anchor.x - lead(totalWidth(line), alignment.alignX), y: top + row * typeface.height };
      spentUs += drawLine(surface, typeface, line, start, Boolean(solid));
    });
    surface.orientation = orientation;
    host.spend(spentUs);
    return state.instance;
  },
};
