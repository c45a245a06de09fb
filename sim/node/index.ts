// nematic/sim
import { readModules } from "../../build/library";
import { Simulation, type SimulationOptions } from "../simulation";
import { createNodeRealm } from "./realm";

export type { Pins } from "../circuit";
export type { Faults } from "../faults";
export type { Screen } from "../screen";
export type { Simulation, SimulationOptions } from "../simulation";
export type { Violation } from "../violations";

/** A board at its prompt, with the library in Storage. */
export function createBoard(options: SimulationOptions = {}): Simulation {
  return new Simulation({ createRealm: createNodeRealm, library: readModules("espruino") }, options);
}

/** Builds a .ts or .js program, and boots a board with it. With `full`, the library goes in untrimmed. */
export async function simulate(
  path: string,
  options: SimulationOptions & { full?: boolean } = {},
): Promise<Simulation> {
  const { full, ...rest } = options;
  const { buildProgram } = await import("../../build/program");
  const program = await buildProgram(path, { full });
  return new Simulation({ createRealm: createNodeRealm, library: readModules("espruino"), program }, rest);
}
