/** A chip on an I2C bus. */
export interface I2cDevice {
  /** It has been addressed. Returning false withholds its answer. */
  begin?(isRead: boolean): boolean | void;
  write(byte: number): void;
  read?(): number;
  /** The transfer is over. */
  end?(): void;
}

/** One bus, a byte at a time. */
export class I2cBus {
  private target: I2cDevice | undefined;
  private isReading = false;
  /** The next byte is an address. */
  private isStarted = false;

  constructor(private readonly deviceAt: (address: number) => I2cDevice | undefined) {}

  /** Whether a device is now expected to send. */
  get isSending(): boolean {
    return this.target !== undefined && this.isReading;
  }

  signal(condition: "start" | "stop"): void {
    this.target?.end?.();
    this.target = undefined;
    this.isStarted = condition === "start";
  }

  /** Returns whether the byte was acknowledged. */
  write(byte: number): boolean {
    if (this.isStarted) {
      this.isStarted = false;
      this.isReading = (byte & 1) === 1;
      const device = this.deviceAt(byte >> 1);
      this.target = device?.begin?.(this.isReading) === false ? undefined : device;
      return this.target !== undefined;
    }
    if (!this.target || this.isReading) return false;
    this.target.write(byte);
    return true;
  }

  /** An undriven bus reads as ones. */
  read(): number {
    return (this.isSending ? this.target!.read?.() : undefined) ?? 0xff;
  }
}
