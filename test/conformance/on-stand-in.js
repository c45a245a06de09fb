import { createNodeRealm } from "../../sim/node/realm";
import { Simulation } from "../../sim/simulation";
import { CASE_SECONDS, linesOf, planInputs, programFor } from "./cases.js";

/** Boots a board with the code. Its Storage is empty, as the firmware's is. */
export function bareBoard(code, createRealm = createNodeRealm) {
  return new Simulation({ createRealm, library: {}, program: { code } }, {});
}

export function answerOfStandIn(each, createRealm) {
  const sim = bareBoard(programFor(each), createRealm);
  planInputs(each, sim.bench);
  sim.advance(CASE_SECONDS);
  return linesOf([...sim.output, ...sim.errors].join("\n"));
}
