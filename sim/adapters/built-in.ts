// The controllers that take I2C themselves.
import { INNER_BUS } from "../../catalogue/adapters";
import type { I2cDevice } from "../i2c/bus";
import type { Outputs } from "./outputs";

// The bits of a control byte.
const CO = 0x80;
const RS = 0x40;
/** Long enough for each part of a strobe, and short beside a bit of I2C. */
const PHASE_NS = 500;
const DL = 0x10;

const isFunctionSet = (code: number): boolean => code >> 5 === 1;

/** A control byte says whether what follows is data, and with Co set, that another comes after one byte of it. */
export class Aip31068 implements I2cDevice {
  private control: number | undefined;

  constructor(protected readonly outputs: Outputs) {
    outputs.set(0);
  }

  /** It cannot be read. */
  begin(isRead: boolean): boolean {
    this.control = undefined;
    return !isRead;
  }

  write(byte: number): void {
    const { control } = this;
    if (control === undefined) this.control = byte;
    else {
      if (control & CO) this.control = undefined;
      this.take(byte, (control & RS) !== 0);
    }
  }

  protected take(byte: number, isData: boolean): void {
    // Whatever a function set says, the bus inside stays eight bits wide.
    const lines = isData ? byte | (1 << INNER_BUS.rs) : isFunctionSet(byte) ? byte | DL : byte;
    for (const levels of [lines, lines | (1 << INNER_BUS.e), lines]) {
      this.outputs.set(levels);
      this.outputs.pause(PHASE_NS);
    }
  }
}

/** It makes its own contrast voltage, and shows nothing until its extended instructions have turned that on. */
export class St7032 extends Aip31068 {
  /** From 0 to 63. */
  contrast = 0x20;
  isBoosted = false;
  private isExtended = false;

  constructor(outputs: Outputs) {
    super(outputs);
    outputs.showGlass(false);
  }

  protected override take(byte: number, isData: boolean): void {
    const group = byte >> 4;
    if (!isData && isFunctionSet(byte)) this.isExtended = (byte & 1) === 1;
    if (isData || !this.isExtended || ![1, 4, 5, 6, 7].includes(group)) return super.take(byte, isData);
    if (group === 5) [this.isBoosted, this.contrast] = [(byte & 4) !== 0, ((byte & 3) << 4) | (this.contrast & 0x0f)];
    if (group === 6) this.outputs.showGlass((byte & 8) !== 0);
    if (group === 7) this.contrast = (this.contrast & 0x30) | (byte & 0x0f);
  }
}
