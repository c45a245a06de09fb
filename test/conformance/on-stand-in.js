import { createNodeRealm } from "../../sim/node/realm";
import { Simulation } from "../../sim/simulation";
import { CASE_SECONDS, linesOf, programFor } from "./cases.js";

/** Boots a board with the code. Its Storage is empty, as the firmware's is. */
export function bareBoard(code, createRealm = createNodeRealm) {
  return new Simulation({ createRealm, library: {}, program: { code } }, {});
}

export function answerOfStandIn(each, createRealm) {
  const sim = bareBoard(programFor(each), createRealm);
  const { inputs } = sim.bench;
  for (const { seconds, pin, level } of each.inputs) inputs.drive(seconds * 1e9, sim.bench.wire(pin), level);
  sim.advance(CASE_SECONDS);
  return linesOf([...sim.output, ...sim.errors].join("\n"));
}
