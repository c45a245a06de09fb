export type Color = number | string;
export type Image =
  | string
  | ArrayBuffer
  | Canvas
  | { width: number; height: number; bpp?: number; transparent?: number; buffer: ArrayBuffer | string };
/** What the import of a .png or .xbm file gives. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly bpp?: number;
  readonly transparent?: number;
  readonly buffer: string;
  /** Its rows as a custom character, if it has 5x8 dots at most. */
  readonly rows?: readonly number[];
}
export interface Rectangle {
  x?: number;
  y?: number;
  x2?: number;
  y2?: number;
  w?: number;
  h?: number;
  /** The corners' radius. */
  r?: number;
}

/** A font from nematic/fonts, or from an imported font file. */
export interface Font {
  /** In dots, from one line to the next. */
  readonly height: number;
  /** @internal Makes it the current font. */
  select(canvas: Canvas, scale?: number): Canvas;
  /** @internal Turns a text into its codes. */
  toCodes(canvas: Canvas, text: string): string;
}

/** @internal */
export type Wrap = (this: void, canvas: Canvas, text: unknown, width: number) => string[];

/** The part of Espruino's Graphics that the Lua driver has too. types/graphics.d.ts adds the rest. */
export interface Canvas {
  readonly buffer: ArrayBuffer;
  getWidth(): number;
  getHeight(): number;
  reset(): this;
  clear(reset?: boolean): this;
  setColor(color: Color, green?: number, blue?: number): this;
  setBgColor(color: Color, green?: number, blue?: number): this;
  getColor(): number;
  getBgColor(): number;
  setRotation(quarterTurns: number, reflect?: boolean): this;
  setClipRect(x1: number, y1: number, x2: number, y2: number): this;
  scroll(x: number, y: number): this;
  setPixel(x: number, y: number, color?: Color): this;
  getPixel(x: number, y: number): number;
  drawLine(x1: number, y1: number, x2: number, y2: number): this;
  moveTo(x: number, y: number): this;
  lineTo(x: number, y: number): this;
  drawRect(x1: number | Rectangle, y1?: number, x2?: number, y2?: number): this;
  fillRect(x1: number | Rectangle, y1?: number, x2?: number, y2?: number): this;
  clearRect(x1: number | Rectangle, y1?: number, x2?: number, y2?: number): this;
  drawCircle(x: number, y: number, radius: number): this;
  fillCircle(x: number, y: number, radius: number): this;
  drawEllipse(x1: number, y1: number, x2: number, y2: number): this;
  fillEllipse(x1: number, y1: number, x2: number, y2: number): this;
  drawPoly(coordinates: ArrayLike<number>, closed?: boolean): this;
  fillPoly(coordinates: ArrayLike<number>): this;
  drawImage(image: Image, x: number, y: number, options?: { scale?: number; frame?: number }): this;
  /** A font, or a font's name. The built-in one is "Nematic". A size of 2 doubles it, and so does "Nematic:2". */
  setFont(font: string | Font, size?: number): this;
  setFontCustom(bitmap: string, firstCode: number, width: number | string, height: number): this;
  getFont(): string;
  getFontHeight(): number;
  setFontAlign(x: number, y: number, quarterTurns?: number): this;
  drawString(text: string | number, x: number, y: number, solid?: boolean): this;
  stringWidth(text: string | number): number;
  stringMetrics(text: string | number): { width: number; height: number };
  /** Breaks a text into lines that are at most `width` dots wide in the current font. */
  wrapString(text: string | number, width: number): string[];
}
