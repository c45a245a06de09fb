import { bitAt, type ByteAt } from "./bits";
import { divide } from "./integer";
import type { Box, Surface } from "./surface";
import { fillArea, orientationOf, viewClip } from "./view";

/** Glyphs follow each other with no padding, column by column and each column from the top. */
export interface Font {
  bitmap: ByteAt;
  firstCode: number;
  height: number;
  /** The width of every glyph, unless `widths` has a byte for each. */
  width: number;
  widths?: string;
}

export interface TextStyle {
  font: Font;
  scaleX: number;
  scaleY: number;
  /** Which side of the text is at the given point: -1 left or top, 0 the centre, 1 right or bottom. */
  alignX: number;
  alignY: number;
  quarterTurns: number;
}

export interface TextSize {
  width: number;
  height: number;
  hasMissingGlyphs: boolean;
}

const NEWLINE = 10;
/** Espruino measures a character past the end of `widths` as this wide, though it draws nothing for it. */
const MEASURED_PAST_END = 255;

function glyphWidth(font: Font, code: number, pastEnd: number): number {
  if (font.widths === undefined) return font.width;
  const glyph = code - font.firstCode;
  if (glyph < 0) return 0;
  return glyph < font.widths.length ? font.widths.charCodeAt(glyph) : pastEnd;
}

function firstColumn(font: Font, glyph: number): number {
  if (font.widths === undefined) return glyph * font.width;
  let column = 0;
  for (let earlier = 0; earlier < glyph; earlier++) column += glyphWidth(font, font.firstCode + earlier, 0);
  return column;
}

function lineWidth(style: TextStyle, text: string, start: number): number {
  let width = 0;
  for (let index = start; index < text.length && text.charCodeAt(index) !== NEWLINE; index++) {
    width += glyphWidth(style.font, text.charCodeAt(index), MEASURED_PAST_END);
  }
  return width * style.scaleX;
}

export function measureText(style: TextStyle, text: string): TextSize {
  const lineHeight = style.font.height * style.scaleY;
  const size = { width: lineWidth(style, text, 0), height: lineHeight, hasMissingGlyphs: false };
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === NEWLINE) {
      size.width = Math.max(size.width, lineWidth(style, text, index + 1));
      size.height += lineHeight;
    } else if (glyphWidth(style.font, code, MEASURED_PAST_END) === 0) {
      size.hasMissingGlyphs = true;
    }
  }
  return size;
}

function drawGlyph(surface: Surface, style: TextStyle, code: number, x: number, y: number, isSolid: boolean): void {
  const { font, scaleX, scaleY } = style;
  const width = glyphWidth(font, code, 0);
  let index = firstColumn(font, code - font.firstCode) * font.height;
  for (let column = 0; column < width; column++) {
    const left = x + column * scaleX;
    for (let row = 0; row < font.height; row++) {
      const top = y + row * scaleY;
      const isLit = bitAt(font.bitmap, index + row) === 1;
      if (isLit || isSolid) {
        fillArea(surface, left, top, left + scaleX - 1, top + scaleY - 1, isLit ? surface.color : surface.background);
      }
    }
    index += font.height;
  }
}

/** Espruino also skips a glyph that starts in the last column. */
function isVisible(clip: Box, x: number, y: number, width: number, height: number): boolean {
  return x + width > clip.x1 && x < clip.x2 && y + height > clip.y1 && y <= clip.y2;
}

function drawLines(surface: Surface, style: TextStyle, text: string, x: number, y: number, isSolid: boolean): void {
  const clip = viewClip(surface);
  const lineHeight = style.font.height * style.scaleY;
  const lineStart = (index: number): number => x - divide(lineWidth(style, text, index) * (style.alignX + 1), 2);
  let left = lineStart(0);
  let top = y - divide(measureText(style, text).height * (style.alignY + 1), 2);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === NEWLINE) {
      left = lineStart(index + 1);
      top += lineHeight;
    } else {
      const width = glyphWidth(style.font, code, 0) * style.scaleX;
      if (code >= style.font.firstCode && isVisible(clip, left, top, width, lineHeight)) {
        drawGlyph(surface, style, code, left, top, isSolid);
      }
      left += width;
    }
  }
}

/** With `isSolid`, a glyph's unlit dots take the background colour. */
export function drawText(
  surface: Surface,
  style: TextStyle,
  text: string,
  x: number,
  y: number,
  isSolid: boolean,
): void {
  // Espruino turns text by toggling the surface's orientation, and finds its place as if the surface were upright.
  // So turned text on a turned surface may land elsewhere than asked, here as there.
  const { layout, orientation } = surface;
  const turn = orientationOf(style.quarterTurns, false);
  const mirroredX = turn.mirrorX ? layout.width - 1 - x : x;
  const mirroredY = turn.mirrorY ? layout.height - 1 - y : y;
  surface.orientation = {
    swapAxes: orientation.swapAxes !== turn.swapAxes,
    mirrorX: orientation.mirrorX !== turn.mirrorX,
    mirrorY: orientation.mirrorY !== turn.mirrorY,
  };
  if (turn.swapAxes) drawLines(surface, style, text, mirroredY, mirroredX, isSolid);
  else drawLines(surface, style, text, mirroredX, mirroredY, isSolid);
  surface.orientation = orientation;
}
