import { InvalidArgumentError, type Command } from "commander";
import { replay, type Replay } from "../sim/capture/replay";
import type { Transfer } from "../sim/controllers/port";
import { withCapture } from "../sim/node/capture-file";
import { describeTransfer } from "../sim/views/instructions";
import { formatDuration } from "../sim/violations";
import { addDisplayFlags, attachmentOf, parseNumber, type DisplayFlags } from "./display-flags";
import { checkNotInput } from "./output-file";
import { addPictureFlag, writePicture, type PictureFlags } from "./picture";
import { describeScreens, printScreens, printViolations } from "./report";
import { CLEAN, FAULTY } from "./status";

interface Flags extends DisplayFlags, PictureFlags {
  at?: number;
  last: number;
  json?: boolean;
}

const USUAL_KEPT = 5000;
const MOST_KEPT = 1e6;

function parseKept(text: string): number {
  const count = parseNumber(text);
  if (Number.isInteger(count) && count <= MOST_KEPT) return count;
  throw new InvalidArgumentError(`Expected a whole number, ${MOST_KEPT} at most.`);
}

/** The latest transfers, so that memory does not grow with the capture. */
class Latest {
  count = 0;
  private readonly ring: Transfer[] = [];

  constructor(private readonly size: number) {}

  add(transfer: Transfer): void {
    if (this.size > 0) this.ring[this.count % this.size] = transfer;
    this.count++;
  }

  get transfers(): Transfer[] {
    const oldest = this.count % (this.size || 1);
    return [...this.ring.slice(oldest), ...this.ring.slice(0, oldest)];
  }
}

function printJson({ screen, ...result }: Replay, { transfers, count }: Latest): void {
  const instructions = transfers.map((transfer) => {
    const { ns, ...rest } = transfer;
    return { time: ns / 1e9, ...rest, text: describeTransfer(transfer, screen.display.spec.kind) };
  });
  console.log(JSON.stringify({ ...describeScreens([screen]), ...result, instructions, instructionCount: count }));
}

function printInstructions({ screen: { display } }: Replay, { transfers, count }: Latest): void {
  const lines = transfers.map((transfer) => {
    const chip = display.controllers.length > 1 ? `chip ${transfer.controller + 1}  ` : "";
    return `${(transfer.ns / 1e9).toFixed(6).padStart(12)} s  ${chip}${describeTransfer(transfer, display.spec.kind)}`;
  });
  if (count > lines.length) lines.push(`These are the last ${lines.length} of ${count} bytes; --last sets how many.`);
  if (lines.length > 0) console.log(lines.join("\n"));
}

function printUnknown({ unknown, screen }: Replay): void {
  if (unknown.length === 0) return;
  const count = unknown.join("").replaceAll(".", "").length;
  if (screen.display.spec.kind === "graphic")
    return console.log(`The capture does not tell what ${count} of the dots show; --json marks them.`);
  console.log(
    ["The capture does not tell what the cells marked ? show:", ...unknown.map((row) => `  |${row}|`)].join("\n"),
  );
}

function printText(result: Replay, latest: Latest): void {
  const { screen, violations, counts, warnings, unjudged, assumptions, resolutionNs, time } = result;
  printInstructions(result, latest);
  printScreens([screen]);
  printUnknown(result);
  if (assumptions.length > 0) console.log(["Assumed:", ...assumptions].join("\n  "));
  for (const { time, message } of warnings) console.log(`Warning at ${formatDuration(time * 1e9)}: ${message}`);
  printViolations(violations, counts);
  if (unjudged.length > 0)
    console.log(
      `Could not judge from this capture, with a sample every ${formatDuration(resolutionNs)}: ${unjudged.join(", ")}.`,
    );
  console.log(`${violations.length === 0 ? "No violations found in" : "Replayed"} ${time.toFixed(3)} s of capture.`);
}

export function addReplay(program: Command): void {
  const command = addDisplayFlags(
    addPictureFlag(program.command("replay")),
    "the channel of each line, such as rs=CH0,e=CH1,... or sda=CH0,scl=CH1; also gnd, vcc or float",
  )
    .description("play a logic analyser's capture into a simulated display")
    .argument("<capture>", "a VCD or a sigrok .sr file")
    .option("--at <seconds>", "stop at this moment of the capture", parseNumber)
    .option("--last <count>", "how many of the decoded bytes to list", parseKept, USUAL_KEPT)
    .option("--json", "print the result as one JSON object")
    .addHelpText("after", "\nExample:\n  nematic replay bus.sr --cols 20 --rows 4 --at 1.5")
    .action(async (path: string, flags: Flags) => {
      checkNotInput(flags.png, path);
      const latest = new Latest(flags.last);
      const options = { ...attachmentOf(flags), pins: flags.pins, at: flags.at };
      const result = await withCapture(path, (capture) =>
        replay(capture, { ...options, onTransfer: (transfer) => latest.add(transfer) }),
      );
      await writePicture([result.screen], flags);
      (flags.json ? printJson : printText)(result, latest);
      process.exitCode = result.violations.length > 0 ? FAULTY : CLEAN;
    });
  command.options.find(({ long }) => long === "--oscillator")!.description =
    "the controller's frequency (default: the fastest legal one)";
}
