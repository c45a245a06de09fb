import { createSeries, lengthOf, rangeOf, setReading, shiftSeries } from "@platform";
import { check, checkRange } from "../check";
import type { Range, Series } from "../series";

const MOST_READINGS = 4096;

/** Anything but a finite number is a failed reading. */
export type Reading = number | null | undefined;

export interface History {
  /** Adds a reading, and forgets the oldest. A failed one leaves a gap. */
  add(reading: Reading): void;
  /** Undefined while there are only gaps. */
  lowest(): number | undefined;
  /** Undefined while there are only gaps. */
  highest(): number | undefined;
}

/** The oldest comes first. */
export type Readings = History | ArrayLike<Reading>;

export interface State extends History {
  _series: Series;
  _length: number;
  /** The scale that a plot last found for it. */
  _scale?: Range;
}

export function isReading(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) < Infinity;
}

/** The same number. In Lua a whole one becomes an integer, since a float would print as "3.0". */
export function printable(value: number): number {
  return Math.floor(value) === value ? Math.floor(value) : value;
}

function add(this: State, reading: Reading): void {
  shiftSeries(this._series);
  setReading(this._series, this._length - 1, isReading(reading) ? reading : NaN);
}

function lowest(this: State): number | undefined {
  const range = rangeOf(this._series);
  return range === undefined ? undefined : printable(range._min);
}

function highest(this: State): number | undefined {
  const range = rangeOf(this._series);
  return range === undefined ? undefined : printable(range._max);
}

function createState(length: number): State {
  return { _series: createSeries(length), _length: length, add, lowest, highest };
}

/** Remembers the last `length` readings. It takes all its memory at once, and starts as all gaps. */
export function history(length: number): History {
  return createState(checkRange("length", length, 1, MOST_READINGS));
}

/** A history as it is, or a copy of an array as one. */
export function stateOf(readings: Readings): State {
  const isObject = typeof readings === "object" && readings !== null;
  if (isObject && (readings as State).add === add) return readings as State;
  const length = isObject ? lengthOf(readings) : undefined;
  check(length !== undefined, "readings", "a history or an array", readings);
  const state = createState(Math.max(length!, 1));
  for (let index = 0; index < length!; index++) {
    const reading = (readings as Reading[])[index];
    if (isReading(reading)) setReading(state._series, index, reading);
  }
  return state;
}
