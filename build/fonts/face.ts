/** A glyph's columns from the left, with the space that follows it. Each has a dot for each row, from the top. */
export type Columns = boolean[][];

/** A font as dots, before it is packed. */
export interface Face {
  height: number;
  glyphs: Map<string, Columns>;
}

export function drawColumns(width: number, height: number, isLit: (x: number, y: number) => boolean): Columns {
  return Array.from({ length: width }, (_, x) => Array.from({ length: height }, (_, y) => isLit(x, y)));
}

export function blankColumns(width: number, height: number): Columns {
  return drawColumns(width, height, () => false);
}

export function charactersBetween(first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));
}

export const PRINTABLE_ASCII = charactersBetween(0x20, 0x7e);
