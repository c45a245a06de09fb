import type { Circuit } from "../circuit";
import type { I2cBus } from "../i2c/bus";
import { I2cResponder } from "../i2c/lines";
import { FLOATING, LOW } from "../lines";
import { readOptions } from "./arguments";
import { numbersIn } from "./bytes";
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

    setup(given: unknown): void {
      const options = (this._options = readOptions(processor, given, ["scl", "sda", "bitrate"]));
      const [scl, sda] = [options.scl, options.sda].map((pin) => pins.find(pin)?.wire);
      if (!scl || !sda) return;
      for (const pin of [options.scl, options.sda])
        pins.get(pin).giveToBus(ports.has(this) ? "af_opendrain" : "opendrain_pullup");
      const responder = new I2cResponder(circuit.i2cBus(nameOf(this)));
      const follow = (): void => {
        responder.set(scl.level !== LOW, sda.level !== LOW);
        sda.outside = responder.pullsLow ? LOW : FLOATING;
      };
      [scl.listeners, sda.listeners] = [[follow], [follow]];
    }

    writeTo(address: Address, ...data: unknown[]): void {
      const bytes = numbersIn(processor, data);
      if (bytes.length === 0) return;
      const [bus, byteNs] = this.#begin(address, false);
      for (const byte of bytes) {
        processor.clock.ns += byteNs;
        bus.write(byte & 0xff);
      }
      bus.signal("stop");
    }

    readFrom(address: Address, count: number): Uint8Array | undefined {
      if (!(count > 0)) return undefined;
      const [bus, byteNs] = this.#begin(address, true);
      processor.clock.ns += count * byteNs;
      return new processor.global.Uint8Array(Array.from({ length: count }, () => bus.read()));
    }

    readReg(address: number, register: number, count: number): Uint8Array | undefined {
      this.writeTo(address, register);
      return this.readFrom(address, count);
    }

    #begin(target: Address, isRead: boolean): [bus: I2cBus, byteNs: number] {
      processor.spend(CALL_US);
      const { bitrate = DEFAULT_BITRATE } = this._options ?? processor.fail("I2C is not set up");
      const byteNs = (BITS_IN_BYTE * 1e9) / bitrate;
      processor.clock.ns += byteNs;
      const bus = circuit.i2cBus(nameOf(this));
      bus.signal("start");
      const address = typeof target === "object" ? target.address : target;
      const isAnswered = bus.write((address << 1) | Number(isRead));
      if (ports.has(this) && !isAnswered) processor.fail("Timeout on I2C Write Transmit Mode 2");
      return [bus, byteNs];
    }
  }
  const ports = new Map(["I2C1", "I2C2", "I2C3"].map((name) => [new I2C(), name]));

  /** A software bus is known by its pins, and so is the same after a reset. */
  function nameOf(i2c: unknown): string | undefined {
    if (!(i2c instanceof I2C)) return undefined;
    return ports.get(i2c) ?? [i2c._options?.scl, i2c._options?.sda].map((pin) => pins.find(pin)?.name).join();
  }

  processor.markUnsupported(I2C, "I2C.", "find");
  Object.assign(processor.global, { I2C }, ...Array.from(ports, ([port, name]) => ({ [name]: port })));
  return nameOf;
}
