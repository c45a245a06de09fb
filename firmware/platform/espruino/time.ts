/** At least E's shortest time high or low on any of the modules, and half of its shortest cycle. */
export const EDGE_US = 0.6;

export const MICROSECONDS = 1e6;
/** Long enough for the clock's step of 1 µs not to matter, and short enough to fall between interrupts. */
const SAMPLE_US = 400;
const SAMPLE_COUNT = 3;
/** Makes up for what a measurement overstates. */
const SAFETY_FACTOR = 0.97;

/** A moment, in the runtime's own unit. */
export const now: () => number = getTime;

export function wait(microseconds: number, since?: number): void {
  const start = since ?? getTime();
  // One more for the clock's step. A clock that is set back ends the wait.
  const seconds = (microseconds + 1) / MICROSECONDS;
  while (Math.abs(getTime() - start) < seconds);
}

/** The least time, in microseconds, that each unit adds to `work(units)` on this processor. */
export function measureUnit(work: (units: number) => void): number {
  const fastest = (units: number): number => {
    let best = Infinity;
    for (let sample = 0; sample < SAMPLE_COUNT; sample++) {
      const start = getTime();
      work(units);
      best = Math.min(best, (getTime() - start) * MICROSECONDS);
    }
    return best;
  };
  const overhead = fastest(1);
  let units = 1;
  let extra = 0;
  while (extra < SAMPLE_US) extra = fastest((units *= 8)) - overhead;
  return (extra / (units - 1)) * SAFETY_FACTOR;
}

export const startInterval: (callback: () => void, milliseconds: number) => unknown = setInterval;
export const cancelInterval: (timer: unknown) => void = clearInterval;
