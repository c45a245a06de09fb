// Whole series are handled by native calls, since a loop of ours takes a third of a millisecond for each reading.
import type { Canvas } from "../../canvas";
import type { Range, Series, Trace } from "../../series";
import { countTo } from "./values";

/** Readings pass through plain arrays, which take several blocks for each, so only this many at a time. */
const BATCH = 50;
/** From a table of a batch's indexes and then its readings, these pick the pairs that a polyline needs. */
const PAIRS = new Uint8Array(2 * BATCH).map((_, at) => (at >> 1) + (at & 1) * BATCH);

type Floats = Series & Float64Array;
interface Transforming extends Canvas {
  transformVertices(coordinates: ArrayLike<number>, matrix: number[]): number[];
}

/** Doubles give back exactly what was put in. */
export function createSeries(length: number): Series {
  return new Float64Array(length).fill(NaN) as Floats;
}

export function setReading(series: Series, index: number, reading: number): void {
  (series as Floats)[index] = reading;
}

export function shiftSeries(series: Series): void {
  (series as Floats).set((series as Floats).subarray(1));
}

/** Espruino's `subarray` does not stop at the end. */
function batchAt(series: Series, from: number): Float64Array {
  return (series as Floats).subarray(from, Math.min(from + BATCH, (series as Floats).length));
}

export function rangeOf(series: Series): Range | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (let from = 0; from < (series as Floats).length; from += BATCH) {
    const readings = batchAt(series, from).filter(isFinite) as unknown as number[];
    min = Math.min(min, Math.min.apply(undefined, readings));
    max = Math.max(max, Math.max.apply(undefined, readings));
  }
  return min <= max ? { _min: min, _max: max } : undefined;
}

export function meanOf(series: Series, from: number, to: number): number {
  const readings = (series as Floats).subarray(from, to).filter(isFinite);
  return E.sum(readings) / readings.length;
}

function countUntil(readings: Float64Array, isEnd: (reading: number) => boolean): number {
  const end = readings.findIndex(isEnd);
  return end < 0 ? readings.length : end;
}

export function drawSeries(g: Canvas, series: Series, trace: Trace): void {
  const { _min: min, _max: max, _step: step } = trace;
  const gain = trace._rise / (max - min);
  const table = new Float64Array(2 * BATCH);
  table.set(countTo(new Uint8Array(BATCH)));
  for (let from = 0; from < (series as Floats).length;) {
    let run = batchAt(series, from);
    const count = countUntil(run, isNaN);
    if (count === 0) {
      from += countUntil(run, isFinite);
      continue;
    }
    run = run.subarray(0, count);
    table.set(trace._overflows ? run.map((reading) => E.clip(reading, min, max)) : run, BATCH);
    const pairs = new Float64Array(2 * count);
    E.mapInPlace(PAIRS, pairs, table);
    const matrix = [step, 0, 0, -gain, trace._left + from * step, trace._bottom + min * gain];
    // Closed, a single point is a dot.
    g.drawPoly((g as Transforming).transformVertices(pairs, matrix), count === 1);
    // A full batch shares its last reading with the next, which joins them.
    from += count === BATCH ? count - 1 : count + 1;
  }
}
