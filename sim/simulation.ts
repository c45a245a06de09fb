import { encodeUtf8 } from "../common/bytes";
import { Bench } from "./bench";
import type { Cable } from "./cable";
import type { Attachment } from "./circuit";
import { controlsOf, type Control } from "./controls";
import { secondsOf } from "./date-option";
import { checkOscillator } from "./displays/create";
import { espruino, type EspruinoHost } from "./espruino/firmware";
import { Faults } from "./faults";
import { byTransfers, checkI2cAddress, type OwnI2cDevice } from "./i2c/own-device";
import type { PressOptions, TurnOptions } from "./inputs";
import { GRACE_NS, HALT, type Firmware, type Runtime } from "./runtime";
import { Screen } from "./screen";
import { SetupError } from "./setup-error";
import { moduleNamed } from "./specs";
import { Transcript } from "./transcript";
import type { Violation } from "./violations";
import { boardPinName, type Wire } from "./wire";

export interface SimulationOptions extends Attachment {
  /** What one pin call costs, in microseconds: by default 100, or 10 on NodeMCU. All other work scales with it. */
  pinCallUs?: number;
  /** What Espruino's clock reads at power-on: a Date, or ISO text, which is UTC unless it names a zone. */
  date?: Date | string;
  /** Files on the board, beside the library. */
  storage?: Record<string, string>;
  /** Gets each line that the program prints. */
  onOutput?: (line: string) => void;
}

/** @internal */
type Host = EspruinoHost | Firmware;

/** What a press, a turn or a text is given after its end, so that a debounced program has acted on it. */
const SETTLING_NS = 0.1e9;
const RESET_NS = 1000;

/** A board with its displays, in virtual time. */
export class Simulation {
  private readonly transcript = new Transcript();
  readonly faults = new Faults(
    () => this.cable,
    () => this.requestReset(),
  );
  /** The last 1000 lines that the program printed. */
  readonly output: string[] = this.transcript.output;
  /** What the program threw and did not catch, or why it had to be stopped. */
  readonly errors: string[] = this.transcript.errors;
  /** What is worth knowing about the run and is no fault, such as that a font's dots only look like the real ones. */
  readonly notes: string[] = this.transcript.notes;
  /** @internal */
  readonly bench: Bench;
  /** @internal Set when the program was still running, and still using the board, when its time was up. */
  wasCutOff = false;
  /** @internal Set when the program had to be stopped. Only a reset starts it again. */
  isStopped = false;
  /** @internal Storage, as strings of bytes, with the library in it. */
  readonly files: Map<string, string>;

  private readonly firmware: Firmware;
  private readonly powerOnTime: number | undefined;
  private runtime!: Runtime;
  private isRunning = false;
  private isResetDue = false;

