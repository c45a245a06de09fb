/** At least E's shortest time high or low on any of the modules, and half of its shortest cycle. */
export const EDGE_US = 0.6;

/** The Pico, the Original and the WiFi keep time by their RTC. Other boards count the processor's own clock. */
export const HAS_RTC = !!E.getRTCPrescaler;
/**
 * The most that the clock may count in a true second. Without a crystal the RTC runs from an RC oscillator, which
 * Espruino puts at 10% off on a Pico, and 15% on an early one.
 */
const FASTEST_RATE = HAS_RTC && !(E.getClock && E.getClock().RTCCLKSource === "LSE") ? 1.15 : 1;
/** A true microsecond has surely passed when the clock has counted this. */
export const MICROSECOND = FASTEST_RATE / 1e6;
/** For two seconds after a reset, which is when most programs connect, the RTC moves in whole ticks. */
const STEP_US = HAS_RTC ? 32 : 1;

export const now: () => number = getTime;

export function wait(microseconds: number, since?: number): void {
  const start = since ?? getTime();
  const seconds = (microseconds + STEP_US) * MICROSECOND;
  // A clock that is set back ends the wait.
  while (Math.abs(getTime() - start) < seconds);
}

export const startInterval: (callback: () => void, milliseconds: number) => unknown = setInterval;
export const cancelInterval: (timer: unknown) => void = clearInterval;
