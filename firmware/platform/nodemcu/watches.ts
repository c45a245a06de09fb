import type { PinLike } from "../../pin";
import { sensePin } from "./pins";

const DEBOUNCE_MS = 20;

export function watchButton(pin: PinLike, pullsUp: boolean, callback: (isHigh: boolean) => void): () => void {
  let level = sensePin(pin, pullsUp);
  const timer = tmr.create();
  const settle = (): void => {
    if (gpio.read(pin) === level) return;
    level = 1 - level;
    callback(level === 1);
  };
  gpio.trig(pin, gpio.INTR_UP_DOWN, () => timer.alarm(DEBOUNCE_MS, tmr.ALARM_SINGLE, settle));
  return () => {
    gpio.trig(pin, gpio.INTR_NONE);
    timer.unregister();
  };
}

/** The pins are read when the callback's turn comes, so a very quick turn may lose a click. */
export function watchEdges(
  pins: PinLike[],
  pullsUp: boolean,
  callback: (isHigh: boolean, isOtherHigh: boolean) => void,
): () => void {
  for (const pin of pins) sensePin(pin, pullsUp);
  gpio.trig(pins[0], gpio.INTR_UP_DOWN, () => callback(gpio.read(pins[0]) === 1, gpio.read(pins[1]) === 1));
  return () => gpio.trig(pins[0], gpio.INTR_NONE);
}
