import { yieldAfter } from "./time";
import { fail } from "./values";

// Nine clocks, at the highest speed that the firmware allows for each kind of bus.
const SOFTWARE_BYTE_US = 90;
const HARDWARE_BYTE_US = 9;
/** With no byte after it, it asks nothing of any device. */
const GENERAL_CALL = 0;

export function isI2c(bus: unknown): boolean {
  return bus === i2c.SW || bus === i2c.HW0 || bus === i2c.HW1;
}

/** The clock may be too coarse to measure it. */
export function timeI2cByte(_write: (count: number) => void, bus: unknown): number {
  return bus === i2c.SW ? SOFTWARE_BYTE_US : HARDWARE_BYTE_US;
}

export function nameI2c(bus: unknown): string {
  return `${bus}`;
}

/** A hardware bus refuses even a start. The firmware keeps no record for the software one. */
export function isI2cSetUp(bus: unknown): boolean {
  try {
    exchange(bus, GENERAL_CALL, "");
    return true;
  } catch {
    return false;
  }
}

export const heedsAnswers: (bus: unknown) => boolean = isI2c;

/**
 * Writes the bytes, or without them reads one. Undefined if nothing answers. A hardware bus only queues each step,
 * until `transfer`.
 */
function exchange(bus: unknown, address: number, bytes?: string): string | undefined {
  i2c.start(bus);
  let isAnswered = i2c.address(bus, address, bytes === undefined ? i2c.RECEIVER : i2c.TRANSMITTER);
  let answer: string | undefined;
  if (bytes === undefined) answer = i2c.read(bus, 1);
  else if (bytes !== "") i2c.write(bus, bytes);
  i2c.stop(bus);
  if (bus !== i2c.SW) [answer, isAnswered] = i2c.transfer(bus);
  return isAnswered ? (answer ?? "") : undefined;
}

function checked(answer: string | undefined): string {
  return answer ?? fail("the I2C backpack does not answer; check SDA, SCL and power");
}

export function scanI2c(bus: unknown, first: number, last: number): number[] {
  const found: number[] = [];
  for (let address = first; address <= last; address++)
    if (exchange(bus, address, "") !== undefined) found.push(address);
  return found;
}

export function readI2c(bus: unknown, address: number): number {
  return checked(exchange(bus, address)).charCodeAt(0);
}

export function writeI2c(bus: unknown, address: number, bytes: string): void {
  // Four of them make a character.
  yieldAfter((bytes.length >>> 2) + 1);
  checked(exchange(bus, address, bytes));
}
