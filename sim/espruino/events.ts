import { HALT } from "../runtime";
import { listenersOf } from "./listeners";
import type { Processor } from "./processor";
import type { Timekeeper } from "./timekeeper";

type Job = () => void;

interface Timer {
  dueNs: number;
  periodNs: number | undefined;
  run: Job;
}

const SHORTEST_MS = 0.1;
const GET_TIME_US = 60;
const SET_TIMER_US = 100;
const DISPATCH_US = 100;

/** Espruino numbers a timer or a watch one above the last that is left, so the id of a finished one comes back. */
export function nextId(taken: Map<number, unknown>): number {
  return ([...taken.keys()].at(-1) ?? 0) + 1;
}

/** Espruino's idle loop: timers, the clock, and callbacks that wait for the running code to end. */
export class Events {
  private readonly timers = new Map<number, Timer>();
  private readonly arrived: Job[] = [];
  private readonly queued: Job[] = [];
  private readonly jobs = this.idleLoop();
  private untilNs = 0;

  constructor(
    private readonly processor: Processor,
    private readonly timekeeper: Timekeeper,
    private readonly evaluate: (code: string) => unknown,
  ) {
    const { clock, global } = processor;
    const toNs = (milliseconds: unknown): number => timekeeper.toNs(Math.max(Number(milliseconds) || 0, SHORTEST_MS));
    const start =
      (repeats: boolean) =>
      (callback: unknown, milliseconds: unknown, ...values: unknown[]) => {
        this.checkCallback(callback);
        const [id, delayNs] = [nextId(this.timers), toNs(milliseconds)];
        const run = (): void => this.call(callback, values);
        this.timers.set(id, { dueNs: clock.ns + delayNs, periodNs: repeats ? delayNs : undefined, run });
        processor.spend(SET_TIMER_US);
        return id;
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
      getTime: () => this.readTime(),
      setTime: (seconds: unknown) => void (timekeeper.time = Number(seconds)),
    });
  }

  /** Seconds, as `getTime` gives them. */
  get time(): number {
    return this.timekeeper.time;
  }

  get isIdle(): boolean {
    return this.timers.size === 0 && this.processor.interrupts.nextNs === Infinity;
  }

  /** The same as `time`, at the cost of a call. */
  readTime(): number {
    this.processor.spend(GET_TIME_US);
    return this.time;
  }

  checkCallback(callback: unknown): void {
    if (typeof callback !== "function" && typeof callback !== "string")
      this.processor.fail("Function or String not supplied!");
  }

  /** A callback is a function, or a text to evaluate. */
  call(callback: unknown, values: unknown[], self: object = this.processor.global): void {
    if (typeof callback === "function") Reflect.apply(callback, self, values);
    else this.evaluate(String(callback));
  }

  /** For what comes from outside, such as a pin's edge. It goes before the timers. */
  arrive(job: Job): void {
    this.arrived.push(job);
  }

  /** For what the program has caused, such as a promise's callback. It goes after the timers that are due. */
  queue(job: Job): void {
    this.queued.push(job);
  }

  /** Takes the next thing to run, and passes the time until it is due. Returns nothing if that is after `untilNs`. */
  next(untilNs: number): Job | undefined {
    this.untilNs = untilNs;
    const job = this.jobs.next().value;
    return job && (() => this.dispatch(job));
  }

  private *idleLoop(): Generator<Job | undefined, never> {
    const { processor, timers, arrived, queued } = this;
    const { clock } = processor;
    // The boot code is the first to arrive, and runs before the loop begins.
    yield* this.arrivals();
    for (;;) {
      yield* this.arrivals();
      for (const [id, timer] of [...timers].filter(([, { dueNs }]) => dueNs <= clock.ns)) {
        // When the time is up a timer waits, and keeps its turn.
        while (clock.ns >= this.untilNs) yield arrived.shift() ?? queued.shift();
        if (timers.get(id) === timer && timer.dueNs <= clock.ns) yield () => this.runTimer(id, timer);
      }
      while (queued.length > 0) yield queued.shift();
      if (arrived.length > 0) continue;
      let wakeNs = processor.interrupts.nextNs;
      for (const { dueNs } of timers.values()) wakeNs = Math.min(wakeNs, dueNs);
      if (wakeNs > this.untilNs) yield undefined;
      else processor.waitUntil(wakeNs);
    }
  }

  /** What arrives meanwhile waits for the next turn, so that it cannot starve the timers. */
  private *arrivals(): Generator<Job | undefined> {
    for (let count = this.arrived.length; count > 0; count--) yield this.arrived.shift();
  }

  /** A timer keeps its id while it runs. An interval that has fallen behind makes up for it. */
  private runTimer(id: number, timer: Timer): void {
    const { dueNs } = timer;
    try {
      timer.run();
    } finally {
      if (timer.periodNs !== undefined) timer.dueNs = dueNs + timer.periodNs;
      else if (this.timers.get(id) === timer) this.timers.delete(id);
    }
  }

  private dispatch(job: Job): void {
    this.processor.spend(DISPATCH_US);
    try {
      job();
    } catch (error) {
      const process = Object(Reflect.get(this.processor.global, "process"));
      const handlers = listenersOf(process, "uncaughtException");
      if (error === HALT || handlers.length === 0) throw error;
      for (const handler of handlers) this.call(handler, [error], process);
    }
  }
}
