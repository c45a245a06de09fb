import type { Entry, Level } from "./level";
import { valueText } from "./settings";

/**
 * Draws a list on one kind of display. The selected entry's label is moved left by `shift` steps. Returns how many
 * steps would bring its end into sight. Without `isWhole`, the screen is as the view last left it.
 */
export type View = (this: void, level: Level, isEditing: boolean, shift: number, isWhole: boolean) => number;

/** What stands at an entry's right. */
export function rightText(entry: Entry): string {
  return entry._setting !== undefined ? valueText(entry._setting) : entry._level === undefined ? "" : ">";
}

/** Scrolls no further than it must to show the selected entry. Returns the first entry on the screen. */
export function scrollTo(level: Level, rows: number): number {
  return (level._top = Math.max(Math.min(level._top, level._selected), level._selected - rows + 1));
}
