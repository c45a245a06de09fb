// Draws the README's pictures of the five modules.
import { decodePart } from "../catalogue/decode-part";
import { writeOutput } from "../cli/output-file";
import { simulate } from "../sim/node";
import { encodePng } from "../sim/views/png";

const PARTS = ["KSECB1602-YYD-R03", "LT-1602F-403", "LCM1602B-49", "BC1602E-GPHEW", "KSEGB12864-FWD-08"];

for (const part of PARTS) {
  const { module } = decodePart(part);
  const sim = await simulate(`examples/modules/${module}.ts`);
  sim.advance(1);
  const problems = [...sim.errors, ...sim.violations.map(({ message }) => message)];
  if (problems.length > 0) throw new Error(`${module}: ${problems[0]}`);
  writeOutput(`docs/images/${module}.png`, encodePng(sim.screens, part));
}
