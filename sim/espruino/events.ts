import type { Processor } from "./processor";
import type { Timekeeper } from "./timekeeper";

type Callback = (...values: unknown[]) => void;

interface Timer {
  dueNs: number;
  periodNs: number | undefined;
  run: () => void;
}

const SHORTEST_MS = 0.1;
const GET_TIME_US = 60;
const DISPATCH_US = 100;

/** Espruino's idle loop: timers, the clock, and callbacks that wait for the running code to end. */
export class Events {
  private readonly timers = new Map<number, Timer>();
  private readonly queued: (() => void)[] = [];
  private lastId = 0;

  constructor(
    private readonly processor: Processor,
    private readonly timekeeper: Timekeeper,
    evaluate: (code: string) => unknown,
  ) {
    const { clock, global } = processor;
    const toNs = (milliseconds: unknown): number => timekeeper.toNs(Math.max(Number(milliseconds) || 0, SHORTEST_MS));
    const start =
      (repeats: boolean) =>
      (callback: Callback | string, milliseconds: unknown, ...values: unknown[]) => {
        if (typeof callback !== "function" && typeof callback !== "string")
          processor.fail("Function or String not supplied!");
        const run = (): unknown => (typeof callback === "string" ? evaluate(callback) : callback(...values));
        const delayNs = toNs(milliseconds);
        this.timers.set(++this.lastId, { dueNs: clock.ns + delayNs, periodNs: repeats ? delayNs : undefined, run });
        return this.lastId;
      };
    const clear =
      (name: string) =>
      (...ids: number[]) => {
        if (ids.length === 0) this.timers.clear();
        else if (ids[0] === undefined) processor.fail(`${name}(undefined) not allowed. Use ${name}() instead`);
        else this.timers.delete(ids[0]);
      };
    Object.assign(global, {
      setTimeout: start(false),
      setInterval: start(true),
      clearTimeout: clear("clearTimeout"),
      clearInterval: clear("clearInterval"),
      changeInterval: (id: number, milliseconds: unknown) => {
        const timer = this.timers.get(id) ?? processor.fail("Unknown Interval");
        timer.periodNs = toNs(milliseconds);
        timer.dueNs = clock.ns + timer.periodNs;
      },
      getTime: () => (processor.spend(GET_TIME_US), this.time),
      setTime: (seconds: number) => void (timekeeper.time = seconds),
    });
    this.useBoardTimeInDate();
  }

  /** Seconds, as `getTime` gives them. */
  get time(): number {
    return this.timekeeper.time;
  }

  get timerCount(): number {
    return this.timers.size;
  }

  queue(job: () => void): void {
    this.queued.push(job);
  }

  /** Takes the next thing to run, and passes the time until it is due. Returns nothing if that is after `untilNs`. */
  next(untilNs: number): (() => void) | undefined {
    const { clock } = this.processor;
    const run = this.queued.shift() ?? (clock.ns < untilNs ? this.nextTimer(untilNs) : undefined);
    return run && (() => (this.processor.spend(DISPATCH_US), run()));
  }

  private nextTimer(untilNs: number): (() => void) | undefined {
    const { clock } = this.processor;
    let [firstId, first]: [number, Timer | undefined] = [0, undefined];
    for (const [id, timer] of this.timers)
      if (first === undefined || timer.dueNs < first.dueNs) [firstId, first] = [id, timer];
    if (first === undefined || first.dueNs > untilNs) return undefined;
    clock.ns = Math.max(clock.ns, first.dueNs);
    if (first.periodNs === undefined) this.timers.delete(firstId);
    // An interval that has fallen behind must not starve the others.
    else first.dueNs = Math.max(first.dueNs + first.periodNs, clock.ns);
    return first.run;
  }

  private useBoardTimeInDate(): void {
    const { global } = this.processor;
    const now = (): number => (this.processor.spend(GET_TIME_US), this.time * 1000);
    global.Date.now = now;
    global.Date = new Proxy(global.Date, {
      construct: (Real, values, derived) => Reflect.construct(Real, values.length > 0 ? values : [now()], derived),
      apply: (Real) => new Real(now()),
    });
  }
}
