import type { Command } from "commander";
import { offeredIn, readLuaModules, readModules, shortName, type Library } from "../build/library";
import { InputError } from "../common/input-error";
import { addPortFlags, withBoard, type PortFlags } from "./port-flags";
import { reporter } from "./progress";

function findModule(word: string, library: Library): string {
  const offered = offeredIn(library);
  const found = offered.find((name) => shortName(name) === shortName(word));
  if (found !== undefined) return found;
  throw new InputError(`there is no module ${word}; the modules are ${offered.map(shortName).join(", ")}`);
}

function count({ length }: string[], noun: string): string {
  return `${length} ${noun}${length === 1 ? "" : "s"}`;
}

async function install(words: string[], flags: PortFlags): Promise<void> {
  const library = flags.target === "nodemcu" ? readLuaModules() : readModules("pretokenised");
  const wanted = words.map((word) => findModule(word, library));
  const { written, removed, leftOut } = await withBoard(flags, (board) =>
    board.installModules(library, wanted, reporter),
  );
  console.log(
    written.length === 0
      ? "The library on the board is up to date."
      : `Installed and verified ${count(written, "file")}.`,
  );
  if (leftOut.length > 0) console.log(`There is no room for all. Left out: ${leftOut.map(shortName).join(", ")}.`);
  if (removed.length > 0) console.log(`Removed ${count(removed, "part")} that nothing needs any more.`);
}

export function addInstall(program: Command): void {
  addPortFlags(program.command("install"))
    .description("put the library on a board, for require at its prompt and in the Web IDE")
    .argument("[modules...]", "such as char; each brings what it needs (default: all)")
    .addHelpText("after", "\nExample:\n  nematic install char --port /dev/ttyUSB0")
    .action(install);
}
