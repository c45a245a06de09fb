import type { I2cDevice } from "../i2c/bus";
import type { Outputs } from "./outputs";

/** It has no registers: each byte is the port's. */
export class Pcf8574 implements I2cDevice {
  private latch = 0xff;

  /** The port starts high, so the display sees a strobe begin. */
  constructor(private readonly outputs: Outputs) {
    outputs.set(this.latch);
  }

  write(byte: number): void {
    this.outputs.set((this.latch = byte));
  }

  read(): number {
    return this.latch & ~this.outputs.pulledLow();
  }
}
