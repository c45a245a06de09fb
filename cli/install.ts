import type { Command } from "commander";
import { readLuaModules, readModules } from "../build/library";
import { addPortFlags, withBoard, type PortFlags } from "./port-flags";
import { startProgress } from "./progress";

export function addInstall(program: Command): void {
  addPortFlags(program.command("install"))
    .description("put the library on a board, for require at its prompt and in the Web IDE")
    .addHelpText("after", "\nExample:\n  nematic install --port /dev/ttyUSB0")
    .action(async (flags: PortFlags) => {
      const modules = flags.target === "nodemcu" ? readLuaModules() : readModules("espruino");
      const written = await withBoard(flags, (board) => board.installModules(modules, startProgress, console.log));
      console.log(
        written.length === 0
          ? "The library on the board is up to date."
          : `Installed and verified ${written.length} files.`,
      );
    });
}
