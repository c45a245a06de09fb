import type { PinLike } from "../../pin";
import { sensePin } from "./pins";
import { fail } from "./values";

const DEBOUNCE_MS = 20;

function watch(pin: PinLike, callback: (event: PinEvent) => void, debounce: number, data?: PinLike): () => void {
  const id =
    setWatch(callback, pin, { repeat: true, edge: "both", debounce, data }) ??
    fail(`${pin} cannot be watched; an STM32 can watch only one pin of each number, such as A0 or B0`);
  return () => {
    try {
      clearWatch(id);
    } catch {
      // The program has cleared every watch.
    }
  };
}

export function watchButton(pin: PinLike, pullsUp: boolean, callback: (isHigh: boolean) => void): () => void {
  sensePin(pin, pullsUp);
  return watch(pin, (event) => callback(event.state), DEBOUNCE_MS);
}

/** The interrupt reads both pins, so nothing is lost while the program is busy. */
export function watchEdges(
  pins: PinLike[],
  pullsUp: boolean,
  callback: (isHigh: boolean, isOtherHigh: boolean) => void,
): () => void {
  for (const pin of pins) sensePin(pin, pullsUp);
  return watch(pins[0], (event) => callback(event.state, event.data), 0, pins[1]);
}
