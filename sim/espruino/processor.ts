import type { Clock } from "../lines";
import { HALT } from "../runtime";

/** A call to `digitalWrite` from interpreted code, on an STM32F401 at 84 MIPS. All other costs scale with it. */
export const USUAL_PIN_CALL_US = 100;

/** The board's processor: what its work costs in board time, and how it fails. */
export class Processor {
  /** Past this, the program is halted. */
  deadlineNs = Infinity;
  private readonly nsForEachUs: number;

  constructor(
    readonly global: typeof globalThis,
    readonly clock: Clock,
    pinCallUs: number,
  ) {
    this.nsForEachUs = (1000 * pinCallUs) / USUAL_PIN_CALL_US;
  }

  /** Passes the time that an STM32F401 would take this many microseconds for. */
  spend(microseconds: number): void {
    if ((this.clock.ns += microseconds * this.nsForEachUs) > this.deadlineNs) throw HALT;
  }

  /** Throws an error that the program can catch. */
  fail(message: string): never {
    throw new this.global.Error(message);
  }

  unsupported(name: string): never {
    return this.fail(`${name} is not simulated`);
  }

  /** Makes each name say that it is not simulated, until the program assigns to it. */
  markUnsupported(holder: object, owner: string, names: string): void {
    for (const name of names.split(" ")) {
      Object.defineProperty(holder, name, {
        configurable: true,
        get: () => this.unsupported(owner + name),
        set: (value) => Object.defineProperty(holder, name, { value, writable: true, enumerable: true }),
      });
    }
  }
}
