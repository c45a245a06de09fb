import { builtIn } from "./adapters/built-in";
import type { I2c, OnI2c } from "./adapters/device";
import type { Bus } from "./bus/adapter";

/** A module with an AIP31068, for the `bus` option of nematic/char. It is at 0x3E by default. */
export function aip31068(i2c: I2c, address?: number): Bus & OnI2c {
  return builtIn("AIP31068", i2c, address);
}
