import { cancelInterval, startInterval } from "@platform";
import type { CharacterDisplay, Text } from "../char/api";
import type { State } from "../char/state";
import { check, checkRange } from "../check";
import { decode, takesNoCell } from "../text/decode";

export interface MarqueeOptions {
  /** The time for each step. 300 by default. */
  stepMs?: number;
}

export interface Marquee {
  /** Leaves the row as it is. */
  stop(): void;
}

const USUAL_STEP_MS = 300;
const GAP = "   ";

/** The length in bytes of the text's first cell, with whatever after it takes no cell. */
function firstCellLength(text: string): number {
  let length = (decode(text) & 3) + 1;
  while (length < text.length) {
    const next = decode(text.slice(length, length + 4));
    if (!takesNoCell(next >>> 2)) break;
    length += (next & 3) + 1;
  }
  return length;
}

/** Runs a text through one row, from right to left. One that fits stands still. It replaces the row's last marquee. */
export function marquee(lcd: CharacterDisplay, row: number, text: Text, options?: MarqueeOptions): Marquee {
  const state = lcd as unknown as State & { marquees?: Record<number, Marquee | undefined> };
  row = checkRange("row", row, 0, lcd.rows - 1);
  check(text !== undefined, "text", "a string or number", text);
  const stepMs = checkRange("stepMs", (options ?? {}).stepMs ?? USUAL_STEP_MS, 20, 60000);
  const marquees = (state.marquees = state.marquees ?? {});
  const stoppers = state.stoppers;
  if (marquees[row] !== undefined) marquees[row]!.stop();

  let ring = String(text).split("\n").join(" ");
  let overflow = ring;
  for (let col = 0; col < lcd.cols && overflow !== ""; col++) overflow = overflow.slice(firstCellLength(overflow));
  lcd.showAt(0, row, ring + " ".repeat(lcd.cols));
  if (overflow === "") return { stop: () => {} };

  ring += GAP;
  const timer = startInterval(() => {
    const length = firstCellLength(ring);
    ring = ring.slice(length) + ring.slice(0, length);
    lcd.showAt(0, row, ring);
  }, stepMs);
  let isRunning = true;
  const stop = (): void => {
    // Espruino gives a stopped timer's number to the next one.
    if (isRunning) cancelInterval(timer);
    isRunning = false;
    if (stoppers.includes(stop)) stoppers.splice(stoppers.indexOf(stop), 1);
  };
  stoppers.push(stop);
  return (marquees[row] = { stop: () => stop() });
}
