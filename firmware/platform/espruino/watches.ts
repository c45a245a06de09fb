import type { PinLike } from "../../pin";
import { sensePin } from "./pins";
import { fail } from "./values";

const DEBOUNCE_MS = 20;

function watch(
  pin: PinLike,
  pullsUp: boolean,
  callback: (event: PinEvent) => void,
  debounce: number,
  data?: PinLike,
): () => void {
  sensePin(pin, pullsUp);
  const id =
    setWatch(callback, pin, { repeat: true, edge: "both", debounce, data }) ??
    fail(`${pin} cannot be watched; an STM32 watches one pin of each number, and an ESP32 none of D6 to D12`);
  // An ESP32 turns the pull-up on for any watch.
  sensePin(pin, pullsUp);
  return () => {
    try {
      clearWatch(id);
    } catch {
      // The program has cleared every watch.
    }
  };
}

export function watchButton(pin: PinLike, pullsUp: boolean, callback: (isHigh: boolean) => void): () => void {
  return watch(pin, pullsUp, (event) => callback(event.state), DEBOUNCE_MS);
}

/** The interrupt reads both pins, so nothing is lost while the program is busy. */
export function watchEdges(
  pins: PinLike[],
  pullsUp: boolean,
  callback: (isHigh: boolean, isOtherHigh: boolean) => void,
): () => void {
  sensePin(pins[1], pullsUp);
  return watch(pins[0], pullsUp, (event) => callback(event.state, event.data), 0, pins[1]);
}
