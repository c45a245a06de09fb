import type { Command } from "commander";
import { runInRam, storeProgram } from "../build/board/upload";
import { watchProgram } from "../build/watch";
import { addPortFlags, withBoard, type PortFlags } from "./port-flags";
import { addProgramFlags, type ProgramFlags } from "./program-flags";
import { startProgress } from "./progress";
import { CLEAN, FAULTY } from "./status";

interface Flags extends PortFlags, ProgramFlags {
  ram?: boolean;
  watch?: boolean;
}

/** How long to listen to the program as it starts. */
const START_MS = 1500;

async function send(code: string, flags: Flags): Promise<void> {
  await withBoard(flags, async (board) => {
    await (flags.ram ? runInRam : storeProgram)(board, code, startProgress(code.length));
    console.log(
      flags.ram
        ? "Verified, and running from RAM until the next reset."
        : "Verified. It runs now, and at each power-on.",
    );
    const failure = await board.terminal.expect(/Uncaught [^\r\n]*(?=[\r\n])/, START_MS);
    if (failure) console.error(`The program stopped: ${failure[0]}`);
    process.exitCode = failure ? FAULTY : CLEAN;
  });
}

async function upload(app: string, flags: Flags): Promise<void> {
  const { buildProgram } = await import("../build/program");
  if (!flags.watch) return send((await buildProgram(app, flags)).code, flags);
  const waiting = (): void => console.log("Waiting for a save. Ctrl-C ends.");
  watchProgram(
    app,
    () => buildProgram(app, flags),
    ({ code }) => send(code, flags).then(waiting),
    ({ message }) => (console.error(`nematic: ${message}`), waiting()),
  );
}

export function addUpload(program: Command): void {
  addPortFlags(addProgramFlags(program.command("upload")))
    .description("build a program, and store it on a board so that it runs at power-on")
    .argument("<app>", "a .ts or .js file")
    .option("--ram", "only run it, and leave the stored program as it is")
    .option("--watch", "send it again each time that it is saved")
    .addHelpText("after", "\nExample:\n  nematic upload hello.ts --port /dev/ttyUSB0 --watch")
    .action(upload);
}
