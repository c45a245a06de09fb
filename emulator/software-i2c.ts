// Answers on a pair of pins for the circuit's I2C devices.
import type { Circuit } from "../sim/circuit";
import { I2cResponder } from "../sim/i2c/lines";
import { FLOATING, HIGH } from "../sim/lines";

/** The firmware floats a pin for a moment whenever it sets its mode. A pull-up is too slow to make an edge of that. */
const RISE_NS = 2e3;

export class SoftwareI2c {
  private readonly responder: I2cResponder;
  private readonly lines: { pin: string; isHigh: boolean; risesNs: number }[];

  constructor(
    private readonly circuit: Circuit,
    scl: string,
    private readonly sda: string,
  ) {
    this.responder = new I2cResponder(circuit.i2cBus(`${scl},${sda}`));
    this.lines = [scl, sda].map((pin) => ({ pin, isHigh: true, risesNs: Infinity }));
  }

  /** Call this after the board has changed a line. */
  follow(pin: string): void {
    this.catchUp();
    const line = this.lines.find((one) => one.pin === pin)!;
    const { level } = this.circuit.wire(pin);
    line.risesNs = level === FLOATING ? this.circuit.world.clock.ns + RISE_NS : Infinity;
    if (level !== FLOATING) this.set(line, level === HIGH);
  }

  pullsLow(pin: string): boolean {
    this.catchUp();
    return pin === this.sda && this.responder.pullsLow;
  }

  private catchUp(): void {
    const risen = this.lines.filter(({ risesNs }) => risesNs <= this.circuit.world.clock.ns);
    for (const line of risen.sort((one, other) => one.risesNs - other.risesNs)) {
      line.risesNs = Infinity;
      this.set(line, true);
    }
  }

  private set(line: { isHigh: boolean }, isHigh: boolean): void {
    line.isHigh = isHigh;
    this.responder.set(this.lines[0].isHigh, this.lines[1].isHigh);
  }
}
