import { describe, fail } from "@platform";

export function check(ok: boolean, name: string, expected: string, received: unknown): void {
  if (!ok) fail(`${name}: expected ${expected}, got ${describe(received)}`);
}

/** Returns the value rounded down, so that a position such as (16 - 5) / 2 may be passed as it is. */
export function checkRange(name: string, value: unknown, min: number, max: number): number {
  if (!(typeof value === "number" && value >= min && value < max + 1)) check(false, name, min + " to " + max, value);
  return Math.floor(value as number);
}

/** A backlight's level, from 0 to 1. */
export function checkLevel(name: string, level: boolean | number): number {
  const value = level === true ? 1 : level === false ? 0 : level;
  check(typeof value === "number" && value >= 0 && value <= 1, name, "true, false or 0 to 1", level);
  return value;
}
