/** A display's signal lines. A line's number is its place here, so DB0-DB7 are 0-7. */
// prettier-ignore
export const LINE_NAMES = [
  "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "rs", "rw", "e", "e2", "cs1", "cs2", "cs3", "rst", "backlight",
] as const;
export type LineName = (typeof LINE_NAMES)[number];

export const LOW_DATA: LineName[] = ["d0", "d1", "d2", "d3"];
export const HIGH_DATA: LineName[] = ["d4", "d5", "d6", "d7"];
export const DATA = [...LOW_DATA, ...HIGH_DATA];

/** The name that is printed on the module. */
export function printedName(line: LineName): string {
  if (DATA.includes(line)) return line.replace("d", "DB");
  return line === "rw" ? "R/W" : line.toUpperCase();
}
