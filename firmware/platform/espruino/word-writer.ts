import type { PinLike } from "../../pin";
import { measureUnit } from "./measure";
import { EDGE_US, wait } from "./time";

const PROBE_SLOTS = 32;
const MOST_PADDING = 200;

export type WordWriter = (word: number) => void;

/**
 * Returns a function that writes each bit of a word, lowest first, to the pin in that slot. E has a slot for each of
 * its edges, so one native call sends a whole byte. Further slots that write 0 to E pad the call until it lasts
 * `gapUs` plus `gapSlots`. A word of 0 makes no strobe, so the call can be timed on the real pins.
 * Call it through E.mapInPlace, which of Espruino's native loops takes the least time for each word.
 */
export function createWordWriter(slots: PinLike[], gapUs: number, gapSlots: number): WordWriter {
  const padded = (padding: number): WordWriter => {
    const pins = slots.concat(new Array(padding).fill(slots[slots.length - 1]));
    return digitalWrite.bind(undefined, pins.reverse());
  };
  const measure = (write: WordWriter): number =>
    measureUnit((count) => {
      const words = new Uint8Array(count);
      E.mapInPlace(words, words, write);
    });
  const wordUs = measure(padded(0));
  const slotUs = (measure(padded(PROBE_SLOTS)) - wordUs) / PROBE_SLOTS;
  const padding = Math.max(0, Math.ceil((gapUs - wordUs) / slotUs) + gapSlots);
  if (slotUs >= EDGE_US && padding <= MOST_PADDING) return padded(padding);

  // Here native writes would outrun the display's bus.
  return (word) => {
    slots.forEach((pin, slot) => {
      digitalWrite(pin, (word >>> slot) & 1);
      wait(EDGE_US);
    });
    wait(gapUs);
  };
}
