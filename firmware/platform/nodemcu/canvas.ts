// Espruino's Graphics methods for NodeMCU, which has none. The drawing itself is in firmware/drawing.
import type { Bytes } from "../../bus/bytes";
import { drawImage, drawScaledImage } from "../../drawing/image";
import { clamp } from "../../drawing/integer";
import { drawLine } from "../../drawing/line";
import { drawPolygon, fillPolygon } from "../../drawing/polygon";
import { scroll } from "../../drawing/scroll";
import { drawEllipse, drawRectangle, fillRectangle } from "../../drawing/shapes";
import { createSurface, fillBox, wholeBox, type Surface } from "../../drawing/surface";
import { drawText, measureText, type TextStyle } from "../../drawing/text";
import { getPixel, orientationOf, setClip, setPixel, viewHeight, viewWidth } from "../../drawing/view";
import type { Canvas, Color, Font, Image, Rectangle, Wrap } from "../../canvas";
import { boxOf, byteReader, circleOf, dotOf, imageOf, rectangleOf, whole } from "./canvas-arguments";
import { createBytes, refuse } from "./values";

type Corner = number | Rectangle;

class LuaCanvas {
  private readonly surface: Surface;
  private readonly style = {} as TextStyle;
  private x = 0;
  private y = 0;
  readonly buffer: Bytes;

  constructor(width: number, height: number) {
    this.buffer = createBytes((width * height) >>> 3);
    this.surface = createSurface(this.buffer, { width, height, verticalBytes: true, highBitFirst: false });
    this.reset();
  }

  getWidth(): number {
    return viewWidth(this.surface);
  }

  getHeight(): number {
    return viewHeight(this.surface);
  }

  reset(): this {
    this.surface.clip = wholeBox(this.surface.layout);
    return this.setColor(1).setBgColor(0).setFontAlign(-1, -1).moveTo(0, 0);
  }

  clear(): this {
    const { surface } = this;
    fillBox(surface, 0, 0, surface.layout.width - 1, surface.layout.height - 1, surface.background);
    return this;
  }

  setColor(color: Color, green?: number, blue?: number): this {
    this.surface.color = dotOf(color, green, blue);
    return this;
  }

  setBgColor(color: Color, green?: number, blue?: number): this {
    this.surface.background = dotOf(color, green, blue);
    return this;
  }

  getColor(): number {
    return this.surface.color;
  }

  getBgColor(): number {
    return this.surface.background;
  }

  setRotation(quarterTurns: number, reflect?: boolean): this {
    this.surface.orientation = orientationOf(whole(quarterTurns), reflect === true);
    return this;
  }

  setClipRect(x1: number, y1: number, x2: number, y2: number): this {
    setClip(this.surface, whole(x1), whole(y1), whole(x2), whole(y2));
    return this;
  }

  scroll(x: number, y: number): this {
    scroll(this.surface, whole(x), whole(y));
    return this;
  }

  setPixel(x: number, y: number, color?: Color): this {
    setPixel(this.surface, whole(x), whole(y), dotOf(color ?? this.surface.color));
    return this.moveTo(x, y);
  }

  getPixel(x: number, y: number): number {
    return getPixel(this.surface, whole(x), whole(y));
  }

  drawLine(x1: number, y1: number, x2: number, y2: number): this {
    drawLine(this.surface, whole(x1), whole(y1), whole(x2), whole(y2));
    return this;
  }

  moveTo(x: number, y: number): this {
    this.x = whole(x);
    this.y = whole(y);
    return this;
  }

  lineTo(x: number, y: number): this {
    return this.drawLine(this.x, this.y, x, y).moveTo(x, y);
  }

  drawRect(x1: Corner, y1?: number, x2?: number, y2?: number): this {
    const area = rectangleOf(x1, y1, x2, y2);
    drawRectangle(this.surface, area, area.radius ?? 0);
    return this;
  }

  fillRect(x1: Corner, y1?: number, x2?: number, y2?: number, color?: number): this {
    const area = rectangleOf(x1, y1, x2, y2);
    fillRectangle(this.surface, area, area.radius ?? 0, color ?? this.surface.color);
    return this;
  }

  clearRect(x1: Corner, y1?: number, x2?: number, y2?: number): this {
    return this.fillRect(x1, y1, x2, y2, this.surface.background);
  }

