import { HIGH } from "../lines";
import type { Wire } from "../wire";
import type { Outputs } from "./outputs";

/** Wires a 74HC595, with its outputs enabled. A real one starts at random, and this one at 0. */
export function wireShiftRegister(outputs: Outputs, data: Wire, clock: Wire, latch: Wire): void {
  let stages = 0;
  let bit = Number(data.level === HIGH);
  outputs.set(stages);
  data.listeners.push(() => (bit = Number(data.level === HIGH)));
  clock.listeners.push(() => {
    if (clock.level === HIGH) stages = ((stages << 1) | bit) & 0xff;
  });
  latch.listeners.push(() => {
    if (latch.level === HIGH) outputs.set(stages);
  });
}
