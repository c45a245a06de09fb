import type { Display } from "../displays/display";
import { E, E2, HIGH, LOW, type Clock, type Level } from "../lines";
import { isEnable, type EdgeSink } from "./edges";
import { LONG_AGO_NS } from "./knowledge";
import { byteOn } from "./survey";

/** Plays a capture's edges into a display. */
export class Player implements EdgeSink {
  private levels: Level[] = [];
  /** For E and E2: what the data lines held at the last two falls, the later in the low byte. */
  private readonly sampled = [0, 0];
  private readonly isHigh = [false, false];
  private readonly pulsesToSkip: number[];

  /** @param isMidByte For E and E2, whether the first whole pulse is half a byte. Undefined if all is seen from power-on. */
  constructor(
    private readonly display: Display,
    private readonly clock: Clock,
    private readonly untilNs: number,
    private readonly isMidByte: boolean[] | undefined,
  ) {
    this.pulsesToSkip = (isMidByte ?? [false, false]).map(Number);
  }

  start(_: number, levels: readonly Level[]): void {
    this.levels = [...levels];
    this.clock.ns = this.isMidByte ? LONG_AGO_NS : 0;
    levels.forEach((level, line) => isEnable(line) || this.display.preset(line, level));
    for (const line of [E, E2]) {
      this.isHigh[line - E] = levels[line] === HIGH;
      // Nothing can be said of a pulse whose start was not seen.
      const isCut = this.isMidByte !== undefined && levels[line] === HIGH;
      if (isCut) this.pulsesToSkip[line - E]++;
      this.display.preset(line, isCut ? LOW : levels[line]);
    }
  }

  edge(ns: number, line: number, level: Level): void {
    if (ns > this.untilNs) return;
    this.clock.ns = ns;
    this.levels[line] = level;
    if (isEnable(line)) {
      const index = line - E;
      const isFall = level === LOW && this.isHigh[index];
      if (isFall || level === HIGH) this.isHigh[index] = !isFall;
      if (isFall) this.sampled[index] = ((this.sampled[index] << 8) | byteOn(this.levels)) & 0xffff;
      if (this.pulsesToSkip[index] > 0) {
        if (isFall) this.pulsesToSkip[index]--;
        return;
      }
    }
    this.display.input(line, level);
  }

  wants(ns: number): boolean {
    return ns <= this.untilNs;
  }

  /** What the real display gave in the read that has just ended. */
  byteRead(enable: number, isInHalves: boolean): number {
    const sampled = this.sampled[enable];
    return isInHalves ? ((sampled >> 8) & 0xf0) | ((sampled & 0xf0) >> 4) : sampled & 0xff;
  }
}
