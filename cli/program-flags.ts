import type { Command } from "commander";

export interface ProgramFlags {
  full?: boolean;
}

/** The flags of every command that builds a program. */
export function addProgramFlags(command: Command): Command {
  return command.option("--full", "keep the library's methods and options that the program never names");
}
