import { HAS_RTC, MICROSECOND } from "./time";

/** Long enough for the clock's step not to matter, and otherwise short, to fall between interrupts. */
const SAMPLE_US = HAS_RTC ? 2000 : 400;
const SAMPLE_COUNT = 3;
/** Makes up for what a measurement overstates. */
const SAFETY_FACTOR = 0.97;

/** The least time, in microseconds, that each unit adds to `work(units)` on this processor. */
export function measureUnit(work: (units: number) => void): number {
  const fastest = (units: number): number => {
    let best = Infinity;
    for (let sample = 0; sample < SAMPLE_COUNT; sample++) {
      const start = getTime();
      work(units);
      best = Math.min(best, (getTime() - start) / MICROSECOND);
    }
    return best;
  };
  const overhead = fastest(1);
  let units = 1;
  let extra = 0;
  while (extra < SAMPLE_US) extra = fastest((units *= 8)) - overhead;
  return (extra / (units - 1)) * SAFETY_FACTOR;
}
