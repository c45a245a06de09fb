import type { BusTiming } from "../../catalogue/module";
import { DATA_LINES, FLOATING, HIGH, labelOf, LOW, RS, RW, type Clock, type Level } from "../lines";
import type { Referee, Rule } from "../violations";

/** A byte that a controller took or gave. */
export interface Transfer {
  ns: number;
  controller: number;
  isData: boolean;
  isRead: boolean;
  value: number;
  isLost: boolean;
}

/** What every part of one display shares. */
export interface Surroundings {
  clock: Clock;
  referee: Referee;
  /** Set for a capture, whose levels do not tell who drives a line. */
  isObserved?: boolean;
  /** Takes what breaks a rule but works on real chips. Without it, that goes to `referee`. */
  warnings?: Referee;
  onTransfer?: (transfer: Transfer, controller: object) => void;
}

/** The controllers behind one E line. */
export interface Device {
  /** The lowest data line in use. */
  readonly firstDataLine: number;
  /** Called as E rises. */
  select(levels: Uint8Array): void;
  write(ns: number, isData: boolean, value: number, isSpoiled: boolean): void;
  /** Returns what goes onto the data lines, if anything does. */
  beginRead(ns: number, isData: boolean): number | undefined;
  endRead(ns: number, isData: boolean): void;
}

/** A module's input lines. */
export class Lines {
  readonly levels: Uint8Array;
  readonly changedAt: Float64Array;
  /** The lines whose level is only a pull-up's. */
  readonly isWeak: boolean[] = [];

  /**
   * @param isWired Whether the wiring names each line. A data line that it does not name is unused on purpose.
   * @param floatingReadsAs Pull-ups make this high.
   */
  constructor(
    readonly isWired: boolean[],
    readonly floatingReadsAs: Level,
  ) {
    this.levels = new Uint8Array(isWired.length).fill(FLOATING);
    this.changedAt = new Float64Array(isWired.length).fill(-Infinity);
  }

  isHigh(line: number): boolean {
    return (this.levels[line] === FLOATING ? this.floatingReadsAs : this.levels[line]) === HIGH;
  }
}

/** E keeps its level while it floats for a moment. This many changes of the other lines are more than a moment. */
const CHANGES_WHILE_FLOATING = 16;
const LONGEST_HOLD_NS = 100;

/** The 6800-style bus of both controller families: turns edges into reads and writes, and checks the AC figures. */
export class Port {
  strobes = 0;
  private isHigh = false;
  private roseAt = -Infinity;
  private fellAt = -Infinity;
  private isData = false;
  private isRead = false;
  private isSpoiled = false;
  private driving: number | undefined;
  /** A write counts only once its hold time has been kept. */
  private unsettled: number | undefined;
  private changesWhileFloating = 0;

  constructor(
    private readonly world: Surroundings,
    private readonly timing: BusTiming,
    private readonly lines: Lines,
    private readonly enable: number,
    private readonly addressLines: number[],
    private readonly device: Device,
  ) {}

  changed(line: number, level: Level): void {
    if (line === this.enable) {
      if (level !== FLOATING) this.changesWhileFloating = 0;
      if (level === HIGH && !this.isHigh) this.rise();
      else if (level === LOW && this.isHigh) this.fall();
      return;
    }
    if (this.lines.levels[this.enable] === FLOATING && level !== FLOATING) {
      if (++this.changesWhileFloating === CHANGES_WHILE_FLOATING) this.reportFloating(this.enable);
    }
    const held = this.isHigh ? 0 : this.world.clock.ns - this.fellAt;
    if (held > LONGEST_HOLD_NS + this.world.referee.resolutionNs) return;
    if (line >= DATA_LINES) {
      if (line === RW && level === LOW && this.isHigh) this.driving = undefined;
      if (this.addressLines.includes(line)) this.checkAddressHold(line, held);
    } else if (line < this.device.firstDataLine) return;
    else if (this.isRead) {
      if (this.isHigh || held < this.timing.readHold) this.checkContention(line);
    } else if (!this.isHigh) this.require("data-hold", held, this.timing.dataHold, line, "changed % after E fell");
  }

