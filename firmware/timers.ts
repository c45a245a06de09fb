import { cancelInterval, startInterval } from "@platform";

/** The running timers, by what identifies their display, so that a second `connect` can stop the first one's. */
const recoveryTimers: Record<string, unknown> = {};

/** Replaces the display's recovery timer. Without a period it only stops the old one. */
export function scheduleRecovery(display: string, periodMs?: number, recover?: () => void): void {
  if (recoveryTimers[display] !== undefined) cancelInterval(recoveryTimers[display]);
  delete recoveryTimers[display];
  if (periodMs === undefined) return;
  recoveryTimers[display] = startInterval(() => {
    try {
      recover!();
    } catch {
      // The display does not answer now. It may next time.
    }
  }, periodMs);
}
