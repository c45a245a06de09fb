// Espruino's Graphics. firmware/canvas.ts has the methods that the Lua driver has too, and this file the rest.
import type { Canvas, Color, Image } from "../firmware/canvas.js";

interface ImageObject {
  width: number;
  height: number;
  bpp: number;
  transparent?: number;
  buffer: ArrayBuffer;
}

type Theme = Record<"fg" | "bg" | "fg2" | "bg2" | "fgH" | "bgH", Color> & { dark: boolean };

interface Transform {
  x?: number;
  y?: number;
  scale?: number;
  /** In radians. */
  rotate?: number;
}

declare module "../firmware/canvas.js" {
  interface Canvas {
    getBPP(): number;
    toColor(color: Color, green?: number, blue?: number): number;
    blendColor(one: Color, other: Color, share: number): number;
    /** What has been drawn on since the last reset of this. */
    getModified(reset?: boolean): { x1: number; y1: number; x2: number; y2: number } | undefined;
    setFontBitmap(): this;
    setFontVector(size: number): this;
    setFontPBF(font: string, scale?: number): this;
    getFonts(): string[];
    getVectorFontPolys(text: string, options?: { x?: number; y?: number; w?: number; h?: number }): ArrayLike<number>[];
    readonly theme: Theme;
    setTheme(theme: Partial<Theme>): this;
    drawImage(image: Image, x: number, y: number, options?: { scale?: number; frame?: number; rotate?: number }): this;
    drawImages(
      layers: readonly ({ image: Image; center?: boolean; repeat?: boolean } & Transform)[],
      area?: { x?: number; y?: number; width?: number; height?: number },
    ): this;
    imageMetrics(image: Image): Omit<ImageObject, "buffer"> & { frames?: number };
    asImage(type?: "object"): ImageObject;
    asImage(type: "string"): string;
    asBMP(): string;
    asURL(): string;
    dump(): void;
    blit(area: { x1: number; y1: number; w: number; h: number; x2: number; y2: number; setModified?: boolean }): this;
    floodFill(x: number, y: number, color?: Color): this;
    transformVertices(coordinates: ArrayLike<number>, transform: Transform | readonly number[]): number[];
    quadraticBezier(coordinates: readonly number[], options?: { count?: number }): number[];
  }
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a font's module adds its method here
  interface Graphics extends Canvas {}
  const Graphics: {
    createArrayBuffer(
      width: number,
      height: number,
      bpp: number,
      options?: { zigzag?: boolean; vertical_byte?: boolean; msb?: boolean; buffer?: ArrayBuffer },
    ): Graphics;
    createCallback(
      width: number,
      height: number,
      bpp: number,
      setPixel: (x: number, y: number, color: number) => void,
    ): Graphics;
    /** A line for each row, in which a space or a full stop is clear and any other character is set. */
    createImage(picture: string): ImageObject;
    prototype: Graphics;
  };
}
