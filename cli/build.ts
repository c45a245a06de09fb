import type { Command } from "commander";
import { checkNotInput, writeOutput } from "./output-file";
import { addProgramFlags, type ProgramFlags } from "./program-flags";
import { addTargetFlag, type TargetFlag } from "./target-flag";

async function build(app: string, flags: ProgramFlags & TargetFlag): Promise<string> {
  if (flags.target === "espruino") {
    const { buildProgram } = await import("../build/program");
    return (await buildProgram(app, flags)).code;
  }
  const { buildLuaProgram } = await import("../build/lua/program");
  const { code, warnings } = await buildLuaProgram(app);
  for (const warning of warnings) console.error(`warning: ${warning}`);
  return code;
}

export function addBuild(program: Command): void {
  addTargetFlag(addProgramFlags(program.command("build")))
    .description("make one self-contained program for the board")
    .argument("<app>", "a .ts or .js file, or for NodeMCU a .lua file")
    .option("-o, --output <file>", "where it goes (default: standard output)")
    .addHelpText("after", "\nExample:\n  nematic build hello.ts -o hello.board.js")
    .action(async (app: string, flags: ProgramFlags & TargetFlag & { output?: string }) => {
      checkNotInput(flags.output, app);
      const code = await build(app, flags);
      if (flags.output === undefined) return void process.stdout.write(code);
      writeOutput(flags.output, code);
      console.log(`${flags.output}: ${Buffer.byteLength(code)} bytes`);
    });
}
