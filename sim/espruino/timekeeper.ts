import type { Clock } from "../lines";

/** The steps in a second of an STM32's clock. */
const TICKS = 2 ** 20;
/** Those of the RTC, which Espruino reads directly until the oscillators have settled. */
const RTC_TICKS = 32000;
const SETTLING_NS = 2e9;

/** What the board takes the time to be, from one reset to the next. */
export class Timekeeper {
  private readonly bootNs: number;

  /**
   * @param epoch What the clock read at power-on.
   * @param rtcRate Makes it keep time as a Pico does, by an RTC that counts this much in a second. 1 is a crystal.
   */
  constructor(
    private readonly clock: Clock,
    private epoch = 0,
    private readonly rtcRate?: number,
  ) {
    this.bootNs = clock.ns;
  }

  /** Seconds, as `getTime` gives them. */
  get time(): number {
    const isSettling = this.rtcRate !== undefined && this.clock.ns - this.bootNs < SETTLING_NS;
    const ticks = isSettling ? RTC_TICKS : TICKS;
    return Math.floor((this.epoch + this.counted) * ticks) / ticks;
  }

  set time(seconds: number) {
    this.epoch = seconds - this.counted;
  }

  /** The members of `E` that tell of the RTC. */
  get rtcFunctions(): Record<string, () => unknown> {
    const { rtcRate } = this;
    if (rtcRate === undefined) return {};
    return { getRTCPrescaler: () => RTC_TICKS, getClock: () => ({ RTCCLKSource: rtcRate === 1 ? "LSE" : "LSI" }) };
  }

  /** How long the board really takes to count these milliseconds. */
  toNs(milliseconds: number): number {
    return (milliseconds * 1e6) / (this.rtcRate ?? 1);
  }

  private get counted(): number {
    return (this.clock.ns / 1e9) * (this.rtcRate ?? 1);
  }
}
