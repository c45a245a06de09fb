// nematic/sim
import { readLuaModules, readModules } from "../../build/library";
import { warningsWithoutBoard } from "../../build/stock/missing";
import type { EspruinoHost } from "../espruino/firmware";
import { nodemcu, type LuaProgram } from "../nodemcu/firmware";
import { SetupError } from "../setup-error";
import { Simulation, type SimulationOptions } from "../simulation";
import { loadFengari } from "./fengari";
import { createNodeRealm } from "./realm";

export type { Pins } from "../circuit";
export type { Faults } from "../faults";
export type { OwnI2cDevice } from "../i2c/own-device";
export type { PressOptions, TurnOptions } from "../inputs";
export type { Screen } from "../screen";
export type { Simulation, SimulationOptions } from "../simulation";
export type { Violation } from "../violations";

export interface BoardOptions extends SimulationOptions {
  /** What the board runs: "espruino" by default. */
  target?: "espruino" | "nodemcu";
  /** @internal How long NodeMCU's clock has already run at boot. */
  uptimeDays?: number;
  /** @internal Makes Espruino keep time as a Pico does, by an RTC that counts this much in a second. */
  rtcRate?: number;
}

function isNodemcu(target = "espruino"): boolean {
  if (target !== "espruino" && target !== "nodemcu")
    throw new SetupError(`the target must be espruino or nodemcu, not ${target}`);
  return target === "nodemcu";
}

function bootEspruino(options: Omit<BoardOptions, "target">, program?: EspruinoHost["program"]): Simulation {
  const { rtcRate, ...rest } = options;
  return new Simulation({ createRealm: createNodeRealm, library: readModules("espruino"), program, rtcRate }, rest);
}

function bootNodemcu(options: Omit<BoardOptions, "target">, program?: LuaProgram): Simulation {
  const { uptimeDays, ...rest } = options;
  if (rest.date !== undefined)
    throw new SetupError("a date can be set only on Espruino: NodeMCU's clock is not simulated");
  const firmware = nodemcu({ fengari: loadFengari(), library: readLuaModules(), program, uptimeDays });
  return new Simulation(firmware, rest);
}

/** A board at its prompt, with the library installed. */
export function createBoard(options: BoardOptions = {}): Simulation {
  const { target, ...rest } = options;
  return isNodemcu(target) ? bootNodemcu(rest) : bootEspruino(rest);
}

export interface ProgramOptions extends BoardOptions {
  /** @deprecated It has no effect: the library is always whole. */
  full?: boolean;
  /** @internal Gets each warning of the build. */
  onWarning?: (warning: string) => void;
}

/** Builds a .ts or .js program, or for NodeMCU also a .lua one, and boots a board with it. */
export async function simulate(path: string, options: ProgramOptions = {}): Promise<Simulation> {
  const { target, onWarning, ...rest } = options;
  if (isNodemcu(target)) {
    const { buildLuaProgram } = await import("../../build/lua/program");
    const program = await buildLuaProgram(path);
    for (const warning of program.warnings) onWarning?.(warning);
    return bootNodemcu(rest, program);
  }
  const { buildProgram } = await import("../../build/program");
  const program = await buildProgram(path);
  for (const warning of warningsWithoutBoard(program)) onWarning?.(warning);
  return bootEspruino(rest, program);
}
