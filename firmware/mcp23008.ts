import type { Expander, PinMap } from "nematic/expander";
import type { I2c, OnI2c } from "./adapters/device";
import { mcp230xx } from "./adapters/mcp230xx";

/** An MCP23008, for the `bus` option of nematic/char. By default it is at 0x20, and wired as on Adafruit's backpack. */
export function mcp23008(i2c: I2c, address?: number, pins?: PinMap): Expander & OnI2c {
  return mcp230xx("MCP23008", 1, i2c, address, pins ?? { rs: 1, e: 2, data: [3, 4, 5, 6], backlight: 7 });
}
