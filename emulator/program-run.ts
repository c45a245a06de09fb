// One run of a built program on real Espruino, as `nematic upload` would store it.
import { PROGRAM_PREFIX } from "../board/espruino-start";
import { BOOT_FILE } from "../board/espruino-upload";
import type { Sent } from "../board/source-places";
import type { Program } from "../build/program";
import { toBytes } from "../common/bytes";
import { InputError } from "../common/input-error";
import { tabulate } from "../common/place";
import { fileSpan } from "../common/storage-layout";
import type { Bench } from "../sim/bench";
import { secondsOf } from "../sim/date-option";
import { ENDLESS_LOOP, GRACE_NS } from "../sim/runtime";
import { Transcript } from "../sim/transcript";
import { ConsoleText } from "./console-text";
import { checkPin, CONNECTING, displayOf } from "./displays";
import { FLASH_BASE, flashWith, STORAGE } from "./image";
import { BoardFailure, launch } from "./launch";
import { CONSOLE, LONGEST_NS, SERIAL_PORTS, type Orders, type Outside, type PinLevel } from "./link";
import { Probe, readReport, REPORTER, type Report } from "./probe";
import { solder, type Soldered } from "./solder";
import { addFile } from "./storage";

/** The fastest that the 84 MHz part could be. */
const MIPS = 84;
const BOOT_NS = 2e9;
/** How long an interrupted program has to tell its RAM. */
const ANSWER_NS = 1e9;
/** What the program prints is passed on this often. */
const LOOK_NS = 0.1e9;

export interface Memory {
  /** Blocks in use at the end, without garbage. */
  used: number;
  total: number;
  blockBytes: number;
}

export interface RunOptions {
  /** What Espruino's clock reads as the program starts. */
  date?: Date | string;
  /** Gets each line that the program prints. */
  onOutput?: (line: string) => void;
  /** An earlier run's, whose Storage is kept. */
  flash?: Buffer;
}

/** In "finishing" the time is up, but a callback may be under way. In "over" only the last question is left. */
type Phase = "booting" | "running" | "finishing" | "over";

export class ProgramRun {
  private readonly transcript = new Transcript();
  readonly output = this.transcript.output;
  readonly errors = this.transcript.errors;
  readonly notes = this.transcript.notes;
  memory: Memory | undefined;
  /** Whether the program had no timer left. */
  isIdle = true;
  /** Set when the program was still running, and still using the board, when its time was up. */
  wasCutOff = false;
  /** The flash memory: at power-on, and after the run as it was left. */
  flash: Buffer;

  private readonly probe: Probe;
  private readonly console: ConsoleText;
  private readonly pins: Soldered;
  private readonly outside: Outside & { originNs: number };
  private phase: Phase = "booting";
  private untilNs = 0;
  private giveUpNs = Infinity;
  /** Since the last question was typed. */
  private sleeps = 0;
  private probeLine = "";
  private hasSlept = false;
  /** The RAM that the probe holds, and that of its latest part. */
  private probeBlocks = 0;
  private lastWeight = 0;
  /** The circuit's time starts with the program, so the pins take their levels only then. */
  private readonly levelsAtBoot = new Map<string, PinLevel>();

  constructor(
    image: Buffer,
    program: Pick<Program, "code" | "locate">,
    readonly bench: Bench,
    private readonly options: RunOptions = {},
  ) {
    this.transcript.onOutput = options.onOutput;
    this.probe = new Probe(FLASH_BASE + image.length);
    const code = this.probe.watch(program.code, CONNECTING);
    this.flash = flashWith(Buffer.concat([image, toBytes(REPORTER)]));
    options.flash?.copy(this.flash, STORAGE.start, STORAGE.start);
    this.store(code);
    let sent: Sent | undefined;
    this.console = new ConsoleText(() => (sent ??= { code, places: tabulate(code, program.locate) }), {
      print: this.transcript.print,
      report: (error) => this.report(error),
    });
    this.pins = solder(bench);
    this.outside = this.surround();
  }

  /** Runs until this long after the program's start. The circuit's time stops with the last thing that ran. */
  async runUntil(untilNs: number): Promise<void> {
    const limitNs = BOOT_NS + untilNs + GRACE_NS + 2 * ANSWER_NS;
    if (limitNs > LONGEST_NS) throw new InputError("--firmware runs for 78 hours of board time at most");
    this.checkCircuit();
    this.untilNs = untilNs;
    const { flash, outside } = this;
    const limit = limitNs / 1e9;
    try {
      this.flash = (await launch({ flash, outside, mips: MIPS, linger: limit, limit }).result).flash;
    } catch (error) {
      if (!(error instanceof BoardFailure)) throw error;
      if (!error.isCrash || this.phase === "booting") throw new InputError(`the emulated board ${error.reason}`);
      this.console.end();
      if (this.phase !== "over") this.report(`Espruino crashed: the board ${error.reason}`);
    }
    if (!this.memory && this.errors.length === 0)
      this.transcript.note("The RAM in use is not known, since the console on Serial2 did not answer.");
  }

