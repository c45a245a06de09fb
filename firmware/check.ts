import { describe, fail, identifyPin } from "@platform";
import type { PinLike } from "./pin";
import { uses } from "./uses";

export interface CommonOptions {
  rw?: PinLike;
  clockKHz?: number;
  recoverEvery?: number;
  verify?: boolean;
}

const DAY_MS = 86400000;

export function check(ok: boolean, name: string, expected: string, received: unknown): void {
  if (!ok) fail(`${name}: expected ${expected}, got ${describe(received)}`);
}

/** Returns the value rounded down, so that a position such as (16 - 5) / 2 may be passed as it is. */
export function checkRange(name: string, value: unknown, min: number, max: number): number {
  if (!(typeof value === "number" && value >= min && value < max + 1)) check(false, name, min + " to " + max, value);
  return Math.floor(value as number);
}

export function checkCommonOptions(options: CommonOptions): void {
  check(options !== undefined, "connect", "options", options);
  if (uses("clockKHz") && options.clockKHz !== undefined) checkRange("clockKHz", options.clockKHz, 20, 400);
  if (uses("recoverEvery") && options.recoverEvery !== undefined) {
    checkRange("recoverEvery", options.recoverEvery, 100, DAY_MS);
  }
  if (uses("verify") && options.verify === true)
    check(options.rw !== undefined, "rw", "a pin to verify with", undefined);
}

/** Checks that the named options hold pins, and that no pin has two jobs. Those in `lists` may hold several. */
export function checkPins(options: object, names: string[], requiredCount: number, lists: string): void {
  const seen: unknown[] = [];
  names.forEach((name, index) => {
    const value = (options as Record<string, unknown>)[name];
    if (index >= requiredCount && value === undefined) return;
    const pins: unknown[] = lists.includes(name) && Array.isArray(value) ? value : [value ?? name];
    for (let at = 0; at < pins.length; at++) {
      const identity = identifyPin(pins[at]);
      check(identity !== undefined && !seen.includes(identity), name, "a pin with no other job", value);
      seen.push(identity);
    }
  });
}

/** A backlight's level, from 0 to 1. */
export function checkLevel(level: boolean | number): number {
  const value = level === true ? 1 : level === false ? 0 : level;
  check(typeof value === "number" && value >= 0 && value <= 1, "level", "true, false or 0 to 1", level);
  return value;
}
