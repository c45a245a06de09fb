import { SetupError } from "./setup-error";

export const LOW = 0;
export const HIGH = 1;
export const FLOATING = 2;
export type Level = typeof LOW | typeof HIGH | typeof FLOATING;

/** A display's signal lines. A line's number is its place here, so DB0-DB7 are 0-7. */
// prettier-ignore
export const LINE_NAMES = [
  "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "rs", "rw", "e", "e2", "cs1", "cs2", "cs3", "rst", "backlight",
] as const;
export type LineName = (typeof LINE_NAMES)[number];

export const DATA_LINES = 8;
export const RS = LINE_NAMES.indexOf("rs");
export const RW = LINE_NAMES.indexOf("rw");
export const E = LINE_NAMES.indexOf("e");
export const E2 = LINE_NAMES.indexOf("e2");
export const CS1 = LINE_NAMES.indexOf("cs1");
export const RST = LINE_NAMES.indexOf("rst");
export const BACKLIGHT = LINE_NAMES.indexOf("backlight");

/** The name that is printed on the module. */
export function labelOf(line: number): string {
  if (line < DATA_LINES) return `DB${line}`;
  return line === RW ? "R/W" : LINE_NAMES[line].toUpperCase();
}

export function lineNamed(name: string): number {
  const line = LINE_NAMES.indexOf(name as LineName);
  if (line < 0) throw new SetupError(`there is no line "${name}"; the lines are ${LINE_NAMES.join(", ")}`);
  return line;
}

/** Board time, which everything in one simulation shares. */
export interface Clock {
  ns: number;
}
