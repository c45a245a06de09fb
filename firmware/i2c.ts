import { fail, isI2c, readI2c, timeI2cByte, wait, writeI2c, writeI2cNibbles } from "@platform";
import type { Bus } from "./char/api";
import { check, checkRange } from "./check";

/** An Espruino `I2C` object that is set up, or the number of a NodeMCU bus. */
export type I2c = number | { writeTo(address: number, ...data: never[]): void };

const USUAL_ADDRESS = 0x27;
// The PCF8574's pins.
const RS = 0x01;
const READ = 0x02;
const ENABLE = 0x04;
const LIGHT = 0x08;
const DATA_PINS = 0xf0;

/** A PCF8574 backpack, for the `bus` option of nematic/char. Those with a PCF8574A are usually at 0x3F. */
export function backpack(i2c: I2c, address?: number): Bus {
  check(isI2c(i2c), "i2c", "an I2C bus", i2c);
  const at = checkRange("address", address ?? USUAL_ADDRESS, 0x08, 0x77);
  let light = LIGHT;
  const idle = (count: number): void => writeI2c(i2c, at, String.fromCharCode(light).repeat(count));

  /** Software I2C ignores a missing acknowledgement, so this reads back what it wrote. */
  const answers = (): boolean => {
    try {
      // The port starts with every pin high, which to the display is a read. That has to end before all else.
      const port = readI2c(i2c, at);
      writeI2c(i2c, at, String.fromCharCode(((port & READ) === 0 ? port : port | DATA_PINS) & ~ENABLE, light));
      return (readI2c(i2c, at) & ENABLE) === 0;
    } catch {
      return false;
    }
  };

  return {
    i2c,
    address: at,
    light: (level) => {
      light = level > 0 ? LIGHT : 0;
      idle(1);
    },
    open: (gapUs) => {
      if (!answers()) {
        fail(`nothing answers at I2C address 0x${at.toString(16)}; check SDA, SCL and power, or try 0x27 and 0x3f`);
      }
      const byteUs = timeI2cByte(idle, i2c);
      const send = (bytes: string, register: number): void => {
        const flags = light | register;
        // A nibble takes two bytes or four, and that has to be the whole gap.
        if (4 * byteUs >= gapUs) return writeI2cNibbles(i2c, at, bytes, flags, ENABLE, 2 * byteUs >= gapUs ? 2 : 4);
        for (let index = 0; index < bytes.length; index++) {
          writeI2cNibbles(i2c, at, bytes[index], flags, ENABLE, 2);
          wait(gapUs);
        }
      };
      return {
        strobe: (code) => {
          const nibble = (code & DATA_PINS) | light;
          writeI2c(i2c, at, String.fromCharCode(nibble, nibble | ENABLE, nibble));
        },
        command: (code) => send(String.fromCharCode(code), 0),
        data: (bytes, setAddress) => {
          if (setAddress !== undefined) send(String.fromCharCode(setAddress), 0);
          send(bytes, RS);
        },
      };
    },
  };
}
