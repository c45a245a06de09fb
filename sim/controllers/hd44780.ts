import type { CharacterSpec, ExecutionTimes } from "../../catalogue/module";
import { hex } from "../../common/bytes";
import { fillWithNoise } from "./noise";
import type { Device, Surroundings } from "./port";

const NOMINAL_KHZ = 270;
const POWER_ON_NS = 40e6;
const BLINK_CLOCKS = 102400;
/** How long after the busy flag falls the address counter changes. */
const ADDRESS_UPDATE_CLOCKS = 1.5;
const LINE_LENGTH = 40;
const LINE_2 = 0x40;
const BLANK = 0x20;
/** After this many, a WS0010 takes the next strobe for a low nibble. */
const SYNCHRONISING_ZEROS = 5;

/** An HD44780 or one of its clones. Its registers carry the datasheet's names. */
export class Hd44780 implements Device {
  /** The first line, then the second. */
  readonly ddram = new Uint8Array(2 * LINE_LENGTH);
  readonly cgram = new Uint8Array(64);
  oscillatorKHz = NOMINAL_KHZ;
  DL = true;
  N = false;
  F = false;
  D = false;
  C = false;
  B = false;
  ID = true;
  S = false;
  AC = 0;
  isInCgram = false;
  /** How many places the display has shifted left. */
  shift = 0;

  private DR = 0;
  private isDrStale = false;
  private previousAC = 0;
  private poweredAt = 0;
  private busyFrom = -Infinity;
  private busyUntil = -Infinity;
  private lastJob = "";
  private wasPolled = false;
  private isSecondNibble = false;
  private highNibble = 0;
  private isByteLost = false;
  private readValue = 0;
  private zeroStrobes = 0;
  private readonly times: ExecutionTimes;

  constructor(
    private readonly world: Surroundings,
    private readonly spec: Pick<CharacterSpec, "execution" | "needsZeros">,
    private readonly index: number,
  ) {
    this.times = spec.execution;
    this.powerOn(0);
  }

  get firstDataLine(): number {
    return this.DL ? 0 : 4;
  }

  get lineLength(): number {
    return this.N ? LINE_LENGTH : 2 * LINE_LENGTH;
  }

  /** 5x10 works only in one-line mode. */
  get isTall(): boolean {
    return this.F && !this.N;
  }

  /** Whether a blinking cursor shows its block. */
  isBlinkDark(ns: number): boolean {
    return Math.floor((ns - this.poweredAt) / (BLINK_CLOCKS * this.clockNs)) % 2 === 0;
  }

  powerOn(ns: number): void {
    this.DL = this.ID = true;
    this.N = this.F = this.D = this.C = this.B = this.S = this.isInCgram = this.isSecondNibble = false;
    this.AC = this.previousAC = this.shift = 0;
    this.poweredAt = ns;
    this.busyUntil = -Infinity;
    this.ddram.fill(BLANK);
    fillWithNoise(this.cgram, this.index);
  }

  select(): void {}

  write(ns: number, isData: boolean, value: number, isSpoiled: boolean): void {
    const { referee } = this.world;
    if (referee.isShort("power-on-wait", ns - this.poweredAt, POWER_ON_NS)) {
      return referee.reportShort(
        "power-on-wait",
        ns,
        ns - this.poweredAt,
        POWER_ON_NS,
        "a write was lost % after power-on",
      );
    }
    if (!this.isSecondNibble) this.isByteLost = this.isTooSoon(ns, isData ? "a data byte" : "an instruction");
    this.isByteLost ||= isSpoiled;
    this.zeroStrobes = !isData && value >> 4 === 0 ? this.zeroStrobes + 1 : 0;
    if (this.spec.needsZeros && this.zeroStrobes >= SYNCHRONISING_ZEROS) this.isSecondNibble = false;
    if (!this.DL && !this.isSecondNibble) {
      this.isSecondNibble = true;
      this.highNibble = value & 0xf0;
      return;
    }
    const byte = this.DL ? value : this.highNibble | (value >> 4);
    this.isSecondNibble = false;
    this.world.onTransfer?.(
      {
        ns,
        controller: this.index,
        isData,
        isRead: false,
        value: byte,
        isLost: this.isByteLost,
      },
      this,
    );
    if (this.isByteLost) return;
    this.previousAC = this.AC;
    if (isData) this.writeRam(ns, byte);
    else this.execute(ns, byte);
  }

  beginRead(ns: number, isData: boolean): number {
    if (this.isSecondNibble) return (this.readValue << 4) & 0xf0;
    this.isByteLost = isData && this.isTooSoon(ns, "a data read");
    this.readValue = isData ? this.DR : this.status(ns);
    if (isData && this.isDrStale) {
      const message = "a read straight after a write gave the byte just written, not the one at the address";
      this.world.referee.report("stale-read", ns, "no address set", "an address set", message);
    }
    return this.readValue;
  }

  endRead(ns: number, isData: boolean): void {
    this.isSecondNibble = !this.DL && !this.isSecondNibble;
    if (this.isSecondNibble) return;
    const { index: controller, readValue: value, isByteLost: isLost } = this;
    this.world.onTransfer?.({ ns, controller, isData, isRead: true, value, isLost }, this);
    if (!isData || isLost) return;
    this.previousAC = this.AC;
    if (!this.isInCgram) this.checkAddress(ns);
    this.step(this.ID);
    this.loadDR();
    this.startJob(ns, this.times.data, "a data read");
  }

