import { cancelInterval, startInterval } from "@platform";
import type { CharacterDisplay, Text } from "../char/api";
import type { State } from "../char/state";
import { check, checkRange } from "../check";
import { characterAt, respell } from "../text/utf8";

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

/** Runs a text through one row, from right to left. One that fits stands still. It replaces the row's last marquee. */
export function marquee(lcd: CharacterDisplay, row: number, text: Text, options?: MarqueeOptions): Marquee {
  const state = lcd as unknown as State & { marquees?: Record<number, Marquee | undefined> };
  row = checkRange("row", row, 0, lcd.rows - 1);
  check(text !== undefined, "text", "a string or number", text);
  const stepMs = checkRange("stepMs", (options ?? {}).stepMs ?? USUAL_STEP_MS, 20, 60000);
  const marquees = (state.marquees = state.marquees ?? {});
  const stoppers = state.stoppers;
  if (marquees[row] !== undefined) marquees[row]!.stop();

  let ring = respell(String(text).split("\n").join(" ").split("\r").join(""));
  /** How many of the ring's bytes fill the row. */
  let visible = 0;
  for (let col = 0; col < lcd.cols && visible < ring.length; col++) visible += characterAt(ring, visible).length;
  lcd.showAt(0, row, ring.slice(0, visible) + " ".repeat(lcd.cols));
  if (visible === ring.length) return { stop: () => {} };

  ring += GAP;
  const timer = startInterval(() => {
    const first = characterAt(ring, 0);
    visible += characterAt(ring, visible).length - first.length;
    ring = ring.slice(first.length) + first;
    lcd.showAt(0, row, ring.slice(0, visible));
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
