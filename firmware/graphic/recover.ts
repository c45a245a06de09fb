// Takes the controllers from any state to the one that the driver remembers.
import { drivePins, wait, writePin } from "@platform";
import type { Bytes } from "../bus/bytes";
import { PAGES } from "../bus/graphic";
import { readColumns } from "./read";
import type { State } from "./state";

/** Measures the processor, and pulses RST if asked to. */
export function openBus(g: State, reset: boolean): void {
  const { rst, resetMs } = g._options;
  drivePins([rst], reset ? 0 : 1);
  g._bus.open(g._gapUs);
  if (reset) wait(1000 * (resetMs ?? 0));
  if (rst !== undefined) writePin(rst, 1);
  wait(g._gapUs);
}

function holds(g: State, frame: Bytes): boolean {
  const width = frame.length / PAGES;
  // Declared in the loop, it would make the build copy it for each turn's callback.
  let page = 0;
  for (; page < PAGES; page++) {
    if (readColumns(g, 0, page, width).some((byte, x) => byte !== frame[page * width + x])) return false;
  }
  return true;
}

export function sendModes(g: State): void {
  g._bus.broadcast(g._startLine);
  g._bus.broadcast(g._power);
}

/** Brings back the last flip. */
export function restore(g: State): void {
  const frame = g._bus.held();
  if (g._options.verify !== true || !holds(g, frame)) g._bus.send(frame);
  sendModes(g);
}
