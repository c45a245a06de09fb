import { createInterface } from "node:readline";
import type { Attachment } from "../sim/circuit";
import { formatAnswer } from "../sim/espruino/answer";
import { formatText } from "../sim/espruino/format";
import { createBoard, type Simulation } from "../sim/node";
import { printScreens, printViolations } from "./report";
import type { TargetFlag } from "./target-flag";

const TICK_MS = 100;

/** As on Espruino, a line whose brackets are still open waits for more. */
function isIncomplete(code: string): boolean {
  const bare = code.replace(/"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'|`(\\.|[^`\\])*`|\/\/.*|\/\*[^]*?\*\//g, "");
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  return bare.includes("`") || count(/[([{]/g) > count(/[)\]}]/g);
}

/** Lua itself finds whether the code is complete, and prints its results. */
function enterLua(sim: Simulation, code: string): boolean {
  const escaped = [...Buffer.from(code.replace(/^=/, "return ").trimEnd())].map((byte) => `\\${byte}`).join("");
  const isComplete = sim.evaluate(`
    local code = "${escaped}"
    local chunk, problem = load("return " .. code, "=stdin")
    if not chunk then chunk, problem = load(code, "=stdin") end
    if not chunk and problem:find("<eof>$") then return false end
    if not chunk then error(problem, 0) end
    local results = table.pack(chunk())
    if results.n > 0 then print(table.unpack(results, 1, results.n)) end`);
  return isComplete !== false;
}

function enterJavaScript(sim: Simulation, code: string): boolean {
  if (isIncomplete(code)) return false;
  console.log(formatAnswer(sim.evaluate(code)));
  return true;
}

const CONSOLES = {
  espruino: {
    example: 'lcd = require("nematic/char").connect({ rs: B0, e: B1, data: [C4, C5, C6, C7] })',
    prompt: ">",
    promptForMore: ":",
    enter: enterJavaScript,
    describe: (error: unknown) => `Uncaught ${formatText(error)}`,
  },
  nodemcu: {
    example: 'lcd = require("nematic.char").connect{ rs = 23, e = 22, data = { 16, 17, 18, 19 } }',
    prompt: "> ",
    promptForMore: ">> ",
    enter: enterLua,
    describe: (error: unknown) => `Lua error: ${(error as Error).message}`,
  },
};

function printProblems(sim: Simulation): void {
  printViolations(sim.violations, sim.bench.world.referee.counts);
  sim.clearViolations();
  for (const error of sim.errors.splice(0)) console.log(error);
}

/** Returns false if the code needs more lines. */
function run(sim: Simulation, code: string, target: TargetFlag["target"]): boolean {
  const { enter, describe } = CONSOLES[target];
  try {
    if (!enter(sim, code)) return false;
  } catch (error) {
    console.log(describe(error));
  }
  if (sim.isStopped) {
    sim.errors.length = 0;
    sim.faults.resetProcessor();
    console.log("The board has been reset.");
  }
  printScreens(sim.screens);
  printProblems(sim);
  return true;
}

/** The board's prompt on a simulated board. At a terminal, board time passes as real time does. */
export async function promptSimulation(attachment: Attachment, target: TargetFlag["target"]): Promise<void> {
  const { example, prompt, promptForMore } = CONSOLES[target];
  const sim = createBoard({ ...attachment, target, onOutput: (line) => console.log(line) });
  const lines = createInterface({ input: process.stdin, output: process.stdout, prompt });
  const clock = process.stdin.isTTY ? setInterval(() => sim.advance(TICK_MS / 1000), TICK_MS) : undefined;
  console.log(`A simulated board. Try: ${example}`);
  let code = "";
  let isOpen = true;
  lines.on("close", () => (isOpen = false));
  lines.prompt();
  for await (const line of lines) {
    code += `${line}\n`;
    if (run(sim, code, target)) code = "";
    lines.setPrompt(code === "" ? prompt : promptForMore);
    if (isOpen) lines.prompt();
  }
  clearInterval(clock);
  console.log();
}
