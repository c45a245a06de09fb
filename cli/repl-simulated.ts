import { createInterface } from "node:readline";
import type { Attachment } from "../sim/circuit";
import { formatText, formatValue } from "../sim/espruino/format";
import { createBoard, type Simulation } from "../sim/node";
import { printScreens, printViolations } from "./report";

const TICK_MS = 100;

/** As on Espruino, a line whose brackets are still open waits for more. */
function isIncomplete(code: string): boolean {
  const bare = code.replace(/"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'|`(\\.|[^`\\])*`|\/\/.*|\/\*[^]*?\*\//g, "");
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  return bare.includes("`") || count(/[([{]/g) > count(/[)\]}]/g);
}

function printProblems(sim: Simulation): void {
  printViolations(sim.violations, sim.bench.world.referee.counts);
  sim.clearViolations();
  for (const error of sim.errors.splice(0)) console.log(error);
}

function run(sim: Simulation, code: string): void {
  try {
    console.log(`=${formatValue(sim.evaluate(code))}`);
  } catch (error) {
    console.log(`Uncaught ${formatText(error)}`);
  }
  if (sim.isStopped) {
    sim.errors.length = 0;
    sim.faults.resetProcessor();
    console.log("The board has been reset.");
  }
  printScreens(sim.screens);
  printProblems(sim);
}

/** The board's prompt on a simulated board. At a terminal, board time passes as real time does. */
export async function promptSimulation(attachment: Attachment): Promise<void> {
  const sim = createBoard({ ...attachment, onOutput: (line) => console.log(line) });
  const lines = createInterface({ input: process.stdin, output: process.stdout, prompt: ">" });
  const clock = process.stdin.isTTY ? setInterval(() => sim.advance(TICK_MS / 1000), TICK_MS) : undefined;
  console.log(
    'A simulated board. Try: lcd = require("nematic/char").connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] })',
  );
  let code = "";
  let isOpen = true;
  lines.on("close", () => (isOpen = false));
  lines.prompt();
  for await (const line of lines) {
    code += `${line}\n`;
    if (!isIncomplete(code)) {
      run(sim, code);
      code = "";
    }
    lines.setPrompt(code === "" ? ">" : ":");
    if (isOpen) lines.prompt();
  }
  clearInterval(clock);
  console.log();
}
