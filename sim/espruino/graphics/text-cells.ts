// A text as the things that take room in it: characters, and images that follow a zero byte.
import { frameBytes, imageAt, type StoredImage } from "./image-format";
import type { GraphicsHost } from "./state";
import type { Typeface } from "./typeface";

export interface Cell {
  /** The character, or all the bytes of the image. */
  text: string;
  width: number;
  image?: StoredImage;
}

export function cellsOf(host: GraphicsHost, typeface: Typeface, value: unknown): Cell[] {
  const text = host.global.String(value);
  const cells: Cell[] = [];
  for (let index = 0; index < text.length; index += cells[cells.length - 1].text.length) {
    // Espruino's strings are bytes: it cuts a wider character to its lowest eight bits.
    const code = text.charCodeAt(index) & 0xff;
    if (code === 0) {
      const image = imageAt(host, text, index + 1);
      cells.push({ text: text.slice(index, image.start + frameBytes(image)), width: image.width, image });
    } else {
      cells.push({ text: String.fromCharCode(code), width: typeface.widthOf(code) });
    }
  }
  return cells;
}

export function totalWidth(cells: Cell[]): number {
  return cells.reduce((sum, cell) => sum + cell.width, 0);
}

export function linesOf(cells: Cell[]): Cell[][] {
  const lines: Cell[][] = [[]];
  for (const cell of cells) {
    if (cell.text === "\n") lines.push([]);
    else lines[lines.length - 1].push(cell);
  }
  return lines;
}
