import { measureUnit } from "./measure";

interface I2cPort {
  setup(options: unknown): void;
  writeTo(address: number, ...data: unknown[]): void;
  readFrom(address: number, count: number): Uint8Array;
}

/** What `setup` was given. The quotes keep the build from shortening Espruino's name for it. */
function optionsOf(i2c: unknown): { scl?: unknown; sda?: unknown } | undefined {
  return (i2c as Record<string, object | undefined>)["_options"];
}

export function isI2c(i2c: unknown): boolean {
  return typeof i2c === "object" && i2c !== null && typeof (i2c as I2cPort).writeTo === "function";
}

/** 1 to 3 for I2C1 to I2C3, and else 0. */
function hardwareNumber(i2c: unknown): number {
  return [1, 2, 3].findIndex((number) => global["I2C" + number] === i2c) + 1;
}

export function nameI2c(i2c: unknown): string {
  const { scl, sda } = optionsOf(i2c) ?? {};
  return [hardwareNumber(i2c), scl, sda].join();
}

/** An object of the program's own, which passes for a bus, has no `setup`. */
export function isI2cSetUp(i2c: unknown): boolean {
  return optionsOf(i2c) !== undefined || (i2c as I2cPort).setup === undefined;
}

export function heedsAnswers(i2c: unknown): boolean {
  return hardwareNumber(i2c) > 0 || (i2c as I2cPort).setup === undefined;
}

export const timeI2cByte: (write: (count: number) => void, i2c: unknown) => number = measureUnit;

export function readI2c(i2c: unknown, address: number): number {
  return (i2c as I2cPort).readFrom(address, 1)[0];
}

export function writeI2c(i2c: unknown, address: number, bytes: string): void {
  (i2c as I2cPort).writeTo(address, bytes);
}

/** Pulls SDA and SCL by hand, since software I2C ignores a missing answer and an STM32's own waits a second for it. */
function acknowledges(scl: unknown, sda: unknown, address: number): boolean {
  // Of the pins in a list, the last changes first.
  const clock = (bit: number): void => digitalWrite([scl, sda, scl], 0b100 | (bit << 1));
  digitalWrite(sda, 0);
  for (let place = 6; place >= 0; place--) clock((address >> place) & 1);
  // The write bit, the answer, and a stop.
  clock(0);
  clock(1);
  const isLow = digitalRead(sda) === 0;
  clock(0);
  digitalWrite(sda, 1);
  return isLow;
}

function reads(i2c: unknown, address: number): boolean {
  try {
    return readI2c(i2c, address) !== 0xff || heedsAnswers(i2c);
  } catch {
    return false;
  }
}

export function scanI2c(i2c: unknown, first: number, last: number): number[] {
  const { scl, sda } = optionsOf(i2c) ?? {};
  const hasPins = scl !== undefined && sda !== undefined;
  const found: number[] = [];
  for (const pin of hasPins ? [scl, sda] : []) {
    digitalWrite(pin, 1);
    pinMode(pin, "opendrain_pullup");
  }
  for (let address = first; address <= last; address++) {
    if (hasPins ? acknowledges(scl, sda, address) : reads(i2c, address)) found.push(address);
  }
  // Each kind of bus gets its pins back as it leaves them.
  if (hasPins) {
    for (const pin of [scl, sda]) pinMode(pin, "input_pullup", true);
    if (heedsAnswers(i2c)) (i2c as I2cPort).setup(optionsOf(i2c));
  }
  return found;
}
