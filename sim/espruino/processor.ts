import type { Clock } from "../lines";
import { ENDLESS_LOOP, HALT, type RuntimeParts } from "../runtime";
import { Timeline } from "../timeline";

/** A call to `digitalWrite` from interpreted code, on an STM32F401 at 84 MIPS. All other costs scale with it. */
export const USUAL_PIN_CALL_US = 100;
/** Loop turns and calls in one callback, beyond one for each microsecond spent. A board takes half an hour over them. */
const MOST_STEPS = 30e6;
/** Those of a program that has been halted, and has caught the halt. */
const MOST_LATE_STEPS = 1000;

/** The board's processor: what its work costs in board time, and how it fails. */
export class Processor {
  /** Past this, the program is halted. */
  deadlineNs = Infinity;
  readonly interrupts = new Timeline();
  private readonly nsForEachUs: number;
  private steps = 0;
  private lateSteps = 0;
  private begunNs = 0;

  constructor(
    readonly global: typeof globalThis,
    readonly clock: Clock,
    pinCallUs: number,
    private readonly parts: Pick<RuntimeParts, "note" | "report">,
  ) {
    this.nsForEachUs = (1000 * pinCallUs) / USUAL_PIN_CALL_US;
  }

  /** Passes the time that an STM32F401 would take this many microseconds for. */
  spend(microseconds: number): void {
    this.waitUntil(this.clock.ns + microseconds * this.nsForEachUs);
    if (this.clock.ns > this.deadlineNs) throw HALT;
  }

  /** Passes the time, and handles each interrupt at its own moment. */
  waitUntil(ns: number): void {
    const { clock, interrupts } = this;
    while (interrupts.nextNs <= ns) {
      clock.ns = Math.max(clock.ns, interrupts.nextNs);
      interrupts.runNext();
    }
    if (ns > clock.ns) clock.ns = ns;
  }

  /** A callback, or a line at the prompt, begins. */
  begin(): void {
    this.steps = this.lateSteps = 0;
    this.begunNs = this.clock.ns;
  }

  /** Counts a loop's turn or a call, and halts a program that makes too many. */
  step(): void {
    const { ns } = this.clock;
    if (ns > this.deadlineNs) {
      if (++this.lateSteps < MOST_LATE_STEPS) return;
    } else if (++this.steps < MOST_STEPS + (ns - this.begunNs) / 1000) return;
    if (this.deadlineNs > -Infinity) this.parts.report(ENDLESS_LOOP);
    this.deadlineNs = -Infinity;
    throw HALT;
  }

  /** Tells the user of something once in a run. */
  note(text: string): void {
    this.parts.note(text);
  }

  /** Throws an error that the program can catch. */
  fail(message: string, type: "Error" | "TypeError" = "Error"): never {
    throw new this.global[type](message);
  }

  unsupported(name: string): never {
    return this.fail(`${name} is not simulated. To run real Espruino, use nematic sim --firmware IMAGE`);
  }

  /** Makes each name say that it is not simulated, until the program assigns to it. */
  markUnsupported(holder: object, owner: string, names: string): void {
    for (const name of names.split(" ")) {
      Object.defineProperty(holder, name, {
        configurable: true,
        get: () => this.unsupported(owner + name),
        set(this: object, value) {
          Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
        },
      });
    }
  }
}
