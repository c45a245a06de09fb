import type { Command } from "commander";
import { checkNotInput, writeOutput } from "./output-file";
import { addProgramFlags, type ProgramFlags } from "./program-flags";

export function addBuild(program: Command): void {
  addProgramFlags(program.command("build"))
    .description("make one self-contained program for the board")
    .argument("<app>", "a .ts or .js file")
    .option("-o, --output <file>", "where it goes (default: standard output)")
    .addHelpText("after", "\nExample:\n  nematic build hello.ts -o hello.board.js")
    .action(async (app: string, flags: ProgramFlags & { output?: string }) => {
      checkNotInput(flags.output, app);
      const { buildProgram } = await import("../build/program");
      const { code } = await buildProgram(app, flags);
      if (flags.output === undefined) return void process.stdout.write(code);
      writeOutput(flags.output, code);
      console.log(`${flags.output}: ${code.length} bytes`);
    });
}
