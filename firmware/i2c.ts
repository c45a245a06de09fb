import { fromCodes, timeI2cByte, wait } from "@platform";
import { expander, type Expander, type PinMap } from "nematic/expander";
import { deviceAt, onDevice, type I2c, type OnI2c } from "./adapters/device";
import { POWER_ON_US } from "./char/instructions";
import { check } from "./check";

export type { I2c };

const USUAL_ADDRESS = 0x27;

export type Backpack = "ywrobot" | "lcm1602" | "mjkdz" | "lcdxio";

function mapNamed(name: Backpack): PinMap {
  const maps: Record<Backpack, PinMap> = {
    ywrobot: { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3 },
    lcm1602: { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3, backlightActiveLow: true },
    mjkdz: { rs: 6, rw: 5, e: 4, data: [0, 1, 2, 3], backlight: 7, backlightActiveLow: true },
    lcdxio: { rs: 4, rw: 5, e: 6, data: [0, 1, 2, 3], backlight: 7, backlightActiveLow: true },
  };
  check(maps[name] !== undefined, "pins", "a map, or ywrobot, lcm1602, mjkdz or lcdxio", name);
  return maps[name];
}

/**
 * A PCF8574 backpack, for the `bus` option of nematic/char. Those with a PCF8574A are usually at 0x3F. Most are wired
 * as YwRobot's is, which is the default.
 */
export function backpack(i2c: I2c, address?: number, pins?: Backpack | PinMap): Expander & OnI2c {
  const device = deviceAt("PCF8574", i2c, address ?? USUAL_ADDRESS);
  const map = typeof pins === "object" ? pins : mapNamed(pins ?? "ywrobot");

  /** The port starts with every pin high, E among them. Software I2C ignores silence, so this reads back. */
  const lowersEnable = (rest: string): boolean => {
    const enable = 1 << map.e;
    const readBit = map.rw === undefined ? 0 : 1 << map.rw;
    let port = device.read();
    if ((port & enable) !== 0) {
      // A strobe ends with its lines as they were written. In a read, the display may be pulling its data lines low.
      const isRead = (port & readBit) !== 0;
      let data = 0;
      for (const pin of map.data) data |= 1 << pin;
      port = (port & (data | readBit | (1 << map.rs))) | (isRead ? data : 0) | rest.charCodeAt(0);
      device.write(fromCodes(port | enable));
      // A write needs the display to be awake.
      if (!isRead) wait(POWER_ON_US);
      device.write(fromCodes(port));
    }
    device.write(rest);
    return (device.read() & enable) === 0;
  };

  const bus = expander(map, {
    name: device.name,
    write: device.write,
    open: (rest) => {
      device.greet(() => lowersEnable(rest));
      return timeI2cByte((count) => device.write(rest.repeat(count)), i2c);
    },
  });
  return onDevice(bus, device);
}
