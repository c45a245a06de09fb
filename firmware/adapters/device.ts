// What the adapters on I2C share.
import { fail, heedsAnswers, isI2c, isI2cSetUp, nameI2c, readI2c, scanI2c, writeI2c } from "@platform";
import { check, checkRange } from "../check";

/** An Espruino `I2C` object that is set up, or the number of a NodeMCU bus. */
export type I2c = number | { writeTo(address: number, ...data: never[]): void };

/** What a bus on I2C says of itself. The simulator reads it, to put the same part there. */
export interface OnI2c {
  readonly chip: string;
  readonly i2c: unknown;
  readonly address: number;
}

export interface Device extends OnI2c {
  name: string;
  read(this: void): number;
  write(this: void, bytes: string): void;
  /** Throws, with what may be wrong, unless `answers` returns true. */
  greet(this: void, answers: (this: void) => boolean): void;
}

const FIRST_ADDRESS = 0x08;
const LAST_ADDRESS = 0x77;

const hex = (address: number): string => "0x" + address.toString(16);

function explainSilence(chip: string, i2c: unknown, address: number): string {
  if (!isI2cSetUp(i2c)) return "the I2C bus is not set up; call its setup, with its pins, before connect";
  const found = scanI2c(i2c, FIRST_ADDRESS, LAST_ADDRESS);
  if (found.includes(address)) return `what answers at I2C address ${hex(address)} is no ${chip}`;
  const others = found.length > 0 ? "an address that answers: " + found.map((other) => hex(other)).join(", ") : "";
  return `nothing answers at I2C address ${hex(address)}; check SDA, SCL and power${others === "" ? "" : ", or give "}${others}`;
}

export function deviceAt(chip: string, i2c: I2c, given: number): Device {
  check(isI2c(i2c), "i2c", "an I2C bus", i2c);
  const address = checkRange("address", given, FIRST_ADDRESS, LAST_ADDRESS);
  return {
    chip,
    i2c,
    address,
    name: `${nameI2c(i2c)} ${address}`,
    read: () => readI2c(i2c, address),
    write: (bytes) => writeI2c(i2c, address, bytes),
    greet: (answers) => {
      let hasAnswered = false;
      try {
        // Software I2C takes minutes without pins. With them, its first clock pulse may have a glitch.
        if (heedsAnswers(i2c) || isI2cSetUp(i2c)) hasAnswered = answers() || answers();
      } catch {
        // The runtime's own message says less.
      }
      if (!hasAnswered) fail(explainSilence(chip, i2c, address));
    },
  };
}

export function onDevice<Bus extends object>(bus: Bus, { chip, i2c, address }: Device): Bus & OnI2c {
  return Object.assign(bus, { chip, i2c, address });
}
