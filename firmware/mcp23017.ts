import type { Expander, PinMap } from "nematic/expander";
import type { I2c, OnI2c } from "./adapters/device";
import { mcp230xx } from "./adapters/mcp230xx";

/**
 * An MCP23017, for the `bus` option of nematic/char. Its pins A0 to A7 count as 0 to 7, and B0 to B7 as 8 to 15. By
 * default it is at 0x20, and wired as on Adafruit's RGB LCD shield.
 */
export function mcp23017(i2c: I2c, address?: number, pins?: PinMap): Expander & OnI2c {
  const shield = { rs: 15, rw: 14, e: 13, data: [12, 11, 10, 9], backlight: [6, 7, 8], backlightActiveLow: true };
  return mcp230xx("MCP23017", 2, i2c, address, pins ?? shield);
}
