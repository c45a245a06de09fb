import { solder } from "../../emulator/solder";
import { Circuit } from "../../sim/circuit";
import { runBoard } from "../rig/board.js";
import { CASE_SECONDS, linesOf, planInputs, programFor } from "./cases.js";

const [START, END] = ["<case>", "</case>"];
/** The rig types one byte a millisecond, so spaces pass the time. */
const wait = (seconds) => " ".repeat(1000 * seconds);
const RESET = `\x10require("Storage").eraseAll();reset()\n${wait(0.1)}\n`;

/** An uncaught error is followed by its stack, each frame of which quotes a line and points into it. */
const STACK_FRAME = /^ +at .*\n(.*\n *\^\n)?/gm;

function answerIn(text) {
  const lines = linesOf(text.replace(STACK_FRAME, ""));
  const isError = (line) => line.startsWith("Uncaught ");
  return [...lines.filter((line) => !isError(line)), ...lines.filter(isError)];
}

/** Types the cases at one board's console, with a reset before each. That is quicker than a board for each. */
async function answersAtConsole(cases) {
  const typed = (each) =>
    `${RESET}echo(0)\nprint("${START}");${programFor(each)}\n${wait(CASE_SECONDS)}print("${END}")\n`;
  const { output } = await runBoard({ send: cases.map(typed).join(""), linger: 0.1 });
  return output
    .split(`${START}\n`)
    .slice(1)
    .map((text) => answerIn(text.split(END)[0]));
}

/** Inputs count from power-on, so such a case has a board to itself. */
async function answerAtBoot(each) {
  const circuit = new Circuit();
  planInputs(each, circuit);
  const boot = `echo(0);print("${START}");${programFor(each)}`;
  const { output } = await runBoard({ boot, pins: solder(circuit), linger: CASE_SECONDS });
  return answerIn(output.split(START)[1]);
}

export async function answersOfFirmware(cases) {
  if (cases.every(({ inputs }) => inputs.length === 0)) return answersAtConsole(cases);
  const answers = [];
  for (const each of cases) answers.push(await answerAtBoot(each));
  return answers;
}
