import type { Command } from "commander";
import type { Board } from "../board/board";
import { stamped } from "../board/sent-programs";
import { findFaults, LUA_PLACE, type Sent } from "../board/source-places";
import type { Program } from "../build/program";
import { describeMissing, type Need } from "../build/stock/missing";
import { watchProgram } from "../build/watch";
import { describeFault, QUIET_MS, REPORT_MS } from "./board-errors";
import { buildForUpload } from "./build-for-target";
import { addPortFlags, withBoard, type PortFlags } from "./port-flags";
import { acceptFull } from "./full-flag";
import { reporter, warn } from "./progress";
import { CLEAN, FAULTY } from "./status";

interface Flags extends PortFlags {
  ram?: boolean;
  watch?: boolean;
}

function describeLockOut({ ram }: Flags): string {
  const wayBack = ram
    ? "A reset ends it."
    : "It is stored, and runs at each power-on. To get in, the next command resets the board or asks you to press reset.";
  return `The program does not return to the prompt, so it locks nematic out. ${wayBack}`;
}

async function warnOfLacking(board: Board, needs: Need[]): Promise<void> {
  const lacking = await board.findLacking(needs.map(({ name }) => name));
  for (const need of needs)
    if (lacking.includes(need.name)) warn(describeMissing(need, "and the board does not have it"));
}

async function describeFailure({ terminal }: Board, failure: string, sent: Sent): Promise<string> {
  await terminal.awaitSilence(QUIET_MS, REPORT_MS);
  const [fault] = findFaults(terminal.transcript, sent);
  if (!fault) return failure;
  return LUA_PLACE.test(failure)
    ? failure.replace(LUA_PLACE, describeFault(fault))
    : `${failure} (${describeFault(fault)})`;
}

async function send(program: Program, flags: Flags): Promise<void> {
  const sent = stamped(program.code, program.locate);
  await withBoard(flags, async (board) => {
    await warnOfLacking(board, program.leftToBoard);
    await (flags.ram ? board.runInRam(sent.code, reporter) : board.storeProgram(sent.code, reporter));
    console.log(
      flags.ram
        ? "Verified, and running from RAM until the next reset."
        : "Verified. It runs now, and at each power-on.",
    );
    const { failure, locksOut } = await board.awaitStart();
    if (failure) console.error(`The program stopped: ${await describeFailure(board, failure, sent)}`);
    if (locksOut) console.error(describeLockOut(flags));
    process.exitCode = failure || locksOut ? FAULTY : CLEAN;
  });
}

async function upload(app: string, flags: Flags): Promise<void> {
  const build = (): Promise<Program> => buildForUpload(app, flags);
  if (!flags.watch) return send(await build(), flags);
  const waiting = (): void => console.log("Waiting for a save. Ctrl-C ends.");
  watchProgram(
    app,
    build,
    (program) => send(program, flags).then(waiting),
    ({ message }) => (console.error(`nematic: ${message}`), waiting()),
  );
}

export function addUpload(program: Command): void {
  addPortFlags(acceptFull(program.command("upload")))
    .description("build a program, and store it on a board so that it runs at power-on")
    .argument("<app>", "a .ts or .js file, or for NodeMCU a .lua file")
    .option("--ram", "only run it, and leave the stored program as it is")
    .option("--watch", "send it again each time that it is saved")
    .addHelpText("after", "\nExample:\n  nematic upload hello.ts --port /dev/ttyUSB0 --watch")
    .action(upload);
}
