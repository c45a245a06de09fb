import type { I2cBus } from "./bus";

const BITS = 8;

/** Follows SCL and SDA. */
abstract class I2cLines {
  /** How many times the clock has risen in this byte. */
  protected clocks = 0;
  protected byte = 0;
  private scl = true;
  private sda = true;

  /** When both have changed, SDA is taken to have done so while the clock was low. */
  set(scl: boolean, sda: boolean): void {
    const [hadScl, hadSda] = [this.scl, this.sda];
    [this.scl, this.sda] = [scl, sda];
    if (scl && hadScl) {
      if (sda === hadSda) return;
      this.clocks = this.byte = 0;
      this.signal(sda ? "stop" : "start");
    } else if (scl) {
      if (++this.clocks <= BITS) this.byte = (this.byte << 1) | Number(sda);
      else this.acknowledge?.(!sda);
    } else if (hadScl) {
      if (this.clocks > BITS) this.clocks = this.byte = 0;
      this.clockFell?.();
    }
  }

  protected abstract signal(condition: "start" | "stop"): void;
  protected acknowledge?(isAnswered: boolean): void;
  protected clockFell?(): void;
}

/** Plays the lines into a bus as an onlooker: a byte counts only if the lines show that it was answered. */
export class I2cListener extends I2cLines {
  constructor(private readonly bus: I2cBus) {
    super();
  }

  protected signal(condition: "start" | "stop"): void {
    this.bus.signal(condition);
  }

  protected override acknowledge(isAnswered: boolean): void {
    if (isAnswered) this.bus.write(this.byte);
    else this.bus.signal("stop");
  }
}

/** Answers on the lines for a bus's devices. */
export class I2cResponder extends I2cLines {
  /** Whether a device is pulling SDA low. */
  pullsLow = false;
  /** The byte that a device is sending. */
  private sending: number | undefined;

  constructor(private readonly bus: I2cBus) {
    super();
  }

  protected signal(condition: "start" | "stop"): void {
    this.bus.signal(condition);
    this.sending = undefined;
  }

  protected override acknowledge(isAnswered: boolean): void {
    // A reader ends by withholding its answer.
    if (this.sending !== undefined && !isAnswered) this.signal("stop");
  }

  protected override clockFell(): void {
    const { bus, clocks } = this;
    if (clocks === 0 && bus.isSending) this.sending = bus.read();
    if (this.sending !== undefined) this.pullsLow = clocks < BITS && (this.sending & (0x80 >> clocks)) === 0;
    else this.pullsLow = clocks === BITS && bus.write(this.byte);
  }
}