  /** The level that the controller puts on a line, as the board samples it. */
  output(line: number): Level {
    if (this.driving === undefined || line >= DATA_LINES || line < this.device.firstDataLine) return FLOATING;
    const { ns } = this.world.clock;
    if (!this.isHigh && ns - this.fellAt > this.timing.readHold) return FLOATING;
    const isEarly = !this.require(
      "read-delay",
      ns - this.roseAt,
      this.timing.readDelay,
      line,
      "was read % after E rose",
    );
    return isEarly ? FLOATING : (((this.driving >> line) & 1) as Level);
  }

  /** The level that this strobe brings onto a data line, once the read delay has passed. */
  driven(line: number): Level {
    if (!this.isHigh || this.driving === undefined || line < this.device.firstDataLine) return FLOATING;
    return ((this.driving >> line) & 1) as Level;
  }

  settle(): void {
    const value = this.unsettled;
    if (value === undefined) return;
    this.unsettled = undefined;
    this.device.write(this.fellAt, this.isData, value, this.isSpoiled);
  }

  private rise(): void {
    this.settle();
    const { ns } = this.world.clock;
    const { lines, timing } = this;
    this.strobes++;
    this.isHigh = true;
    this.isSpoiled = false;
    this.require("enable-cycle", ns - this.roseAt, timing.cycle, this.enable, "rose again after %");
    this.require("enable-low", ns - this.fellAt, timing.low, this.enable, "was low for %");
    for (const line of this.addressLines) {
      if (lines.levels[line] === FLOATING) this.reportFloating(line);
      this.require("address-setup", ns - lines.changedAt[line], timing.addressSetup, line, "changed % before E rose");
    }
    this.roseAt = ns;
    this.isData = lines.isHigh(RS);
    this.isRead = lines.isHigh(RW);
    this.device.select(lines.levels);
    this.driving = this.isRead ? this.device.beginRead(ns, this.isData) : undefined;
    if (this.isRead) for (let line = this.device.firstDataLine; line < DATA_LINES; line++) this.checkContention(line);
  }

  private fall(): void {
    const { ns } = this.world.clock;
    const { lines, timing } = this;
    this.isHigh = false;
    this.fellAt = ns;
    const width = this.isRead ? timing.readHigh : timing.high;
    this.require("enable-high", ns - this.roseAt, width, this.enable, "was high for %");
    if (this.isRead) return this.device.endRead(ns, this.isData);

    let value = 0;
    let latest = DATA_LINES - 1;
    for (let line = 0; line < DATA_LINES; line++) {
      if (lines.isHigh(line)) value |= 1 << line;
      if (line < this.device.firstDataLine) continue;
      if (lines.levels[line] === FLOATING && lines.isWired[line]) this.reportFloating(line);
      if (lines.changedAt[line] > lines.changedAt[latest]) latest = line;
    }
    this.require("data-setup", ns - lines.changedAt[latest], timing.dataSetup, latest, "changed % before E fell");
    this.unsettled = value;
  }

  private require(rule: Rule, measured: number, required: number, line: number, story: string): boolean {
    const { referee, clock } = this.world;
    if (!referee.isShort(rule, measured, required)) return true;
    referee.reportShort(rule, clock.ns, measured, required, `${labelOf(line)} ${story}`);
    this.isSpoiled = true;
    return false;
  }

  private checkAddressHold(line: number, held: number): void {
    const story = this.isHigh ? "changed while E was high, so was held for %" : "changed % after E fell";
    this.require("address-hold", held, this.timing.addressHold, line, story);
  }

  private checkContention(line: number): void {
    if (this.driving === undefined || this.world.isObserved || this.lines.levels[line] === FLOATING) return;
    if (this.lines.isWeak[line]) return;
    const message = `the board drove ${labelOf(line)} while the display was driving it for a read`;
    this.world.referee.report("bus-contention", this.world.clock.ns, "driven by both", "driven by one", message);
  }

  reportFloating(line: number): void {
    const message = `${labelOf(line)} was floating while the bus was in use`;
    this.world.referee.report("floating-input", this.world.clock.ns, "floating", "0 or 1", message);
  }
}
