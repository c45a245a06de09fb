// Runs the firmware against all five modules, at their slowest oscillator.
import { readdirSync } from "node:fs";
import { printScreens, printViolations } from "../cli/report";
import { simulate } from "../sim/node";

const FOLDER = "examples/modules";

let problems = 0;
for (const file of readdirSync(FOLDER)) {
  const sim = await simulate(`${FOLDER}/${file}`, { oscillatorKHz: 190 });
  sim.advance(1);
  printScreens(sim.screens);
  printViolations(sim.violations, sim.bench.world.referee.counts);
  for (const error of sim.errors) console.error(error);
  problems += sim.violations.length + sim.errors.length;
}
console.log(problems === 0 ? "No violations, with every controller at 190 kHz." : `${problems} problems.`);
process.exitCode = problems === 0 ? 0 : 1;
