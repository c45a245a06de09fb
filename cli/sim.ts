import { Option, type Command } from "commander";
import { InputError } from "../common/input-error";
import { planInputs } from "../sim/input-script";
import { simulate, type Simulation } from "../sim/node";
import { addDisplayFlags, attachmentOf, parseNumber, type DisplayFlags } from "./display-flags";
import { acceptFull } from "./full-flag";
import { addInputFlag, type InputFlag } from "./input-flag";
import { checkNotInput } from "./output-file";
import { addPictureFlag, writePicture, type PictureFlags } from "./picture";
import { warn } from "./progress";
import { describeScreens, printScreens, printViolations } from "./report";
import { parsePort, serve } from "./serve";
import { CLEAN, FAULTY } from "./status";
import { addTargetFlag, type TargetFlag } from "./target-flag";
import { recordingVcd } from "./vcd-file";

interface Flags extends DisplayFlags, InputFlag, PictureFlags, TargetFlag {
  for?: number;
  pinCost?: number;
  date?: string;
  vcd?: string;
  json?: boolean;
  web?: boolean;
  listen?: number;
}

const USUAL_SECONDS = 10;
const BUSY_LOOP = "The program was stopped while still running: it never returned, and seems to be in an endless loop";

function run(sim: Simulation, { for: seconds, input = [] }: Flags): void {
  const inputsEndNs = planInputs(sim.bench, input);
  if (seconds !== undefined) sim.advance(seconds);
  else sim.runUntil(Math.max(USUAL_SECONDS * 1e9, inputsEndNs + 1e9));
  // A loop that keeps the board at work is a fair way to fill the time that the user asked for.
  if (sim.wasCutOff && seconds === undefined) sim.errors.push(BUSY_LOOP);
  else if (sim.wasCutOff) console.error(BUSY_LOOP);
}

function report(sim: Simulation, isJson: boolean | undefined): void {
  const { errors, notes, output, time, violations } = sim;
  if (sim.bench.conflict) throw sim.bench.conflict;
  // Without a display or an error to explain that, `screen` throws the reason.
  const screens = errors.length > 0 || sim.screens.length > 1 ? sim.screens : [sim.screen];
  const { counts } = sim.bench.world.referee;
  if (isJson)
    console.log(JSON.stringify({ ...describeScreens(screens), violations, counts, errors, notes, output, time }));
  else {
    printScreens(screens);
    printViolations(violations, counts);
    const rest = sim.isIdle ? "" : " Timers are still running; --for sets the time.";
    console.log(
      `${violations.length === 0 ? "No violations in" : "Ran for"} ${time.toFixed(3)} s of board time.${rest}`,
    );
  }
  for (const note of notes) console.error(`Note: ${note}`);
  for (const error of new Set(errors)) console.error(error);
  process.exitCode = errors.length + violations.length > 0 ? FAULTY : CLEAN;
}

export function addSim(program: Command): void {
  addDisplayFlags(
    addInputFlag(addPictureFlag(addTargetFlag(acceptFull(program.command("sim"))))),
    "the wiring, such as rs=B0,e=B1,d4=C4,...; also gnd, vcc or float",
  )
    .description("run a program against a simulated display, which its connect call describes")
    .argument("<app>", "a .ts or .js file, or for NodeMCU a .lua file")
    .option("--for <seconds>", `board time to run for (default: until idle, ${USUAL_SECONDS} at most)`, parseNumber)
    .option("--date <iso>", "what Espruino's clock reads at power-on, such as 2025-06-30T14:05:00Z (default: 1970)")
    .option("--pin-cost <microseconds>", "what one pin call takes (default: 100, or 10 on NodeMCU)", parseNumber)
    .option("--vcd <file>", "write the bus, for PulseView, GTKWave or nematic replay")
    .option("--json", "print the result as one JSON object")
    .addOption(
      new Option("--web", "show it live in a browser, and reload on save").conflicts(["for", "json", "png", "vcd"]),
    )
    .option("--listen <port>", "the port for --web (default: a free one)", parsePort)
    .addHelpText("after", "\nExample:\n  nematic sim hello.ts --oscillator 190 --for 2")
    .action(async (app: string, flags: Flags) => {
      const options = { ...attachmentOf(flags), pinCallUs: flags.pinCost, date: flags.date };
      if (flags.web && flags.target === "nodemcu")
        throw new InputError("--web runs only Espruino programs, not --target nodemcu");
      if (flags.web) return serve(app, options, flags.module, flags.listen);
      if (flags.listen !== undefined) throw new InputError("--listen needs --web");
      checkNotInput(flags.png, app);
      const sim = await simulate(app, {
        ...options,
        target: flags.target,
        onWarning: warn,
        onOutput: flags.json ? undefined : (line) => console.log(line),
      });
      checkNotInput(flags.vcd, app);
      recordingVcd(flags.vcd, sim.bench, () => run(sim, flags));
      report(sim, flags.json);
      await writePicture(sim.screens, flags);
    });
}
