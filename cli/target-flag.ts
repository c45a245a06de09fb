import { Option, type Command } from "commander";

export interface TargetFlag {
  target: "espruino" | "nodemcu";
}

export function addTargetFlag(command: Command): Command {
  return command.addOption(
    new Option("--target <runtime>", "what the board runs").choices(["espruino", "nodemcu"]).default("espruino"),
  );
}
