import { cancelInterval, startInterval } from "@platform";
import type { Text } from "../char/api";
import { check, checkRange } from "../check";
import { warnOfUnknown } from "../check-names";
import type { Cells, Running, TextDisplay } from "../layout/api";
import { characterAt } from "../text/utf8";
import { toText } from "../text/values";
import { removeFrom } from "../timers";

export interface MarqueeOptions {
  /** The time for each step. 300 by default. */
  stepMs?: number;
  /** The part of the row that it takes. By default it starts at the left, and reaches the row's end. */
  col?: number;
  width?: number;
}

export interface Marquee {
  /** Leaves the row as it is. */
  stop(): void;
}

const USUAL_STEP_MS = 300;
const GAP = "   ";

/**
 * Runs a text through a row or a part of it, from right to left. One that fits stands still. It replaces each marquee
 * that it overlaps, but if one is running the same text there at the same pace, that runs on.
 */
export function marquee(lcd: TextDisplay, row: number, value: Text, options?: MarqueeOptions): Marquee {
  const state = lcd as Cells;
  check(lcd.cols !== undefined, "lcd", "a character display or a textGrid", typeof lcd);
  row = checkRange("row", row, 0, lcd.rows - 1);
  const text = toText(value);
  options = options ?? {};
  warnOfUnknown(options, "stepMs col width");
  const stepMs = checkRange("stepMs", options.stepMs ?? USUAL_STEP_MS, 20, 60000);
  const col = checkRange("col", options.col ?? 0, 0, lcd.cols - 1);
  const width = checkRange("width", options.width ?? lcd.cols - col, 1, lcd.cols - col);
  const marquees = (state.marquees = state.marquees ?? []);
  const stoppers = state.stoppers;
  for (const last of marquees.slice()) {
    if (last.row === row && last.col < col + width && col < last.col + last.width) {
      if (last.text === text && last.col === col && last.width === width && last.stepMs === stepMs) return last.handle;
      last.handle.stop();
    }
  }

  let ring = state.cellByCell(text.split("\r").join("").split("\n").join(" ").split("\t").join(" "));
  /** How many of the ring's bytes fill the field. */
  let visible = 0;
  for (let cell = 0; cell < width && visible < ring.length; cell++) visible += characterAt(ring, visible).length;
  const draw = (): void => lcd.showAt(col, row, ring.slice(0, visible), { width });
  draw();
  if (visible === ring.length) return { stop: () => {} };

  ring += GAP;
  const timer = startInterval(() => {
    const first = characterAt(ring, 0);
    visible += characterAt(ring, visible).length - first.length;
    ring = ring.slice(first.length) + first;
    draw();
  }, stepMs);
  const running: Running = { text, row, col, width, stepMs, handle: { stop: () => stop() } };
  const stop = (): void => {
    // Espruino gives a stopped timer's number to the next one.
    if (!removeFrom(marquees, running)) return;
    cancelInterval(timer);
    removeFrom(stoppers, stop);
  };
  stoppers.push(stop);
  marquees.push(running);
  return running.handle;
}
