import { Option, type Command } from "commander";
import { InputError } from "../common/input-error";
import { planInputs } from "../sim/input-script";
import { simulate, type SimulationOptions } from "../sim/node";
import { addDisplayFlags, attachmentOf, parseNumber, type DisplayFlags } from "./display-flags";
import { acceptFull } from "./full-flag";
import { addInputFlag, type InputFlag } from "./input-flag";
import { checkNotInput } from "./output-file";
import { addPictureFlag, writePicture, type PictureFlags } from "./picture";
import { warn } from "./progress";
import { parsePort, serve } from "./serve";
import { reportRun, screensOf, type Outcome } from "./sim-report";
import { addTargetFlag, type TargetFlag } from "./target-flag";
import { recordingVcd } from "./vcd-file";

interface Flags extends DisplayFlags, InputFlag, PictureFlags, TargetFlag {
  for?: number;
  firmware?: string;
  pinCost?: number;
  date?: string;
  vcd?: string;
  json?: boolean;
  web?: boolean;
  listen?: number;
}

const USUAL_SECONDS = 10;
const BUSY_LOOP = "The program was stopped while still running: it never returned, and seems to be in an endless loop";

/** What the stand-in and real firmware both offer. */
type Run = Outcome & { wasCutOff: boolean; runUntil(ns: number): void | Promise<void> };

function standInOptions(flags: Flags): SimulationOptions {
  return { ...attachmentOf(flags), pinCallUs: flags.pinCost, date: flags.date };
}

async function prepare(app: string, flags: Flags): Promise<Run> {
  const onOutput = flags.json ? undefined : (line: string) => console.log(line);
  if (flags.firmware === undefined)
    return simulate(app, { ...standInOptions(flags), target: flags.target, onWarning: warn, onOutput });
  return (await import("./sim-firmware")).prepareFirmwareRun(app, flags.firmware, attachmentOf(flags), {
    date: flags.date,
    onOutput,
  });
}

async function runToEnd(run: Run, { for: seconds, input = [] }: Flags): Promise<void> {
  const { clock } = run.bench.world;
  const inputsEndNs = planInputs(run.bench, input);
  await run.runUntil(seconds === undefined ? Math.max(USUAL_SECONDS * 1e9, inputsEndNs + 1e9) : seconds * 1e9);
  if (seconds !== undefined) clock.ns = Math.max(clock.ns, seconds * 1e9);
  // A loop that keeps the board at work is a fair way to fill the time that the user asked for.
  if (run.wasCutOff && seconds === undefined) run.errors.push(BUSY_LOOP);
  else if (run.wasCutOff) console.error(BUSY_LOOP);
}

function checkFlags(app: string, flags: Flags): void {
  const { firmware, web, png, vcd } = flags;
  const onlyEspruino = web ? "--web" : firmware === undefined ? undefined : "--firmware";
  if (onlyEspruino && flags.target === "nodemcu")
    throw new InputError(`${onlyEspruino} runs only Espruino programs, not --target nodemcu`);
  if (!web && flags.listen !== undefined) throw new InputError("--listen needs --web");
  for (const input of [app, firmware ?? []].flat()) for (const output of [png, vcd]) checkNotInput(output, input);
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
    .addOption(
      new Option(
        "--firmware <image>",
        "run on real Espruino: its image for the Nucleo-F401RE, in an emulator",
      ).conflicts(["web", "pinCost"]),
    )
    .option("--vcd <file>", "write the bus, for PulseView, GTKWave or nematic replay")
    .option("--json", "print the result as one JSON object")
    .addOption(
      new Option("--web", "show it live in a browser, and reload on save").conflicts(["for", "json", "png", "vcd"]),
    )
    .option("--listen <port>", "the port for --web (default: a free one)", parsePort)
    .addHelpText("after", "\nExample:\n  nematic sim hello.ts --oscillator 190 --for 2")
    .action(async (app: string, flags: Flags) => {
      checkFlags(app, flags);
      if (flags.web)
        return serve(
          app,
          { options: standInOptions(flags), part: flags.module, inputs: flags.input ?? [] },
          flags.listen,
        );
      const run = await prepare(app, flags);
      await recordingVcd(flags.vcd, run.bench, () => runToEnd(run, flags));
      reportRun(run, flags.json);
      await writePicture(screensOf(run), flags);
    });
}