  /** @internal */
  constructor(
    host: Host,
    private readonly options: SimulationOptions,
  ) {
    const { pinCallUs, date, storage, onOutput, ...attachment } = options;
    this.powerOnTime = date === undefined ? date : secondsOf(date);
    this.transcript.onOutput = onOutput;
    if (pinCallUs !== undefined && !(pinCallUs >= 0.01 && pinCallUs <= 1e4))
      throw new SetupError(`a pin call must cost 0.01 to 10000 µs, not ${pinCallUs}`);
    if (options.module !== undefined) moduleNamed(options.module);
    if (options.oscillatorKHz !== undefined) checkOscillator(options.oscillatorKHz);
    this.bench = new Bench(attachment);
    this.bench.inputs.onChange = (ns) => this.runtime.checkWatches(ns);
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
    this.bench.settle();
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

  /** @internal */
  get controls(): Control[] {
    return controlsOf(this.bench);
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
    this.guarded(this.bench.world.clock.ns + 10 * GRACE_NS, () => {
      result = this.runtime.evaluate(code);
      // The code may have caught the halt.
      this.runtime.processor.spend(0);
    });
    if (this.isStopped) throw new Error(this.errors.at(-1) ?? "The code never returned");
    this.advance(0);
    return result;
  }

  /** Drives a pin from outside with 0 or 1, or with a fraction for `analogRead`. `undefined` lets go of it. */
  drive(pin: string | number, level: number | undefined): void {
    this.perform((ns) => this.bench.inputs.drive(ns, this.wire(pin), level), 0);
  }

  /** What the program drives a pin with: 0, 1, or the fraction of PWM. `undefined` if it does not drive it. */
  level(pin: string | number): number | undefined {
    this.advance(0);
    return this.wire(pin).driven;
  }

  /** Presses a button and lets it go, and runs on for 0.1 s. A pin that rests high goes low, and any other high. */
  press(pin: string | number, options?: PressOptions): void {
    this.perform((ns) => this.bench.inputs.press(ns, this.wire(pin), options));
  }

  /** Turns a rotary encoder, and runs on for 0.1 s. A click is four edges, which `pinA` leads if `clicks` is positive. */
  turn(pinA: string | number, pinB: string | number, clicks: number, options?: TurnOptions): void {
    this.perform((ns) => this.bench.inputs.turn(ns, [this.wire(pinA), this.wire(pinB)], clicks, options));
  }

  /** Sets every thermometer, or only the DS18B20 on a pin. With a pin, `undefined` unplugs that sensor. */
  setTemperature(celsius: number | undefined, pin?: string | number): void {
    this.bench.thermometers.set(celsius, pin === undefined ? pin : boardPinName(pin));
  }

  /** The far end of a serial port, such as "Serial1". `send` takes the time that the bytes do, and 0.1 s more. */
  serial(port: string): { send(text: string): void; readonly received: string } {
    const line = this.bench.serialLine(port);
    return {
      send: (text) => this.perform((ns) => line.send(ns, text)),
      get received() {
        return line.received;
      },
    };
  }

  /** Puts a chip of your own at an address, on every I2C bus. */
  addI2cDevice(address: number, device: OwnI2cDevice): void {
    this.bench.i2cDevices.unshift({ address: checkI2cAddress(address), device: byTransfers(device) });
  }

  clearViolations(): void {
    this.bench.settle();
    this.bench.world.referee.clear();
  }

  /** @internal Like `advance`, but time stops with the last thing that ran. */
  runUntil(untilNs: number): void {
    const { inputs, world } = this.bench;
    for (let isDone = false; !isDone && !this.isStopped;) {
      this.guarded(untilNs + GRACE_NS, () => {
        inputs.catchUp();
        const job = this.runtime.next(Math.min(untilNs, inputs.nextNs));
        if (job) this.runJob(job);
        else if (inputs.nextNs <= untilNs) world.clock.ns = inputs.nextNs;
        else isDone = true;
      });
    }
  }

  /** Plans an input from now on, and runs until it is over. */
  private perform(plan: (ns: number) => number, settlingNs = SETTLING_NS): void {
    this.advance(0);
    const { clock } = this.bench.world;
    this.advance((plan(clock.ns) + settlingNs - clock.ns) / 1e9);
  }

  private wire(pin: string | number): Wire {
    return this.bench.wire(boardPinName(pin));
  }

  private get cable(): Cable {
    if (this.bench.cables.length === 0 && !this.isRunning) this.advance(0);
    if (this.bench.cables.length > 0) return this.bench.cables[0];
    const cause =
      this.bench.conflict?.message ?? this.errors[0] ?? "nothing has called connect, and no pins were given";
    throw new SetupError(`there is no display: ${cause}`);
  }

  private boot(): void {
    const { print, report, note } = this.transcript;
    this.runtime = this.firmware.boot({
      bench: this.bench,
      pinCallUs: this.options.pinCallUs,
      powerOnTime: this.powerOnTime,
      files: this.files,
      print,
      report,
      note,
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

  private guarded(deadlineNs: number, work: () => void): void {
    this.runtime.processor.deadlineNs = deadlineNs;
    this.isRunning = true;
    try {
      work();
    } catch (error) {
      if (error !== HALT) throw error;
      this.isStopped = true;
      // An endless loop takes its deadline away, and has its own error.
      this.wasCutOff = this.runtime.processor.deadlineNs === deadlineNs;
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
      this.transcript.report(`Uncaught ${this.runtime.describe(error)}`);
    }
    // The program may have caught the halt.
    this.runtime.processor.spend(0);
  }
}
