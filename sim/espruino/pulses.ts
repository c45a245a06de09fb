import type { Level } from "../lines";
import { isList, isNumeric, typeOf } from "./arguments";
import { elementsOf } from "./bytes";
import { defineMethods } from "./define-methods";
import type { PinState } from "./pin-state";
import type { Pins } from "./pins";
import type { Processor } from "./processor";

/** Installs digitalPulse, which returns at once and leaves the later edges to a timer's interrupt. */
export function installPulses(processor: Processor, pins: Pins): void {
  const { clock, global } = processor;
  const lastEdgesNs = new Map<PinState, number>();

  function digitalPulse(target: unknown, value: unknown, times: unknown): void {
    const pin = pins.get(target);
    // Pulses follow those that are under way.
    if ((lastEdgesNs.get(pin) ?? 0) <= clock.ns) pins.digitalWrite(target, Boolean(value));
    if (!isNumeric(times) && !isList(times)) processor.fail(`Expecting Number or Array, got ${typeOf(times)}`);
    if (isNumeric(times) && !(Number(times) >= 0)) processor.fail("Pulse Time is less than 0 or not a number");
    if (times === 0) return processor.waitUntil(Math.max(...lastEdgesNs.values()));
    Array.from(isNumeric(times) ? [times] : elementsOf(times), Number).forEach((milliseconds, index) => {
      if (!(milliseconds > 0)) return;
      const edgeNs = Math.max(lastEdgesNs.get(pin) ?? 0, clock.ns) + milliseconds * 1e6;
      lastEdgesNs.set(pin, edgeNs);
      processor.interrupts.at(edgeNs, () => pin.set(((Number(!value) + index) % 2) as Level));
    });
  }

  Object.assign(global, { digitalPulse });
  defineMethods(Reflect.get(global, "Pin").prototype, {
    pulse(value: unknown, times: unknown) {
      digitalPulse(this, value, times);
    },
  });
}
