import { yieldAfter } from "./time";
import { fail } from "./values";

// Nine clocks, at the highest speed that the firmware allows for each kind of bus.
const SOFTWARE_BYTE_US = 90;
const HARDWARE_BYTE_US = 9;

export function isI2c(bus: unknown): boolean {
  return bus === i2c.SW || bus === i2c.HW0 || bus === i2c.HW1;
}

/** The clock may be too coarse to measure it. */
export function timeI2cByte(_write: (count: number) => void, bus: unknown): number {
  return bus === i2c.SW ? SOFTWARE_BYTE_US : HARDWARE_BYTE_US;
}

/** Writes the bytes, or without them reads one. A hardware bus only queues each step, until `transfer`. */
function exchange(bus: unknown, address: number, bytes?: string): string | undefined {
  i2c.start(bus);
  let isAnswered = i2c.address(bus, address, bytes === undefined ? i2c.RECEIVER : i2c.TRANSMITTER);
  let answer: string | undefined;
  if (bytes === undefined) answer = i2c.read(bus, 1);
  else i2c.write(bus, bytes);
  i2c.stop(bus);
  if (bus !== i2c.SW) [answer, isAnswered] = i2c.transfer(bus);
  if (!isAnswered) fail("the I2C backpack does not answer; check SDA, SCL and power");
  return answer;
}

export function readI2c(bus: unknown, address: number): number {
  return exchange(bus, address)!.charCodeAt(0);
}

export function writeI2c(bus: unknown, address: number, bytes: string): void {
  exchange(bus, address, bytes);
}

export function writeI2cNibbles(
  bus: unknown,
  address: number,
  bytes: string,
  flags: number,
  enable: number,
  size: 2 | 4,
): void {
  yieldAfter(bytes.length);
  let ports = string.char(flags);
  for (let index = 0; index < bytes.length; index++) {
    for (const shift of [0, 4]) {
      const port = ((bytes.charCodeAt(index) << shift) & 0xf0) | flags;
      ports += string.char(port | enable) + string.char(port).repeat(size - 1);
    }
  }
  exchange(bus, address, ports);
}
