import type { Circuit } from "../circuit";
import type { Lua, Native } from "./lua";
import type { Processor } from "./processor";
import type { SystemLog } from "./system-log";
import type { Tasks } from "./tasks";

/** What the firmware's modules are made from. */
export interface Chip {
  vm: Lua;
  processor: Processor;
  tasks: Tasks;
  log: SystemLog;
  circuit: Circuit;
}

const PIN_COUNT = 40;
const MISSING_PINS = [24, 28, 29, 30, 31];
const FIRST_INPUT_ONLY = 34;

export function isPin(pin: unknown): pin is number {
  return Number.isInteger(pin) && Number(pin) >= 0 && Number(pin) < PIN_COUNT && !MISSING_PINS.includes(Number(pin));
}

export function isOutputPin(pin: number): boolean {
  return isPin(pin) && pin < FIRST_INPUT_ONLY;
}

/** Functions that the firmware has, and that say that they are not simulated. */
export function unsimulated(owner: string, names: string): Record<string, Native> {
  const entries = names.split(" ").map((name): [string, Native] => {
    return [name, (call) => call.fail(`${owner}.${name} is not simulated`)];
  });
  return Object.fromEntries(entries);
}
