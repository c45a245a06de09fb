// Real Espruino, with the simulator's displays on its pins.
import assert from "node:assert/strict";
import { readModules } from "../../build/library";
import { buildProgram } from "../../build/program";
import { parseInput } from "../../cli/input-flag";
import { ProgramRun } from "../../emulator/program-run";
import { solder } from "../../emulator/solder";
import { Bench } from "../../sim/bench";
import { Circuit } from "../../sim/circuit";
import { planInputs } from "../../sim/input-script";
import { Screen } from "../../sim/screen";
import { IS_ESP32, runBoard } from "../rig/board.js";
import { testImage } from "../rig/stm32/board.js";

export const SPEEDS = IS_ESP32 ? [62.5, 125, 250] : [40, 84, 240];
/** What to add to `connect`'s options for each way to the pins. An ESP32 has only the portable one. */
export const PIN_PATHS = IS_ESP32 ? [""] : ["", ", portable: true"];
/** For machine code, for what the simulator copies from that board, and for reads: in QEMU every pin reads as 0. */
export const describeOnStm32 = (...suite) => IS_ESP32 || describe(...suite);
export const itOnStm32 = (...test) => IS_ESP32 || it(...test);

/** A display at its slowest oscillator, and the rig's `pins` option that leads to it. */
export function wireUp(attachment) {
  const circuit = new Circuit();
  const screen = new Screen(circuit.attach({ oscillatorKHz: 190, ...attachment }).display);
  const { referee } = circuit.world;
  const pins = solder(circuit);
  const violations = () => (screen.display.settle(), referee.violations.map(({ message }) => message));
  return { circuit, screen, pins, violations };
}

const plan = (circuit, inputs) =>
  planInputs(
    circuit,
    inputs.flatMap((text) => parseInput(text)),
  );

/**
 * Runs a program's file on the STM32 as `nematic sim --firmware` does. `inputs` are as for --input, `flash` is an
 * earlier run's, for its Storage, and `before(bench)` may plan more, such as a look at the screen. The rest states the display.
 */
export async function runProgram(path, { seconds = 2, inputs = [], flash, date, before, ...stated } = {}) {
  const bench = new Bench({ oscillatorKHz: 190, ...stated });
  const run = new ProgramRun(testImage(), await buildProgram(path, "pretokenised"), bench, { flash, date });
  plan(bench, inputs);
  before?.(bench);
  await run.runUntil(seconds * 1e9);
  const screens = bench.cables.map(({ display }) => (display.settle(), new Screen(display)));
  const violations = bench.world.referee.violations.map(({ message }) => message);
  return { ...run, screens, screen: screens[0], violations };
}

/** Boots, and fails on any error or violation. `inputs` are as for --input, but count from power-on. The rest are the rig's. */
export async function runWith(attachment, { inputs = [], ...options }) {
  const bench = wireUp(attachment);
  plan(bench.circuit, inputs);
  const result = await runBoard({ linger: 2, pins: bench.pins, ...options });
  assert.doesNotMatch(result.output, /Uncaught|ERROR|WARNING/, result.output);
  assert.deepEqual(bench.violations().slice(0, 3), []);
  return { ...bench, ...result };
}

/** The rig's options for running code at power-on with the library installed. The text goes as UTF-8. */
export function fromStorage(code) {
  return { storage: readModules("pretokenised"), boot: Buffer.from(code) };
}

/** What the program printed with `print("=>", JSON.stringify(value))`. */
export function reported(output) {
  return Array.from(output.matchAll(/(?<!")=> (.*?)\r?$/gm), ([, json]) => JSON.parse(json));
}
