import { Option, type Command } from "commander";

/** The library is always whole. Scripts that ask for that still run. */
export function acceptFull(command: Command): Command {
  return command.addOption(new Option("--full").hideHelp());
}
