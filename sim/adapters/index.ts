import { ADAPTERS, type AdapterSpec, type ChipName } from "../../catalogue/adapters";
import type { I2cDevice } from "../i2c/bus";
import { SetupError } from "../setup-error";
import { Aip31068, St7032 } from "./built-in";
import { Mcp230xx } from "./mcp230xx";
import type { Outputs } from "./outputs";
import { Pcf8574 } from "./pcf8574";

export function adapterSpec(adapter: string | AdapterSpec): AdapterSpec {
  if (typeof adapter !== "string") return adapter;
  if (Object.hasOwn(ADAPTERS, adapter)) return ADAPTERS[adapter as keyof typeof ADAPTERS];
  throw new SetupError(`there is no adapter "${adapter}"; the adapters are ${Object.keys(ADAPTERS).join(", ")}`);
}

/** @param isSetUp Whether the chip is met in the middle of a program, and not at power-on. */
export function createI2cChip(chip: ChipName, outputs: Outputs, isSetUp = false): I2cDevice {
  if (chip === "PCF8574") return new Pcf8574(outputs);
  if (chip === "MCP23008" || chip === "MCP23017") return new Mcp230xx(outputs, chip === "MCP23008" ? 1 : 2, isSetUp);
  if (chip === "AIP31068") return new Aip31068(outputs);
  if (chip === "ST7032") return new St7032(outputs);
  throw new SetupError(`a ${chip} is not on I2C`);
}
