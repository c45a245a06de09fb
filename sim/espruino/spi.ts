import { fromBytes } from "../../common/bytes";
import { HIGH, LOW, type Level } from "../lines";
import { isNumeric, isPin, readOptions } from "./arguments";
import { numbersIn } from "./bytes";
import type { PinState } from "./pin-state";
import type { Pins } from "./pins";
import type { Processor } from "./processor";

const CALL_US = 150;
const DEFAULT_BAUD = 100000;
/** The software bus overlooks `baud`. */
const SOFTWARE_BIT_US = 1;
const OPTIONS = ["sck", "miso", "mosi", "baud", "mode", "order", "bits"];

/** SPI as a master, bit by bit on the pins that `setup` names. */
export function installSpi(processor: Processor, pins: Pins): void {
  const { global, clock } = processor;

  class SPI {
    declare _options: Record<string, unknown> | undefined;

    setup(given: unknown): void {
      const options = readOptions(processor, given, OPTIONS);
      if ((options.bits ?? 8) !== 8) processor.unsupported("SPI with other than 8 bits");
      processor.spend(CALL_US);
      for (const line of ["sck", "mosi", "miso"])
        pins.find(options[line])?.setMode(line === "miso" ? "input" : "output");
      this._options = options;
    }

    send(data: unknown, select?: unknown): unknown {
      const received = this.#transfer(data, select);
      if (isNumeric(data)) return received[0];
      return typeof data === "string" ? fromBytes(received) : new global.Uint8Array(received);
    }

    write(...data: unknown[]): void {
      const select = isPin(data.at(-1)) ? data.pop() : undefined;
      this.#transfer(data, select);
    }

    #transfer(data: unknown, select: unknown): number[] {
      const { sck, mosi, miso, baud, mode, order } = this._options ?? {};
      const [clockPin, outPin, inPin] = [sck, mosi, miso].map((pin): PinState | undefined => pins.find(pin));
      const [rest, active] = Number(mode) & 2 ? [HIGH, LOW] : [LOW, HIGH];
      const isLate = Number(mode) & 1;
      const waitHalfBit = (): void => {
        if (ports.includes(this)) processor.waitUntil(clock.ns + 0.5e9 / (Number(baud) || DEFAULT_BAUD));
        else processor.spend(SOFTWARE_BIT_US / 2);
      };
      const exchange = (byte: number): number => {
        let received = 0;
        for (let turn = 0; turn < 8; turn++) {
          const bit = order === "lsb" ? turn : 7 - turn;
          if (isLate) clockPin?.set(active as Level);
          outPin?.set(((byte >> bit) & 1) as Level);
          waitHalfBit();
          clockPin?.set((isLate ? rest : active) as Level);
          received |= (inPin?.get() ?? 0) << bit;
          waitHalfBit();
          clockPin?.set(rest as Level);
        }
        return received;
      };
      processor.spend(CALL_US);
      if (pins.find(select)) pins.digitalWrite(select, LOW, 0);
      const received = numbersIn(processor, data).map(exchange);
      if (pins.find(select)) pins.digitalWrite(select, HIGH, 0);
      return received;
    }
  }
  processor.markUnsupported(SPI.prototype, "SPI.", "send4bit send8bit");
  processor.markUnsupported(SPI, "SPI.", "find");
  const ports = [new SPI(), new SPI(), new SPI()];
  Object.assign(global, { SPI }, ...ports.map((port, index) => ({ [`SPI${index + 1}`]: port })));
}
