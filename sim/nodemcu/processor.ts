import type { Clock } from "../lines";
import { HALT } from "../runtime";

/** An estimate, not a measurement: 1600 cycles at 160 MHz, for a call from Lua into C code that runs from flash. */
export const USUAL_PIN_CALL_US = 10;
/** Also an estimate: 80 cycles. */
export const INSTRUCTION_US = 0.5;
/** ESP-IDF's default, which NodeMCU keeps. */
const WATCHDOG_SECONDS = 5;
const WATCHDOG = `The task watchdog would reset the chip: the program ran for ${WATCHDOG_SECONDS} s without returning`;

/** The ESP32's processor: what its work costs in board time, and how long it may work without a rest. */
export class Processor {
  /** Past this, the program is halted. */
  deadlineNs = Infinity;
  private watchdogNs = Infinity;
  private readonly nsForEachUs: number;

  constructor(
    readonly clock: Clock,
    pinCallUs: number,
    private readonly report: (error: string) => void,
  ) {
    this.nsForEachUs = (1000 * pinCallUs) / USUAL_PIN_CALL_US;
  }

  /** Passes the time that the usual ESP32 would take this many microseconds for. */
  spend(microseconds: number): void {
    this.wait(microseconds * this.nsForEachUs);
  }

  /** Passes time that is the same on any processor. */
  wait(nanoseconds: number): void {
    if ((this.clock.ns += nanoseconds) > this.watchdogNs) {
      this.watchdogNs = Infinity;
      this.report(WATCHDOG);
    }
    if (this.clock.ns > this.deadlineNs) throw HALT;
  }

  feedWatchdog(): void {
    this.watchdogNs = this.clock.ns + WATCHDOG_SECONDS * 1e9;
  }
}
