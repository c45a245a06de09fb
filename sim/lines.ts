import { LINE_NAMES, printedName, type LineName } from "../common/line-names";
import { SetupError } from "./setup-error";

export const LOW = 0;
export const HIGH = 1;
export const FLOATING = 2;
export type Level = typeof LOW | typeof HIGH | typeof FLOATING;

export const DATA_LINES = 8;
export const RS = LINE_NAMES.indexOf("rs");
export const RW = LINE_NAMES.indexOf("rw");
export const E = LINE_NAMES.indexOf("e");
export const E2 = LINE_NAMES.indexOf("e2");
export const CS1 = LINE_NAMES.indexOf("cs1");
export const RST = LINE_NAMES.indexOf("rst");
export const BACKLIGHT = LINE_NAMES.indexOf("backlight");

export function labelOf(line: number): string {
  return printedName(LINE_NAMES[line]);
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
