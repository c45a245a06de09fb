// Runs one simulation, as the page asks.
import { lookUp, type Locate } from "../../common/place";
import type { LineName } from "../../common/line-names";
import { formatText, formatValue } from "../../sim/espruino/format";
import type { Faults } from "../../sim/faults";
import { SetupError } from "../../sim/setup-error";
import { Simulation } from "../../sim/simulation";
import { KEPT_LINES, type Build, type FaultName, type Frame, type Line, type Request } from "../messages";
import { memoriesOf } from "./memories";
import { createWorkerRealm } from "./realm";
import { Recorder } from "./recorder";

const FAULTS: Record<FaultName, (faults: Faults, a: LineName, b: LineName) => void> = {
  strayPulse: (faults, a) => faults.strayPulse(a === "e2" ? a : "e"),
  resetGlitch: (faults) => faults.resetGlitch(),
  flipBit: (faults, a) => faults.flipBit(a),
  stickLow: (faults, a) => faults.stick(a, 0),
  stickHigh: (faults, a) => faults.stick(a, 1),
  open: (faults, a) => faults.open(a),
  short: (faults, a, b) => faults.short(a, b),
  swap: (faults, a, b) => faults.swap(a, b),
  mend: (faults) => faults.mend(),
  brownOut: (faults) => faults.brownOut(),
  resetProcessor: (faults) => faults.resetProcessor(),
};
const CUT_OFF = "The program was stopped: it never returned, and seems to be in an endless loop. Reset the processor.";

let sim: Simulation;
let recorder: Recorder;
/** How far the board has run ahead of real time, by finishing a callback. */
let leadSeconds = 0;
let wasCutOff = false;
const lines: Line[] = [];

function say(kind: Line["kind"], text: string): void {
  if (lines.push({ kind, text }) > KEPT_LINES) lines.shift();
}

function start({ library, options, program }: Build): void {
  const locate: Locate = (line, column) => lookUp(program?.places ?? [], line, column);
  sim = new Simulation(
    { createRealm: createWorkerRealm, library, program: program && { code: program.code, locate } },
    { ...options, onOutput: (text) => say("output", text) },
  );
  recorder = new Recorder(sim.bench);
}

function advance(seconds: number): void {
  const until = sim.time - leadSeconds + seconds;
  sim.advance(Math.max(until - sim.time, 0));
  leadSeconds = sim.time - until;
}

function obey(request: Request): void {
  switch (request.type) {
    case "start":
      return start(request.build);
    case "advance":
      return advance(request.seconds);
    case "evaluate":
      return say("output", `=${formatValue(sim.evaluate(request.code))}`);
    case "oscillator":
      return sim.faults.setOscillator(request.kHz);
    case "clearViolations":
      return sim.clearViolations();
    case "fault": {
      const inject = (): void => FAULTS[request.name](sim.faults, ...(request.lines as [LineName, LineName]));
      return request.afterEdges > 0 ? sim.faults.afterEdges(request.afterEdges, inject) : inject();
    }
  }
}

function reportProblems(): void {
  for (const error of sim.errors.splice(0)) say("error", error);
  if (sim.wasCutOff && !wasCutOff) say("error", CUT_OFF);
  wasCutOff = sim.wasCutOff;
  if (sim.bench.conflict) say("error", sim.bench.conflict.message);
  sim.bench.conflict = undefined;
}

function takeFrame(): Frame {
  const { time, violations, screens } = sim;
  const displays = screens.map(({ display }) => display);
  return {
    time,
    screens: screens.map((screen) => {
      const { module, dots, backlight, display } = screen;
      return { module, dots, backlight, text: display.spec.kind === "character" ? screen.rows : undefined };
    }),
    memories: memoriesOf(displays),
    oscillatorKHz: displays[0]?.controllers[0].oscillatorKHz,
    violations,
    counts: sim.bench.world.referee.counts,
    lines: lines.splice(0),
    instructions: recorder.take(),
  };
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    obey(data);
  } catch (error) {
    if (data.type === "start") throw error;
    say("error", error instanceof SetupError ? error.message : `Uncaught ${formatText(error)}`);
  }
  reportProblems();
  postMessage(takeFrame());
});
