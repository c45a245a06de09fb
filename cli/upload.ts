import type { Command } from "commander";
import { locateFailure } from "../board/nodemcu-upload";
import { watchProgram } from "../build/watch";
import { buildForTarget, type TargetProgram } from "./build-for-target";
import { addPortFlags, withBoard, type PortFlags } from "./port-flags";
import { acceptFull } from "./full-flag";
import { reporter } from "./progress";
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

async function send({ code, locate }: TargetProgram, flags: Flags): Promise<void> {
  await withBoard(flags, async (board) => {
    await (flags.ram ? board.runInRam(code, reporter) : board.storeProgram(code, reporter));
    console.log(
      flags.ram
        ? "Verified, and running from RAM until the next reset."
        : "Verified. It runs now, and at each power-on.",
    );
    const { failure, locksOut } = await board.awaitStart();
    if (failure) console.error(`The program stopped: ${locate ? locateFailure(failure, locate) : failure}`);
    if (locksOut) console.error(describeLockOut(flags));
    process.exitCode = failure || locksOut ? FAULTY : CLEAN;
  });
}

async function upload(app: string, flags: Flags): Promise<void> {
  const build = (): Promise<TargetProgram> => buildForTarget(app, flags, "pretokenised");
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
