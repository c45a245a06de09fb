const MINUTE_MS = 60000;
const LAST_WEEK = 4;

/** When the clocks change in a year, in local time. The rule is five of the numbers that E.setDST takes. */
function changeIn(year: number, [week, weekday, month, daysLater, minutes]: number[]): number {
  const weekStart = week === LAST_WEEK ? Date.UTC(year, month + 1, -6) : Date.UTC(year, month, 1 + 7 * week);
  const days = ((weekday - new Date(weekStart).getUTCDay() + 7) % 7) + daysLater;
  return weekStart + (days * 24 * 60 + minutes) * MINUTE_MS;
}

/** The board's time zone, which owes nothing to the host's. All is in minutes east of Greenwich. */
export class TimeZone {
  private standard = 0;
  private saving = 0;
  private rules: [start: number[], end: number[]] = [[], []];

  setFixed(minutes: number): void {
    [this.standard, this.saving] = [minutes, 0];
  }

  /** Without a saving, the firmware overlooks the zone too. */
  setRules([saving, standard, ...rules]: number[]): void {
    [this.standard, this.saving] = [saving ? standard : 0, saving];
    this.rules = [rules.slice(0, 5), rules.slice(5)];
  }

  /** @param isLocal Whether `ms` is what a wall clock reads, and not UTC. */
  isSummer(ms: number, isLocal = false): boolean {
    if (this.saving === 0) return false;
    let [start, end] = this.rules.map((rule) => changeIn(new Date(ms).getUTCFullYear(), rule));
    if (!isLocal) [start, end] = [start - this.standard * MINUTE_MS, end - (this.standard + this.saving) * MINUTE_MS];
    return start < end ? ms >= start && ms < end : ms >= start || ms < end;
  }

  offsetAt(ms: number, isLocal = false): number {
    return this.standard + (this.isSummer(ms, isLocal) ? this.saving : 0);
  }

  toLocal(ms: number): number {
    return ms + this.offsetAt(ms) * MINUTE_MS;
  }

  toUtc(localMs: number, offset = this.offsetAt(localMs, true)): number {
    return localMs - offset * MINUTE_MS;
  }
}
