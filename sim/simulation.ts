import { encodeUtf8 } from "../common/bytes";
import { Bench } from "./bench";
import type { Cable } from "./cable";
import { pinName, type Attachment } from "./circuit";
import { checkOscillator } from "./displays/create";
import { espruino, type EspruinoHost } from "./espruino/firmware";
import { Faults } from "./faults";
import { FLOATING, HIGH, LOW } from "./lines";
import { HALT, type Firmware, type Runtime } from "./runtime";
import { Screen } from "./screen";
import { SetupError } from "./setup-error";
import { moduleNamed } from "./specs";
import type { Violation } from "./violations";

export interface SimulationOptions extends Attachment {
  /** What one pin call costs, in microseconds: by default 100, or 10 on NodeMCU. All other work scales with it. */
  pinCallUs?: number;
  /** Files on the board, beside the library. */
  storage?: Record<string, string>;
  /** Gets each line that the program prints. */
  onOutput?: (line: string) => void;
}

/** @internal */
export type Host = EspruinoHost | Firmware;

/** How long after the time is up a callback may take to finish, so that it is not cut off in mid-update. */
const GRACE_NS = 5e9;
/** Real time for one callback: this much, and a share of the board time that it may fill. */
const PATIENCE_MS = 3000;
const SLOWEST_SPEED = 10;
const SLICE_MS = 100;
const RESET_NS = 1000;
const KEPT_LINES = 1000;

/** A board with its displays, in virtual time. */
export class Simulation {
  readonly faults = new Faults(
    () => this.cable,
    () => this.requestReset(),
  );
  /** The last 1000 lines that the program printed. */
  readonly output: string[] = [];
  /** What the program threw and did not catch, or why it had to be stopped. */
  readonly errors: string[] = [];
  /** @internal */
  readonly bench: Bench;
  /** @internal Set when the program was still running, and still using the board, when its time was up. */
  wasCutOff = false;
  /** @internal Set when the program had to be stopped. Only a reset starts it again. */
  isStopped = false;

  private readonly files: Map<string, string>;
  private readonly onOutput: SimulationOptions["onOutput"];
  private readonly firmware: Firmware;
  private runtime!: Runtime;
  private isRunning = false;
  private isResetDue = false;

  /** @internal */
  constructor(
    host: Host,
    private readonly options: SimulationOptions,
  ) {
    const { pinCallUs, storage, onOutput, ...attachment } = options;
    this.onOutput = onOutput;
    if (pinCallUs !== undefined && !(pinCallUs >= 0.01 && pinCallUs <= 1e4))
      throw new SetupError(`a pin call must cost 0.01 to 10000 µs, not ${pinCallUs}`);
    if (options.module !== undefined) moduleNamed(options.module);
    if (options.oscillatorKHz !== undefined) checkOscillator(options.oscillatorKHz);
    this.bench = new Bench(attachment);
    const stored = Object.entries(storage ?? {}).map(([name, text]) => [name, encodeUtf8(text)] as const);
    this.firmware = "boot" in host ? host : espruino(host);
    this.files = new Map([...Object.entries(this.firmware.files), ...stored]);
    this.boot();
  }

  /** Seconds since power-on. */
  get time(): number {
    return this.bench.world.clock.ns / 1e9;
  }

  /** The first 20 of each rule. */
  get violations(): Violation[] {
    for (const { display } of this.bench.cables) display.settle();
    return this.bench.world.referee.violations;
  }

  /** Every display, in the order of their `connect` calls. */
  get screens(): Screen[] {
    return this.bench.cables.map(({ display }) => new Screen(display));
  }

  /** The first display. */
  get screen(): Screen {
    return new Screen(this.cable.display);
  }

  /** @internal */
  get isIdle(): boolean {
    return this.isStopped || this.runtime.isIdle();
  }

  /** Runs the program for this many more seconds of board time. With 0, it runs only what is ready. */
  advance(seconds: number): void {
    if (!(seconds >= 0 && seconds < Infinity))
      throw new SetupError(`the time must be 0 seconds or more, not ${seconds}`);
    const { clock } = this.bench.world;
    const untilNs = clock.ns + seconds * 1e9;
    this.runUntil(untilNs);
    clock.ns = Math.max(clock.ns, untilNs);
  }

