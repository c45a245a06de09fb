import type { I2cDevice } from "../i2c/bus";
import type { Outputs } from "./outputs";

// Each port's registers. With two ports and IOCON.BANK clear, as it starts, port B's follow port A's in pairs.
const IODIR = 0;
const IOCON = 5;
const GPIO = 9;
const OLAT = 10;
const REGISTERS = 11;
const SEQOP = 0x20;

/** An MCP23008 with one port, or an MCP23017 with two. Interrupts, pull-ups and IOCON.BANK are left out. */
export class Mcp230xx implements I2cDevice {
  /** Port A in each low byte, and port B in each high one. */
  private readonly registers = new Uint16Array(REGISTERS);
  private pointer = 0;
  private isPointerNext = false;

  /** @param isSetUp Whether a program has already made the pins outputs, and stopped the pointer. */
  constructor(
    private readonly outputs: Outputs,
    private readonly ports: 1 | 2,
    isSetUp: boolean,
  ) {
    if (isSetUp) this.registers[IOCON] = SEQOP * 0x101;
    else this.registers[IODIR] = 0xffff;
    this.drive();
  }

  begin(isRead: boolean): void {
    this.isPointerNext = !isRead;
  }

  write(byte: number): void {
    if (this.isPointerNext) {
      [this.pointer, this.isPointerNext] = [byte, false];
      return;
    }
    const [named, shift] = this.step();
    const register = named === GPIO ? OLAT : named;
    // The ports share IOCON.
    this.registers[register] =
      register === IOCON ? byte * 0x101 : (this.registers[register] & ~(0xff << shift)) | (byte << shift);
    this.drive();
  }

  read(): number {
    const [register, shift] = this.step();
    const pins = (this.registers[OLAT] | this.registers[IODIR]) & ~this.outputs.pulledLow();
    return ((register === GPIO ? pins : this.registers[register]) >> shift) & 0xff;
  }

  /** Gives the register at the pointer and its port's place in it, and moves on. */
  private step(): [register: number, shift: number] {
    const { pointer, ports } = this;
    this.pointer = this.registers[IOCON] & SEQOP ? pointer ^ (ports - 1) : (pointer + 1) % (REGISTERS * ports);
    return [Math.floor(pointer / ports), 8 * (pointer % ports)];
  }

  private drive(): void {
    this.outputs.set(this.registers[OLAT], ~this.registers[IODIR]);
  }
}
