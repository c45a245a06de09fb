import type { Command } from "commander";
import { addDisplayFlags, attachmentOf, type DisplayFlags } from "./display-flags";
import { addPortFlags, withBoard, type PortFlags } from "./port-flags";
import { relayConsole } from "./repl-board";
import { promptSimulation } from "./repl-simulated";

export function addRepl(program: Command): void {
  addDisplayFlags(
    addPortFlags(program.command("repl"), "a simulated board"),
    "the simulated wiring, such as rs=B0,e=B1,d4=C4,...",
  )
    .description("open a board's prompt, or that of a simulated one with its display")
    .addHelpText("after", "\nExample:\n  nematic repl --port /dev/ttyUSB0")
    .action(async (flags: PortFlags & DisplayFlags) => {
      if (flags.port === undefined) await promptSimulation(attachmentOf(flags), flags.target);
      else await withBoard(flags, relayConsole, { keepsProgram: true });
    });
}
