// Which values a chart's ends stand for.
import { check } from "../check";
import type { Range } from "../series";

/** Within these, no sum or quotient of a scale's overflows Lua's 32-bit floats. */
const LARGEST = 1e30;
const SMALLEST = 1e-30;
/** The narrowest scale, as a share of its values. So noise stays small, and four digits tell the ends apart. */
const LEAST_SPAN = 0.002;
/** The same for readings that are all equal. */
const FLAT_SPAN = 0.04;
/** The readings span at most this many of the round steps at which a scale may end. */
const MOST_STEPS = 8;
/** A reading that is this share of a step past a round number is taken to be on it. */
const SLACK = 0.002;
/** A scale is kept until it is this many times as wide as a new one would be. */
const MOST_WASTE = 2.2;

export interface Limits {
  /** The value at the low end. Lower readings stay at that end. */
  min?: number;
  /** The value at the high end. Higher readings stay at that end. */
  max?: number;
}

function checkLimit(name: string, limit: number | undefined): number | undefined {
  if (limit === undefined) return undefined;
  check(typeof limit === "number" && Math.abs(limit) <= LARGEST, name, "a number", limit);
  // In Lua this makes it a float. The difference of two integers could wrap round.
  return limit / 1;
}

export function checkLimits(min: number | undefined, max: number | undefined): Limits {
  const limits = { min: checkLimit("min", min), max: checkLimit("max", max) };
  if (min !== undefined && max !== undefined) check(max > min, "max", "more than min", max);
  return limits;
}

/** The power of ten of a positive number's first digit. */
export function exponentOf(value: number): number {
  return Math.floor(Math.log(value) / Math.LN10 + 1e-5);
}

/** Dividing gives 0.3, where multiplying by 0.1 would not. */
export function shiftPoint(value: number, places: number): number {
  return places < 0 ? value / Math.pow(10, -places) : value * Math.pow(10, places);
}

/** What a scale must span: the readings, but for the ends that are given, and never too little. */
export function spanOf(readings: Range, limits: Limits): Range {
  const low = limits.min ?? Math.max(Math.min(readings._min, limits.max ?? LARGEST), -LARGEST);
  const high = limits.max ?? Math.max(Math.min(readings._max, LARGEST), low);
  const size = Math.max(Math.abs(low), Math.abs(high));
  const least = size < SMALLEST ? 2 : size * (low === high ? FLAT_SPAN : LEAST_SPAN);
  const margin = Math.max(least - high + low, 0) / 2;
  return { _min: limits.min ?? low - margin, _max: limits.max ?? high + margin };
}

/** Widens a span to multiples of 1, 2 or 5 times a power of ten. */
function rounded(min: number, max: number): Range {
  const exponent = exponentOf((max - min) / MOST_STEPS);
  const least = shiftPoint((max - min) / MOST_STEPS, -exponent);
  const digit = least <= 1 ? 1 : least <= 2 ? 2 : least <= 5 ? 5 : 10;
  const step = shiftPoint(digit, exponent);
  return {
    _min: shiftPoint(Math.floor(min / step + SLACK) * digit, exponent),
    _max: shiftPoint(Math.ceil(max / step - SLACK) * digit, exponent),
  };
}

/** A round scale. It stays as the last one was, or only grows, for as long as the readings fill enough of it. */
export function roundScale(span: Range, last: Range | undefined): Range {
  const fresh = rounded(span._min, span._max);
  if (last === undefined) return fresh;
  const fits = span._min >= last._min && span._max <= last._max;
  const kept = fits ? last : rounded(Math.min(span._min, last._min), Math.max(span._max, last._max));
  return kept._max - kept._min <= MOST_WASTE * (fresh._max - fresh._min) ? kept : fresh;
}
