import { identifyPin, isList } from "@platform";
import { check, checkRange } from "./check";
import { warnOfUnknown } from "./check-names";
import type { PinLike } from "./pin";

export interface CommonOptions {
  rw?: PinLike;
  clockKHz?: number;
  recoverEvery?: number;
  verify?: boolean;
}

const DAY_MS = 86400000;

/** `ownNames` are the options that only one of the drivers has. */
export function checkCommonOptions(options: CommonOptions, ownNames: string): void {
  check(options !== undefined, "connect", "options", options);
  warnOfUnknown(
    options,
    ownNames + " rs e data rw backlight backlightActiveLow backlightLevel module clockKHz recoverEvery verify portable",
  );
  if (options.clockKHz !== undefined) checkRange("clockKHz", options.clockKHz, 20, 400);
  if (options.recoverEvery !== undefined) checkRange("recoverEvery", options.recoverEvery, 100, DAY_MS);
  if (options.verify === true) check(options.rw !== undefined, "rw", "a pin to verify with", undefined);
}

/** Checks that the named options hold pins, and that no pin has two jobs. Those in `lists` may hold several. */
export function checkPins(options: object, names: string[], requiredCount: number, lists: string[]): void {
  const seen: unknown[] = [];
  names.forEach((name, index) => {
    const value = (options as Record<string, unknown>)[name];
    if (index >= requiredCount && value === undefined) return;
    const pins: unknown[] = lists.includes(name) && isList(value) ? (value as unknown[]) : [value ?? name];
    for (let at = 0; at < pins.length; at++) {
      const identity = identifyPin(pins[at]);
      check(identity !== undefined && !seen.includes(identity), name, "a pin with no other job", value);
      seen.push(identity);
    }
  });
}
