// What a simulation asks of the firmware that it stands in for.
import type { Place } from "../common/place";
import type { Bench } from "./bench";

/** Thrown through a program to stop it. It is no Error, and is thrown again at every later call to the board. */
export const HALT = Object.freeze({ toString: () => "the board has stopped" });

/** How long after the time is up a callback may take to finish, so that it is not cut off in mid-update. */
export const GRACE_NS = 5e9;

export const ENDLESS_LOOP = "The program was stopped: it never returned, and seems to be in an endless loop";

/** The name that a program runs under, as stack traces give it. */
export const PROGRAM = "nematic-program";

export function describePlace(place: Place | undefined): string {
  return place ? ` (${place.file}:${place.line})` : "";
}

export interface RuntimeParts {
  bench: Bench;
  pinCallUs: number | undefined;
  /** What the board's clock reads at power-on, in seconds since 1970. */
  powerOnTime: number | undefined;
  /** Strings of bytes, which outlive a reset. */
  files: Map<string, string>;
  print(this: void, line: string): void;
  report(this: void, error: string): void;
  /** Tells the user of something once in a run. */
  note(this: void, text: string): void;
  /** Halts the program, and boots again. */
  reset(this: void): void;
}

/** A stand-in for a firmware, from one reset to the next. */
export interface Runtime {
  /** Past its deadline, `spend` throws HALT. */
  processor: { deadlineNs: number; spend(microseconds: number): void };
  isIdle(): boolean;
  /** Takes the next thing to run, and passes the time until it is due. Returns nothing if that is after `untilNs`. */
  next(untilNs: number): (() => void) | undefined;
  evaluate(code: string): unknown;
  /** Call this after something outside has driven a pin, with the time at which it did. */
  checkWatches(ns: number): void;
  /** Words what a job threw, with its place in the user's source. */
  describe(error: unknown): string;
}

export interface Firmware {
  /** The library's files, by name. */
  files: Record<string, string>;
  boot(parts: RuntimeParts): Runtime;
}
