import { Bench } from "./bench";
import type { Cable } from "./cable";
import { moduleNamed } from "./catalog";
import { pinName, type Attachment } from "./circuit";
import { watchLibrary } from "./discovery";
import { checkOscillator } from "./displays/create";
import { Board } from "./espruino/board";
import { encodeUtf8 } from "./espruino/bytes";
import { formatText } from "./espruino/format";
import { HALT, USUAL_PIN_CALL_US } from "./espruino/processor";
import { Faults } from "./faults";
import { FLOATING, HIGH, LOW } from "./lines";
import type { Realm } from "./realm";
import { ROMS, type RomName } from "./rom";
import { Screen } from "./screen";
import { SetupError } from "./setup-error";
import type { Violation } from "./violations";

export interface SimulationOptions extends Attachment {
  /** What one call to `digitalWrite` costs, in microseconds: 100 by default. All other work scales with it. */
  pinCallUs?: number;
  /** Files in Storage, beside the library. */
  storage?: Record<string, string>;
  /** Gets each line that the program prints. */
  onOutput?: (line: string) => void;
}

/** @internal */
export interface Host {
  createRealm(): Realm;
  /** The built modules, by name. */
  library: Record<string, string>;
  program?: { code: string; locate?(line: number, column: number): { file: string; line: number } | undefined };
}

const PROGRAM = "nematic-program";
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
  private realm!: Realm;
  private board!: Board;
  private isRunning = false;
  private isResetDue = false;

  /** @internal */
  constructor(
    private readonly host: Host,
    private readonly options: SimulationOptions,
  ) {
    const { pinCallUs = USUAL_PIN_CALL_US, storage, onOutput, ...attachment } = options;
    this.onOutput = onOutput;
    if (!(pinCallUs >= 0.01 && pinCallUs <= 1e4))
      throw new SetupError(`a pin call must cost 0.01 to 10000 µs, not ${pinCallUs}`);
    if (options.module !== undefined) moduleNamed(options.module);
    if (options.oscillatorKHz !== undefined) checkOscillator(options.oscillatorKHz);
    this.bench = new Bench(attachment);
    const stored = Object.entries(storage ?? {}).map(([name, text]) => [name, encodeUtf8(text)] as const);
    this.files = new Map([...Object.entries(host.library), ...stored]);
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
    return this.isStopped || this.board.events.timerCount === 0;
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
      result = this.realm.evaluate(encodeUtf8(code), "prompt");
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
    this.board.checkWatches();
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
          const job = this.board.events.next(untilNs);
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
    const { host, bench: circuit, files } = this;
    const realm = (this.realm = host.createRealm());
    const watchModule = watchLibrary({
      nameOf: (pin) => this.board.pins.find(pin)?.name,
      romOf: (table) => this.romOf(table),
      found: (attachment) => circuit.learn(attachment),
    });
    const pinCallUs = this.options.pinCallUs ?? USUAL_PIN_CALL_US;
    this.board = new Board({ realm, circuit, pinCallUs, files, watchModule, print: (line) => this.print(line) });
    if (host.program) this.board.events.queue(() => realm.evaluate(host.program!.code, PROGRAM));
    this.board.queueInit();
  }

  private romOf(table: unknown): RomName | undefined {
    if (table === undefined) return undefined;
    const exports: Record<string, unknown> = {};
    new Function("exports", this.host.library["nematic/modules"])(exports);
    return (Object.keys(ROMS) as RomName[]).find((name) => exports[`ROM_${name.toUpperCase()}`] === table);
  }

  private requestReset(): void {
    this.isResetDue = true;
    if (!this.isRunning) return this.reset();
    this.board.processor.deadlineNs = -Infinity;
    throw HALT;
  }

  private reset(): void {
    this.isResetDue = this.isStopped = this.wasCutOff = false;
    this.bench.world.clock.ns += RESET_NS;
    this.bench.releasePins();
    this.boot();
  }

  private guarded(deadlineNs: number, patienceMs: number, work: () => void): void {
    this.board.processor.deadlineNs = deadlineNs;
    this.isRunning = true;
    try {
      if (!this.realm.guard(work, patienceMs)) {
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
      if (this.errors.length < KEPT_LINES) this.errors.push(`Uncaught ${formatText(error)}${this.placeOf(error)}`);
    }
    // The program may have caught the halt.
    this.board.processor.spend(0);
  }

  private placeOf(error: unknown): string {
    const frames = String(Object(error).stack).matchAll(new RegExp(`${PROGRAM}:(\\d+):(\\d+)`, "g"));
    for (const [, line, column] of frames) {
      const place = this.host.program?.locate?.(Number(line), Number(column));
      if (place) return ` (${place.file}:${place.line})`;
    }
    return "";
  }

  private print(line: string): void {
    this.board.processor.spend(USUAL_PIN_CALL_US);
    if (this.output.push(line) > KEPT_LINES) this.output.shift();
    this.onOutput?.(line);
  }
}