  drawCircle(x: number, y: number, radius: number): this {
    drawEllipse(this.surface, circleOf(x, y, radius), false);
    return this;
  }

  fillCircle(x: number, y: number, radius: number): this {
    drawEllipse(this.surface, circleOf(x, y, radius), true);
    return this;
  }

  drawEllipse(x1: number, y1: number, x2: number, y2: number): this {
    drawEllipse(this.surface, boxOf(x1, y1, x2, y2), false);
    return this;
  }

  fillEllipse(x1: number, y1: number, x2: number, y2: number): this {
    drawEllipse(this.surface, boxOf(x1, y1, x2, y2), true);
    return this;
  }

  drawPoly(coordinates: number[], closed?: boolean): this {
    if (coordinates.length < 2) return this;
    const last = drawPolygon(this.surface, coordinates, closed === true);
    return this.moveTo(last.x, last.y);
  }

  fillPoly(coordinates: number[]): this {
    fillPolygon(this.surface, coordinates);
    return this;
  }

  drawImage(image: Image, x: number, y: number, options?: { scale?: number; frame?: number }): this {
    const { scale = 1, frame } = options ?? {};
    const dots = imageOf(image, whole(frame));
    if (scale > 0 && scale !== 1) drawScaledImage(this.surface, dots, whole(x), whole(y), scale);
    else drawImage(this.surface, dots, whole(x), whole(y));
    return this;
  }

  /** The name may end in a scale: ":2" or ":2x3". */
  setFont(id: string | Font, size?: number): this {
    if (typeof id === "object" && id.select !== undefined) return id.select(this as never, size) as never;
    if (typeof id !== "string") refuse("font", "a font or its name", id);
    const [name, scaleX, scaleY] = string.match(id, "^([^:]*):?(%d*)x?(%d*)$");
    const setter = (this as unknown as Record<string, ((this: void, g: this) => void) | undefined>)["setFont" + name];
    if (name === "" || setter === undefined) refuse("font", '"Nematic", or one with a setFont method of its own', id);
    setter(this);
    this.style.scaleX = Math.max(tonumber(scaleX) ?? whole(size), 1);
    this.style.scaleY = tonumber(scaleY) ?? this.style.scaleX;
    return this;
  }

  /** The scale is in the second byte of `height`. */
  setFontCustom(bitmap: string, firstCode: number, width: number | string, height: number): this {
    const widths = typeof width === "string" ? width : undefined;
    this.style.font = {
      bitmap: byteReader(bitmap, 0),
      firstCode,
      height: height & 0xff,
      width: width as number,
      widths,
    };
    this.style.scaleX = this.style.scaleY = Math.max((height >>> 8) & 0xff, 1);
    return this;
  }

  getFont(): string {
    const { scaleX, scaleY } = this.style;
    return "Custom" + (scaleX !== scaleY ? `:${scaleX}x${scaleY}` : scaleX > 1 ? ":" + scaleX : "");
  }

  getFontHeight(): number {
    return this.style.font.height * this.style.scaleY;
  }

  setFontAlign(x: number, y: number, quarterTurns?: number): this {
    this.style.alignX = clamp(whole(x), -1, 1);
    this.style.alignY = clamp(whole(y), -1, 1);
    this.style.quarterTurns = clamp(whole(quarterTurns), 0, 3);
    return this;
  }

  drawString(text: string, x: number, y: number, solid?: boolean): this {
    drawText(this.surface, this.style, text, whole(x), whole(y), solid === true);
    return this;
  }

  stringWidth(text: string): number {
    return measureText(this.style, text).width;
  }

  stringMetrics(text: string): { width: number; height: number } {
    return measureText(this.style, text);
  }

  wrapString(text: string, width: number): string[] {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads at the first call
    return require("nematic._wrap").wrap(this, text, width);
  }
}

export function frameOf(canvas: Canvas): Bytes {
  return canvas.buffer as unknown as Bytes;
}

/** It has no font until it is given one. */
export function createCanvas(width: number, height: number): Canvas {
  return new LuaCanvas(width, height) as unknown as Canvas;
}

/** This canvas takes them from the start. */
export function acceptFonts(): void {}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the canvas requires it instead
export function useWrapping(_wrap: Wrap): void {}
