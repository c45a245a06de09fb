// npm run bench [-- --stock HD44780.js] [--port PORT] [--only PATTERN] | --simulator | --wait. docs/performance.md has the method.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { GROUPS } from "./cases.js";
import { emulatedBoards } from "./emulated.js";
import { benchmarkFootprint } from "./footprint.js";
import { openPhysical } from "./physical.js";
import { benchmarkSimulator } from "./simulator.js";
import { benchmarkWait } from "./wait.js";

/** A goal is a ratio to the first baseline. */
function describe({ name, baselines, goal }, times, chip) {
  const ratioTo = (base) => times[base] / times[name];
  const cells = baselines
    .filter((base) => base in times)
    .map((base) => `${ratioTo(base).toFixed(1).padStart(7)}× ${base}`);
  const least = baselines[0] in times ? goal?.[chip] : undefined;
  const verdict = least === undefined ? "" : `${ratioTo(baselines[0]) >= least ? "meets" : "MISSES"} ${least}×`;
  return [name.padEnd(22), `${times[name].toFixed(2).padStart(7)} ms`, ...cells, verdict].join("  ");
}

async function benchmarkBoard(board, hasStock, only) {
  console.log(board.title);
  const times = {};
  for (const group of GROUPS) {
    const cases = group.cases.filter(({ name }) => name.match(only));
    if (cases.length === 0 || (group.needsStock && !hasStock) || (group.needsReads && !board.canRead)) continue;
    for (const [index, ms] of (await board.time({ ...group, cases })).entries()) {
      times[cases[index].name] = ms;
      const line = describe(cases[index], times, board.chip);
      console.log(line);
      if (line.includes("MISSES")) process.exitCode = 1;
    }
  }
}

async function benchmarkBoards({ stock: stockPath, port, only = "" }) {
  const stock = stockPath === undefined ? undefined : readFileSync(stockPath);
  if (stock === undefined) console.log("Give --stock the path of EspruinoDocs' devices/HD44780.js to compare with it.");
  for (const board of port === undefined ? emulatedBoards(stock) : [await openPhysical(port, stock)]) {
    await benchmarkBoard(board, stock !== undefined, only).finally(board.close);
  }
  if (only === "") await benchmarkFootprint();
}

try {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }];
  const { values } = parseArgs({ options: { stock: text, port: text, only: text, simulator: flag, wait: flag } });
  await (values.simulator ? benchmarkSimulator() : values.wait ? benchmarkWait() : benchmarkBoards(values));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
