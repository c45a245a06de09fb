// npm run bench [-- --stock HD44780.js] [--port PORT] [--only PATTERN] | [--simulator]. docs/performance.md has the method.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { CASES } from "./cases.js";
import { timeEmulated } from "./emulated.js";
import { openPhysical } from "./physical.js";
import { benchmarkSimulator } from "./simulator.js";

const TARGETS = {
  print: 4,
  "show-all": 5,
  "show-one": 10,
  "show-none": 20,
  "flip-all": 25,
  "flip-all portable": 5,
  "flip-one": 100,
};
const BASELINES = ["stock", "each-edge", "plain-loop"];

function describe(name, times) {
  const baselines = BASELINES.includes(name) ? [] : name.startsWith("flip") ? ["plain-loop"] : ["stock", "each-edge"];
  const ratios = baselines.filter((base) => base in times).map((base) => [base, times[base] / times[name]]);
  const [base, ratio] = ratios[0] ?? [];
  const target = base === baselines[0] ? TARGETS[name] : undefined;
  const verdict = target === undefined ? "" : `${ratio >= target ? "meets" : "MISSES"} ${target}×`;
  const cells = ratios.map(([base, ratio]) => `${ratio.toFixed(1).padStart(7)}× ${base}`);
  return [name.padEnd(22), `${times[name].toFixed(2).padStart(7)} ms`, ...cells, verdict].join("  ");
}

async function benchmarkBoard({ stock: stockPath, port, only = "" }) {
  const stock = stockPath === undefined ? undefined : readFileSync(stockPath);
  const physical = port === undefined ? undefined : await openPhysical(port, stock);
  console.log(physical ? `On ${port}. Screens and timing rules are not checked.` : "Emulated, at 84 MIPS.");
  if (stock === undefined) console.log("Give --stock the path of EspruinoDocs' devices/HD44780.js to compare with it.");
  const times = {};
  try {
    for (const item of CASES.filter(
      ({ name, needsStock }) => name.match(only) && (stock !== undefined || !needsStock),
    )) {
      times[item.name] = await (physical ? physical.time(item) : timeEmulated(item, stock));
      const line = describe(item.name, times);
      console.log(line);
      if (line.includes("MISSES") && !physical) process.exitCode = 1;
    }
  } finally {
    await physical?.close();
  }
}

try {
  const text = { type: "string" };
  const { values } = parseArgs({ options: { stock: text, port: text, only: text, simulator: { type: "boolean" } } });
  await (values.simulator ? benchmarkSimulator() : benchmarkBoard(values));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
