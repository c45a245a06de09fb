import { cancelInterval, startInterval } from "@platform";

/** What stops each of a display's timers. */
export type Stoppers = (() => void)[];

const byDisplay: Record<string, Stoppers | undefined> = {};

export function stopAll(stoppers: Stoppers): void {
  while (stoppers.length > 0) stoppers.pop()!();
}

/** Returns whether the item was there. */
export function removeFrom<Item>(list: Item[], item: Item): boolean {
  const at = list.indexOf(item);
  if (at >= 0) list.splice(at, 1);
  return at >= 0;
}

/** Stops the timers of an earlier `connect` to the same display, and returns the list for this one's. */
export function takeOver(display: string): Stoppers {
  stopAll(byDisplay[display] ?? []);
  return (byDisplay[display] = []);
}

export function repeatRecovery(stoppers: Stoppers, periodMs: number, recover: () => void): void {
  const timer = startInterval(() => {
    try {
      recover();
    } catch {
      // The display does not answer now. It may next time.
    }
  }, periodMs);
  stoppers.push(() => cancelInterval(timer));
}
