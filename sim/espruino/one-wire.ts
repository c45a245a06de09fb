// Espruino's OneWire. Each pin that a program uses it on has one DS18B20.
import type { Circuit } from "../circuit";
import { bitsOf, MATCH_ROM, SEARCH_ROM, SKIP_ROM, type Ds18b20 } from "../parts/ds18b20";
import { numbersIn } from "./bytes";
import type { Pins } from "./pins";
import type { Processor } from "./processor";

const RESET_US = 1000;
const SLOT_US = 66;
const ROM_BYTES = 8;

function byteOf(nextBit: () => number): number {
  return Array.from({ length: 8 }, nextBit).reduce((byte, bit, at) => byte | (bit << at));
}

export function installOneWire(processor: Processor, pins: Pins, circuit: Circuit): void {
  const { global } = processor;
  const sensorOn = ({ pin }: OneWire): Ds18b20 => {
    const { name, wire } = pins.get(pin);
    wire.uses.add("one-wire");
    return circuit.thermometers.sensorOn(name);
  };
  const slot = (bus: OneWire, bit: number): number => (processor.spend(SLOT_US), sensorOn(bus).slot(bit));

  class OneWire {
    readonly pin: unknown;

    constructor(pin: unknown) {
      this.pin = pins.objectFor(pin);
    }

    reset(): boolean {
      processor.spend(RESET_US);
      circuit.inputs.catchUp();
      return sensorOn(this).reset();
    }

    select(rom: unknown): void {
      if (typeof rom !== "string" || rom.length !== 2 * ROM_BYTES)
        processor.fail(`Invalid OneWire device address "${rom}"`, "TypeError");
      this.reset();
      this.write([MATCH_ROM, ...rom.match(/../g)!.map((pair) => parseInt(pair, 16))]);
    }

    skip(): void {
      this.write(SKIP_ROM);
    }

    write(data: unknown): void {
      for (const bit of bitsOf(numbersIn(processor, data))) slot(this, bit);
    }

    read(count?: number): number | Uint8Array {
      const readByte = (): number => byteOf(() => slot(this, 1));
      return count === undefined ? readByte() : new global.Uint8Array(Array.from({ length: count }, readByte));
    }

    search(command?: number): string[] {
      this.reset();
      this.write(command || SEARCH_ROM);
      let isFound = true;
      const followBit = (): number => {
        const [bit, complement] = [slot(this, 1), slot(this, 1)];
        isFound &&= bit !== complement;
        return slot(this, bit);
      };
      const rom = Array.from({ length: ROM_BYTES }, () => byteOf(followBit).toString(16).padStart(2, "0"));
      return global.Array.prototype.concat(isFound ? [rom.join("")] : []);
    }
  }
  Object.assign(global, { OneWire });
}