  private store(code: string): void {
    const storage = this.flash.subarray(STORAGE.start, STORAGE.end);
    const { date } = this.options;
    const bootCode = this.probe.bootCode(date === undefined ? date : secondsOf(date));
    const room = storage.length - fileSpan(bootCode.length) - fileSpan(0);
    if (code.length > room)
      throw new InputError(`the program takes ${code.length} bytes, but the Nucleo's Storage has room for ${room}`);
    // An empty file cannot be stored.
    addFile(storage, `${PROGRAM_PREFIX}00000001`, toBytes(code || ";"));
    addFile(storage, BOOT_FILE, toBytes(bootCode));
  }

  /** What the flags and the inputs name must be on this board. */
  private checkCircuit(): void {
    for (const name of this.bench.wires.keys()) checkPin(name);
    for (const port of this.bench.serialLines.keys()) {
      if (!SERIAL_PORTS.includes(port))
        throw new InputError(`the Nucleo-F401RE has no ${port}; its serial ports are ${SERIAL_PORTS.join(", ")}`);
    }
  }

  private surround(): Outside & { originNs: number } {
    const { pins } = this;
    const isLive = (): boolean => this.phase !== "over";
    // Once the run is over, the circuit is left as it is.
    const whileLive = Object.entries(pins).map(([name, act]) => [
      name,
      (...values: never[]) => (isLive() ? (act as (...values: never[]) => unknown)(...values) : undefined),
    ]);
    return {
      ...(Object.fromEntries(whileLive) as Outside),
      originNs: BOOT_NS,
      change: (ns, pin, level) => {
        if (this.phase === "booting") this.levelsAtBoot.set(pin, level);
        else if (isLive()) pins.change(ns, pin, level);
      },
      transmit: (ns, port, byte) => {
        if (this.phase === "booting" || !isLive()) return;
        pins.transmit(ns, port, byte);
        if (port === CONSOLE) this.console.add(byte);
      },
      probe: (ns, byte) => this.hearProbe(ns, byte),
      sleep: (ns, wasCalled) => this.sleep(ns, wasCalled),
      wake: (ns, isAsleep) => this.wake(ns, isAsleep),
      unmodelled: (_, part) => this.transcript.note(`${part} is not emulated, so it does nothing.`),
    };
  }

  private hearProbe(ns: number, byte: string): void {
    if (byte !== "\n") return void (this.probeLine += byte);
    const report = readReport(this.probeLine);
    this.probeLine = "";
    if (report) this.act(ns, report);
  }

  private act(ns: number, report: Report): void {
    const [used, total, blockBytes, timers] = report.values as number[];
    switch (report.event) {
      case "start":
        // After a restart the wrappers are made anew, and the time goes on.
        this.probeBlocks = this.lastWeight;
        return this.phase === "booting" ? this.start(ns) : undefined;
      case "before":
        return void (this.lastWeight = -used);
      case "after":
        return void (this.probeBlocks += this.lastWeight += used);
      case "end":
        this.memory = { used: used - this.probeBlocks, total, blockBytes };
        this.isIdle = timers === 0 || this.wasCutOff;
        return this.end();
      default:
        if (this.phase !== "over") this.bench.learn(displayOf(report));
    }
  }

  private start(ns: number): void {
    this.outside.originNs += ns;
    this.phase = "running";
    for (const [pin, level] of this.levelsAtBoot) this.pins.change(0, pin, level);
  }

  private sleep(ns: number, wasCalled: boolean): void {
    const { clock } = this.bench.world;
    if (this.phase === "finishing") this.end();
    if (this.phase === "over") return void this.sleeps++;
    // The first sleep ends the program's own start.
    if (wasCalled || !this.hasSlept) clock.ns = Math.max(clock.ns, ns);
    this.hasSlept = true;
    this.console.pause();
  }

  private wake(ns: number, isAsleep: boolean): Orders {
    const lookNs = ns + LOOK_NS;
    if (this.phase === "booting") {
      if (ns >= 0)
        throw new InputError("the firmware did not start the program; the emulator is made for Espruino 2v29");
      return { wakeNs: 0 };
    }
    if (this.phase === "over") {
      // The question may have come too late for one sleep, but not for two.
      return { wakeNs: lookNs, quit: this.memory !== undefined || this.sleeps > 1 || ns >= this.giveUpNs };
    }
    if (this.phase === "finishing") return ns < this.untilNs + GRACE_NS ? { wakeNs: lookNs } : this.interrupt(ns);
    const orders = this.pins.wake(ns, isAsleep);
    if (ns < this.untilNs) return { ...orders, wakeNs: Math.min(orders.wakeNs, this.untilNs, lookNs) };
    this.phase = "finishing";
    this.giveUpNs = ns + GRACE_NS + ANSWER_NS;
    if (isAsleep) this.end();
    return { wakeNs: lookNs, send: [[CONSOLE, this.probe.lastQuestion]] };
  }

  private interrupt(ns: number): Orders {
    const { clock } = this.bench.world;
    if (clock.ns > this.untilNs + GRACE_NS / 2) this.wasCutOff = true;
    else this.report(ENDLESS_LOOP);
    clock.ns = ns;
    this.end();
    return { wakeNs: ns + LOOK_NS, send: [[CONSOLE, this.probe.interruption]] };
  }

  private end(): void {
    this.phase = "over";
    this.console.end();
  }

  private report(error: string): void {
    const [, pin] = /^Uncaught ReferenceError: "(D\d+)" is not defined/.exec(error) ?? [];
    if (pin) checkPin(pin);
    this.transcript.report(error);
  }
}