  /** Runs code as if typed at the board's prompt, and returns its value or throws its error. */
  evaluate(code: string): unknown {
    this.advance(0);
    if (this.isStopped) throw new Error(`The board has stopped: ${this.errors.at(-1) ?? "its time ran out"}`);
    let result: unknown;
    this.guarded(this.bench.world.clock.ns + 10 * GRACE_NS, PATIENCE_MS * 3, () => {
      result = this.runtime.evaluate(code);
    });
    if (this.isStopped) throw new Error(this.errors.at(-1) ?? "The code never returned");
    this.advance(0);
    return result;
  }

  /** Drives a pin from outside, as a button does. `undefined` lets go of it. */
  drive(pin: string | number, level: 0 | 1 | undefined): void {
    if (level !== undefined && level !== LOW && level !== HIGH) throw new SetupError(`a level is 0 or 1, not ${level}`);
    this.advance(0);
    this.bench.wire(pinName(pin)).outside = level ?? FLOATING;
    this.runtime.checkWatches();
    this.advance(0);
  }

  clearViolations(): void {
    for (const { display } of this.bench.cables) display.settle();
    this.bench.world.referee.clear();
  }

  /** @internal Like `advance`, but time stops with the last thing that ran. */
  runUntil(untilNs: number): void {
    for (let isDone = false; !isDone && !this.isStopped;) {
      const patienceMs = PATIENCE_MS + Math.max(0, untilNs - this.bench.world.clock.ns) / 1e6 / SLOWEST_SPEED;
      const sliceEnd = Date.now() + SLICE_MS;
      this.guarded(untilNs + GRACE_NS, patienceMs, () => {
        while (!isDone && Date.now() < sliceEnd) {
          const job = this.runtime.next(untilNs);
          if (job) this.runJob(job);
          else isDone = true;
        }
      });
    }
  }

  private get cable(): Cable {
    if (this.bench.cables.length === 0 && !this.isRunning) this.advance(0);
    if (this.bench.cables.length > 0) return this.bench.cables[0];
    const cause =
      this.bench.conflict?.message ?? this.errors[0] ?? "nothing has called connect, and no pins were given";
    throw new SetupError(`there is no display: ${cause}`);
  }

  private boot(): void {
    this.runtime = this.firmware.boot({
      bench: this.bench,
      pinCallUs: this.options.pinCallUs,
      files: this.files,
      print: (line) => this.print(line),
      report: (error) => this.report(error),
      reset: () => this.requestReset(),
    });
  }

  private requestReset(): void {
    this.isResetDue = true;
    if (!this.isRunning) return this.reset();
    this.runtime.processor.deadlineNs = -Infinity;
    throw HALT;
  }

  private reset(): void {
    this.isResetDue = this.isStopped = this.wasCutOff = false;
    this.bench.world.clock.ns += RESET_NS;
    this.bench.releasePins();
    this.boot();
  }

  private guarded(deadlineNs: number, patienceMs: number, work: () => void): void {
    this.runtime.processor.deadlineNs = deadlineNs;
    this.isRunning = true;
    try {
      if (!this.runtime.guard(work, patienceMs)) {
        this.isStopped = true;
        this.errors.push("The program was stopped: it never returned, and seems to be in an endless loop");
      }
    } catch (error) {
      if (error !== HALT) throw error;
      this.isStopped = this.wasCutOff = true;
    } finally {
      this.isRunning = false;
    }
    if (this.isResetDue) this.reset();
  }

  private runJob(job: () => void): void {
    try {
      job();
    } catch (error) {
      if (error === HALT) throw error;
      this.report(`Uncaught ${this.runtime.describe(error)}`);
    }
    // The program may have caught the halt.
    this.runtime.processor.spend(0);
  }

  private report(error: string): void {
    if (this.errors.length < KEPT_LINES) this.errors.push(error);
  }

  private print(line: string): void {
    if (this.output.push(line) > KEPT_LINES) this.output.shift();
    this.onOutput?.(line);
  }
}
