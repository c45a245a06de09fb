const KEPT_GAPS = 64;
/** Rounding to ticks hides a period shorter than this. */
const FINEST_TICKS = 4;
const MOST_SAMPLES_IN_A_GAP = 1000;

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/** Infers the time between samples from the times of the changes, in ticks. In doubt it errs on the long side. */
export class SamplePeriod {
  private last: number | undefined;
  private divisor = 0;
  /** The shortest distinct gaps, rising. */
  private readonly gaps: number[] = [];

  add(ticks: number): void {
    const { gaps } = this;
    const gap = ticks - (this.last ?? ticks);
    this.last = ticks;
    if (gap === 0) return;
    this.divisor = commonDivisor(gap, this.divisor);
    if (gap >= gaps[KEPT_GAPS - 1] || gaps.includes(gap)) return;
    gaps.push(gap);
    gaps.sort((a, b) => a - b).splice(KEPT_GAPS);
  }

  get ticks(): number {
    const [shortest = 1] = this.gaps;
    if (this.divisor > 1) return this.divisor;
    // At a rate such as 24 MHz the times are rounded, and have no common divisor.
    for (let samples = 1; samples <= Math.min(MOST_SAMPLES_IN_A_GAP, shortest / FINEST_TICKS); samples++) {
      const period = this.fit((shortest - 1) / samples, (shortest + 1) / samples);
      if (period !== undefined) return period;
    }
    return Math.max(Math.min(shortest, FINEST_TICKS), shortest / MOST_SAMPLES_IN_A_GAP);
  }

  /** The longest period in this range of which every gap is a multiple, to within a tick. */
  private fit(least: number, most: number): number | undefined {
    for (const gap of this.gaps) {
      const [fewest, greatest] = [Math.ceil((gap - 1) / most), Math.floor((gap + 1) / least)];
      if (fewest > greatest) return undefined;
      [least, most] = [Math.max(least, (gap - 1) / greatest), Math.min(most, (gap + 1) / fewest)];
    }
    return most;
  }
}
