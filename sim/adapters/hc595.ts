import type { Wire } from "../circuit";
import { HIGH } from "../lines";
import type { Outputs } from "./outputs";

/** Wires a 74HC595, with its outputs enabled. A real one starts at random, and this one at 0. */
export function wireShiftRegister(outputs: Outputs, data: Wire, clock: Wire, latch: Wire): void {
  let stages = 0;
  outputs.set(stages);
  clock.listeners.push(() => {
    if (clock.level === HIGH) stages = ((stages << 1) | Number(data.level === HIGH)) & 0xff;
  });
  latch.listeners.push(() => {
    if (latch.level === HIGH) outputs.set(stages);
  });
}
