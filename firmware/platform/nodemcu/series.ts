import type { Canvas } from "../../canvas";
import type { Range, Series, Trace } from "../../series";

const listOf = (series: Series): number[] => series as unknown as number[];

export function createSeries(length: number): Series {
  const readings: number[] = [];
  for (let index = 0; index < length; index++) readings[index] = NaN;
  return readings as unknown as Series;
}

export function setReading(series: Series, index: number, reading: number): void {
  // Dividing makes it a float. Sums and differences of integers would wrap round.
  listOf(series)[index] = reading / 1;
}

export function shiftSeries(series: Series): void {
  const readings = listOf(series);
  for (let index = 1; index < readings.length; index++) readings[index - 1] = readings[index];
}

export function rangeOf(series: Series): Range | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (const reading of listOf(series)) {
    if (reading < min) min = reading;
    if (reading > max) max = reading;
  }
  return min <= max ? { _min: min, _max: max } : undefined;
}

export function meanOf(series: Series, from: number, to: number): number {
  let sum = 0;
  let count = 0;
  for (let index = from; index < to; index++) {
    const reading = listOf(series)[index];
    if (reading === reading) [sum, count] = [sum + reading, count + 1];
  }
  return sum / count;
}

export function drawSeries(g: Canvas, series: Series, trace: Trace): void {
  const { _min: min, _max: max } = trace;
  const readings = listOf(series);
  let lastX: number | undefined;
  let lastY: number | undefined;
  for (let index = 0; index < readings.length; index++) {
    const reading = readings[index];
    if (reading !== reading) {
      lastX = lastY = undefined;
      continue;
    }
    const share = (Math.min(Math.max(reading, min), max) - min) / (max - min);
    const x = Math.round(trace._left + index * trace._step);
    const y = Math.round(trace._bottom - share * trace._rise);
    g.drawLine(lastX ?? x, lastY ?? y, x, y);
    [lastX, lastY] = [x, y];
  }
}
