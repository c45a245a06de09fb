import { hex } from "../../common/bytes";
import { fillWithNoise } from "./noise";
import type { Surroundings } from "./port";

const USUAL_KHZ = 250;
/** The datasheets say one to three. */
const BUSY_CLOCKS = 3;
export const COLUMNS = 64;
export const LINES = 64;

/** One KS0108-class column driver. Its registers carry the datasheet's names. */
export class Ks0108 {
  /** Eight pages of 64 columns, with bit 0 on top. */
  readonly ram = new Uint8Array((COLUMNS * LINES) / 8);
  oscillatorKHz = USUAL_KHZ;
  busyClocks = BUSY_CLOCKS;
  isOn = false;
  isInReset = false;
  X = 0;
  Y = 0;
  Z = 0;

  private outputRegister = 0;
  private busyFrom = -Infinity;
  private readValue = 0;
  private isReadLost = false;

  constructor(
    private readonly world: Surroundings,
    private readonly index: number,
  ) {
    this.powerOn();
  }

  powerOn(): void {
    fillWithNoise(this.ram, this.index);
    this.X = this.Y = 0;
    this.reset();
  }

  reset(): void {
    this.isOn = false;
    this.Z = 0;
  }

  isDark(x: number, y: number): boolean {
    const line = (y + this.Z) % LINES;
    return this.isOn && ((this.ram[(line >> 3) * COLUMNS + x] >> (line & 7)) & 1) === 1;
  }

  write(ns: number, isData: boolean, value: number, isSpoiled: boolean): void {
    const isLost = !this.accepts(ns, isData ? "a data byte" : "an instruction") || isSpoiled;
    this.world.onTransfer?.({ ns, controller: this.index, isData, isRead: false, value, isLost }, this);
    if (isLost) return;
    this.busyFrom = ns;
    if (isData) {
      this.ram[this.X * COLUMNS + this.Y] = value;
      this.Y = (this.Y + 1) % COLUMNS;
    } else if (value >> 6 === 0b01) this.Y = value & 0x3f;
    else if (value >> 6 === 0b11) this.Z = value & 0x3f;
    else if (value >> 3 === 0b10111) this.X = value & 0x07;
    else if (value >> 1 === 0b0011111) this.isOn = (value & 1) === 1;
    else {
      const message = `${hex(value)}H is no instruction, and was ignored`;
      this.world.referee.report("undefined-instruction", ns, hex(value), "3E, 3F, 40-7F or B8-FF", message);
    }
  }

  beginRead(ns: number, isData: boolean): number {
    this.isReadLost = isData && !this.accepts(ns, "a data read");
    const status = (ns - this.busyFrom < this.busyNs ? 0x80 : 0) | (this.isOn ? 0 : 0x20) | (this.isInReset ? 0x10 : 0);
    return (this.readValue = isData ? this.outputRegister : status);
  }

  /** A read gives what the read before it fetched, which is why the first after an address is a dummy. */
  endRead(ns: number, isData: boolean): void {
    const { index: controller, readValue: value, isReadLost: isLost } = this;
    this.world.onTransfer?.({ ns, controller, isData, isRead: true, value, isLost }, this);
    if (!isData || isLost) return;
    this.outputRegister = this.ram[this.X * COLUMNS + this.Y];
    this.Y = (this.Y + 1) % COLUMNS;
    this.busyFrom = ns;
  }

  private get busyNs(): number {
    return (this.busyClocks * 1e6) / this.oscillatorKHz;
  }

  private accepts(ns: number, what: string): boolean {
    const { referee } = this.world;
    if (this.isInReset) {
      referee.report("in-reset", ns, "RST low", "RST high", `${what} was lost: RST was low`);
      return false;
    }
    if (!referee.isShort("busy", ns - this.busyFrom, this.busyNs)) return true;
    const story = `${what} was lost: it came % after the last byte, at ${this.oscillatorKHz} kHz`;
    referee.reportShort("busy", ns, ns - this.busyFrom, this.busyNs, story);
    return false;
  }
}
