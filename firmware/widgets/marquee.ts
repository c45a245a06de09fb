import { cancelInterval, startInterval } from "@platform";
import type { CharacterDisplay, Text } from "../char/api";
import type { State } from "../char/state";
import { checkRange } from "../check";
import { warnOfUnknown } from "../check-names";
import { characterAt } from "../text/utf8";
import { toText } from "../text/values";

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

/** A marquee that is moving. */
interface Running {
  text: string;
  stepMs: number;
  handle: Marquee;
}

/**
 * Runs a text through one row, from right to left. One that fits stands still. It replaces the row's last marquee, but
 * if that is running the same text at the same pace, it runs on.
 */
export function marquee(lcd: CharacterDisplay, row: number, value: Text, options?: MarqueeOptions): Marquee {
  const state = lcd as unknown as State & { marquees?: Record<number, Running | undefined> };
  row = checkRange("row", row, 0, lcd.rows - 1);
  const text = toText(value);
  if (options !== undefined) warnOfUnknown(options, "stepMs");
  const stepMs = checkRange("stepMs", (options ?? {}).stepMs ?? USUAL_STEP_MS, 20, 60000);
  const marquees = (state.marquees = state.marquees ?? {});
  const stoppers = state.stoppers;
  const last = marquees[row];
  if (last !== undefined) {
    if (last.text === text && last.stepMs === stepMs) return last.handle;
    last.handle.stop();
  }

  let ring = state.cellByCell(text.split("\r").join("").split("\n").join(" ").split("\t").join(" "));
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
  const running: Running = { text, stepMs, handle: { stop: () => stop() } };
  const stop = (): void => {
    // Espruino gives a stopped timer's number to the next one.
    if (marquees[row] !== running) return;
    marquees[row] = undefined;
    cancelInterval(timer);
    if (stoppers.includes(stop)) stoppers.splice(stoppers.indexOf(stop), 1);
  };
  stoppers.push(stop);
  marquees[row] = running;
  return running.handle;
}
