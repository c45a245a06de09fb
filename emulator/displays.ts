// Learns the displays from the calls that the probe reports.
import { readModules } from "../build/library";
import { InputError } from "../common/input-error";
import type { Attachment } from "../sim/circuit";
import { connectReaders, exportsOfModules } from "../sim/espruino/watch-library";
import { TIES } from "../sim/wire";
import { PIN_NAMES } from "./link";
import { Named, type Report } from "./probe";

/** Refuses a pin that the emulated board does not have. */
export function checkPin(name: string): string {
  if (PIN_NAMES.includes(name) || name in TIES) return name;
  const whose = /^(D|\d)/.test(name) ? "names a pin as on an ESP32" : "is not emulated";
  throw new InputError(`${name} ${whose}; --firmware runs a Nucleo-F401RE, whose pins are A0 to C15`);
}

function nameOf(pin: unknown): string | undefined {
  if (pin instanceof Named) return checkPin(pin.name);
  if (typeof pin === "number") return checkPin(String(pin));
  return PIN_NAMES.find((name) => name === pin);
}

const READERS = connectReaders({
  nameOf,
  nameOfI2c: (i2c) => (i2c instanceof Named ? i2c.name : undefined),
  readModules: () => exportsOfModules(readModules("espruino")),
});

/** The functions that connect a display, by module. */
export const CONNECTING = Object.fromEntries(Object.entries(READERS).map(([name, keys]) => [name, Object.keys(keys)]));

export function displayOf({ event, values }: Report): Attachment {
  const [name, key] = event.split(".");
  return READERS[name][key](...values);
}
