import type { Command } from "commander";
import { locateFailure } from "../build/board/nodemcu-upload";
import { watchProgram } from "../build/watch";
import { buildForTarget, type TargetProgram } from "./build-for-target";
import { addPortFlags, withBoard, type PortFlags } from "./port-flags";
import { addProgramFlags, type ProgramFlags } from "./program-flags";
import { startProgress } from "./progress";
import { CLEAN, FAULTY } from "./status";

interface Flags extends PortFlags, ProgramFlags {
  ram?: boolean;
  watch?: boolean;
}

async function send({ code, locate }: TargetProgram, flags: Flags): Promise<void> {
  await withBoard(flags, async (board) => {
    const progress = startProgress(Buffer.byteLength(code));
    await (flags.ram ? board.runInRam(code, progress) : board.storeProgram(code, progress, console.log));
    console.log(
      flags.ram
        ? "Verified, and running from RAM until the next reset."
        : "Verified. It runs now, and at each power-on.",
    );
    const failure = await board.awaitFailure();
    if (failure) console.error(`The program stopped: ${locate ? locateFailure(failure, locate) : failure}`);
    process.exitCode = failure ? FAULTY : CLEAN;
  });
}

async function upload(app: string, flags: Flags): Promise<void> {
  if (!flags.watch) return send(await buildForTarget(app, flags), flags);
  const waiting = (): void => console.log("Waiting for a save. Ctrl-C ends.");
  watchProgram(
    app,
    () => buildForTarget(app, flags),
    (program) => send(program, flags).then(waiting),
    ({ message }) => (console.error(`nematic: ${message}`), waiting()),
  );
}

export function addUpload(program: Command): void {
  addPortFlags(addProgramFlags(program.command("upload")))
    .description("build a program, and store it on a board so that it runs at power-on")
    .argument("<app>", "a .ts or .js file, or for NodeMCU a .lua file")
    .option("--ram", "only run it, and leave the stored program as it is")
    .option("--watch", "send it again each time that it is saved")
    .addHelpText("after", "\nExample:\n  nematic upload hello.ts --port /dev/ttyUSB0 --watch")
    .action(upload);
}
