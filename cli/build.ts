import type { Command } from "commander";
import { buildForTarget } from "./build-for-target";
import { checkNotInput, writeOutput } from "./output-file";
import { acceptFull } from "./full-flag";
import { addTargetFlag, type TargetFlag } from "./target-flag";

export function addBuild(program: Command): void {
  addTargetFlag(acceptFull(program.command("build")))
    .description("make one self-contained program for the board")
    .argument("<app>", "a .ts or .js file, or for NodeMCU a .lua file")
    .option("-o, --output <file>", "where it goes (default: standard output)")
    .addHelpText("after", "\nExample:\n  nematic build hello.ts -o hello.board.js")
    .action(async (app: string, flags: TargetFlag & { output?: string }) => {
      checkNotInput(flags.output, app);
      const { code } = await buildForTarget(app, flags);
      if (flags.output === undefined) return void process.stdout.write(code);
      writeOutput(flags.output, code);
      console.log(`${flags.output}: ${Buffer.byteLength(code)} bytes`);
    });
}
