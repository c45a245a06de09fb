import type { Circuit } from "../circuit";
import type { I2cBus } from "../i2c/bus";
import { I2cResponder } from "../i2c/lines";
import { FLOATING, LOW } from "../lines";
import { flatten } from "./bytes";
import type { Pins } from "./pins";
import type { Processor } from "./processor";

const CALL_US = 150;
const DEFAULT_BITRATE = 100000;
/** Eight bits and the acknowledgement. */
const BITS_IN_BYTE = 9;

type Address = number | { address: number; stop?: boolean };

interface Options {
  scl?: unknown;
  sda?: unknown;
  bitrate?: number;
}

/**
 * I2C, byte by byte. Where nothing answers, the hardware ports throw and the software one reads ones, as on Espruino.
 * The devices also answer a program that works the bus's pins by hand. Returns what names a bus.
 */
export function installI2c(processor: Processor, pins: Pins, circuit: Circuit): (i2c: unknown) => string | undefined {
  class I2C {
    declare _options: Options | undefined;
    readonly #hardware: string | undefined;

    constructor(hardware?: string) {
      this.#hardware = hardware;
    }

    /** A software bus is known by its pins, and so is the same after a reset. */
    static nameOf(i2c: unknown): string | undefined {
      if (!(i2c instanceof I2C)) return undefined;
      return i2c.#hardware ?? [i2c._options?.scl, i2c._options?.sda].map((pin) => pins.find(pin)?.name).join();
    }

    setup(options?: Options): void {
      this._options = options ?? {};
      const [scl, sda] = [options?.scl, options?.sda].map((pin) => pins.find(pin)?.wire);
      if (!scl || !sda) return;
      const responder = new I2cResponder(circuit.i2cBus(I2C.nameOf(this)));
      const follow = (): void => {
        responder.set(scl.level !== LOW, sda.level !== LOW);
        sda.outside = responder.pullsLow ? LOW : FLOATING;
      };
      [scl.listeners, sda.listeners] = [[follow], [follow]];
    }

    writeTo(address: Address, ...data: unknown[]): void {
      const [bus, byteNs] = this.#begin(address, false);
      for (const byte of flatten(data, (message) => processor.fail(message))) {
        processor.clock.ns += byteNs;
        bus.write(byte & 0xff);
      }
      bus.signal("stop");
    }

    readFrom(address: Address, count: number): Uint8Array {
      const [bus, byteNs] = this.#begin(address, true);
      processor.clock.ns += count * byteNs;
      return new processor.global.Uint8Array(Array.from({ length: count }, () => bus.read()));
    }

    readReg(address: number, register: number, count: number): Uint8Array {
      this.writeTo(address, register);
      return this.readFrom(address, count);
    }

    #begin(target: Address, isRead: boolean): [bus: I2cBus, byteNs: number] {
      processor.spend(CALL_US);
      const { bitrate = DEFAULT_BITRATE } = this._options ?? processor.fail("I2C is not set up");
      const byteNs = (BITS_IN_BYTE * 1e9) / bitrate;
      processor.clock.ns += byteNs;
      const bus = circuit.i2cBus(I2C.nameOf(this));
      bus.signal("start");
      const address = typeof target === "object" ? target.address : target;
      const isAnswered = bus.write((address << 1) | Number(isRead));
      if (this.#hardware !== undefined && !isAnswered) processor.fail("Timeout on I2C Write Transmit Mode 2");
      return [bus, byteNs];
    }
  }
  Object.assign(processor.global, { I2C }, ...["I2C1", "I2C2", "I2C3"].map((name) => ({ [name]: new I2C(name) })));
  return I2C.nameOf;
}