  /** Where an address lies in `ddram`, if anywhere. */
  ddramIndex(address: number): number | undefined {
    if (!this.N) return address < 2 * LINE_LENGTH ? address : undefined;
    const offset = address % LINE_2;
    // No datasheet defines 28H, but real chips take it as 40H.
    if (address === LINE_LENGTH) return LINE_LENGTH;
    return offset < LINE_LENGTH ? offset + (address < LINE_2 ? 0 : LINE_LENGTH) : undefined;
  }

  private get clockNs(): number {
    return 1e6 / this.oscillatorKHz;
  }

  private status(ns: number): number {
    const isBusy = ns < this.busyUntil || ns < this.poweredAt + POWER_ON_NS;
    this.wasPolled = true;
    return (
      (isBusy ? 0x80 : 0) | (ns < this.busyUntil + ADDRESS_UPDATE_CLOCKS * this.clockNs ? this.previousAC : this.AC)
    );
  }

  private isTooSoon(ns: number, what: string): boolean {
    const { referee } = this.world;
    const [elapsed, needed] = [ns - this.busyFrom, this.busyUntil - this.busyFrom];
    if (this.busyUntil === -Infinity) return false;
    if (referee.isShort("busy", elapsed, needed)) {
      const story = `${what} was lost: it came % after ${this.lastJob} at ${this.oscillatorKHz} kHz`;
      referee.reportShort("busy", ns, elapsed, needed, story);
      return true;
    }
    const [margin, halfClock] = [ns - this.busyUntil, this.clockNs / 2];
    if (!this.times.needsMargin || !this.wasPolled || !referee.isShort("busy-flag-margin", margin, halfClock))
      return false;
    referee.reportShort(
      "busy-flag-margin",
      ns,
      margin,
      halfClock,
      `${what} was lost: it came % after the busy flag fell`,
    );
    return true;
  }

  private startJob(ns: number, microseconds: number, name: string): void {
    this.busyFrom = ns;
    this.busyUntil = ns + (microseconds * 1000 * NOMINAL_KHZ) / this.oscillatorKHz;
    this.lastJob = name;
    this.wasPolled = false;
  }

  private execute(ns: number, code: number): void {
    const bit = (place: number): boolean => (code & (1 << place)) !== 0;
    if (code === 0) return;
    if (code < 0x04) {
      if (code === 0x01) {
        this.ddram.fill(BLANK);
        this.ID = true;
      }
      this.shift = 0;
      this.setAddress(0, false);
      return this.startJob(ns, this.times.clear, code === 0x01 ? "a clear" : "a return home");
    }
    if (bit(7)) this.setAddress(code & 0x7f, false);
    else if (bit(6)) this.setAddress(code & 0x3f, true);
    else if (bit(5)) [this.DL, this.N, this.F] = [bit(4) && (this.DL || !this.spec.needsZeros), bit(3), bit(2)];
    else if (bit(4) && bit(3)) this.shiftDisplay(!bit(2));
    else if (bit(4)) {
      this.step(bit(2));
      this.loadDR();
    } else if (bit(3)) [this.D, this.C, this.B] = [bit(2), bit(1), bit(0)];
    else [this.ID, this.S] = [bit(1), bit(0)];
    this.startJob(ns, this.times.instruction, "an instruction");
  }

  private writeRam(ns: number, byte: number): void {
    if (this.isInCgram) this.cgram[this.AC] = byte;
    else {
      const index = this.checkAddress(ns);
      if (index !== undefined) this.ddram[index] = byte;
      if (this.S) this.shiftDisplay(this.ID);
    }
    this.DR = byte;
    this.isDrStale = true;
    this.step(this.ID);
    this.startJob(ns, this.times.data, "a data byte");
  }

  /** An undefined address does harm only when it is used: starting up from half a byte may well set one. */
  private checkAddress(ns: number): number | undefined {
    const index = this.ddramIndex(this.AC);
    const isAlias = this.N && this.AC === LINE_LENGTH;
    if (index === undefined || isAlias) {
      const outcome = isAlias ? "real chips take it as 40H, and so does the simulator" : "the byte was lost";
      const message = `DDRAM address ${hex(this.AC)}H is undefined; ${outcome}`;
      const referee = (isAlias && this.world.warnings) || this.world.referee;
      referee.report("undefined-address", ns, hex(this.AC), this.N ? "00-27 or 40-67" : "00-4F", message);
    }
    if (isAlias) this.AC = LINE_2;
    return index;
  }

  private setAddress(address: number, isInCgram: boolean): void {
    this.AC = address;
    this.isInCgram = isInCgram;
    this.loadDR();
  }

  private loadDR(): void {
    const index = this.isInCgram ? this.AC : this.ddramIndex(this.AC);
    this.DR = index === undefined ? 0xff : (this.isInCgram ? this.cgram : this.ddram)[index];
    this.isDrStale = false;
  }

  private step(isUp: boolean): void {
    const delta = isUp ? 1 : -1;
    const index = this.isInCgram ? undefined : this.ddramIndex(this.AC);
    if (index === undefined) {
      this.AC = (this.AC + delta) & (this.isInCgram ? 0x3f : 0x7f);
      return;
    }
    const next = (index + delta + this.ddram.length) % this.ddram.length;
    this.AC = this.N && next >= LINE_LENGTH ? LINE_2 + next - LINE_LENGTH : next;
  }

  private shiftDisplay(isLeft: boolean): void {
    this.shift = (this.shift + (isLeft ? 1 : -1) + this.ddram.length) % this.ddram.length;
  }
}
