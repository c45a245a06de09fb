import type { Circuit } from "../circuit";
import { flatten } from "./bytes";
import type { Processor } from "./processor";

const CALL_US = 150;
const DEFAULT_BITRATE = 100000;
/** Eight bits and the acknowledgement. */
const BITS_IN_BYTE = 9;

/**
 * I2C, byte by byte, with every backpack on every bus. Where nothing answers, the hardware ports throw and the
 * software one reads ones, as on Espruino.
 */
export function installI2c(processor: Processor, { backpacks }: Circuit): void {
  class I2C {
    #byteNs: number | undefined;

    constructor(private readonly isHardware = false) {}

    setup(options?: { bitrate?: number }): void {
      this.#byteNs = (BITS_IN_BYTE * 1e9) / (options?.bitrate ?? DEFAULT_BITRATE);
    }

    writeTo(address: number, ...data: unknown[]): void {
      const byteNs = this.#address(address);
      for (const byte of flatten(data, (message) => processor.fail(message))) {
        processor.clock.ns += byteNs;
        backpacks.get(address)?.write(byte & 0xff);
      }
    }

    readFrom(address: number, count: number): Uint8Array {
      const byteNs = this.#address(address);
      processor.clock.ns += count * byteNs;
      return new processor.global.Uint8Array(count).fill(backpacks.get(address)?.read() ?? 0xff);
    }

    #address(address: number): number {
      processor.spend(CALL_US);
      const byteNs = this.#byteNs ?? processor.fail("I2C is not set up");
      processor.clock.ns += byteNs;
      if (this.isHardware && !backpacks.has(address)) processor.fail("Timeout on I2C Write Transmit Mode 2");
      return byteNs;
    }
  }
  processor.markUnsupported(I2C.prototype, "I2C.", "readReg");
  Object.assign(processor.global, { I2C, I2C1: new I2C(true), I2C2: new I2C(true), I2C3: new I2C(true) });
}
