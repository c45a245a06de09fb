import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { packageRoot } from "../build/library";
import { InputError } from "../common/input-error";
import { SetupError } from "../sim/setup-error";
import { BAD_USAGE } from "./status";

const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  init: async () => (await import("./init")).addInit,
  add: async () => (await import("./add")).addAdd,
  build: async () => (await import("./build")).addBuild,
  sim: async () => (await import("./sim")).addSim,
  replay: async () => (await import("./replay")).addReplay,
  upload: async () => (await import("./upload")).addUpload,
  install: async () => (await import("./install")).addInstall,
  repl: async () => (await import("./repl")).addRepl,
  unlock: async () => (await import("./unlock")).addUnlock,
  wiring: async () => (await import("./wiring")).addWiring,
};

const { version } = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8"));
const program = new Command("nematic")
  .description("Drives HD44780 and KS0108 displays from Espruino or NodeMCU, and simulates them.")
  .version(version)
  .exitOverride()
  .configureOutput({
    outputError: (text, write) =>
      write(
        `nematic: ${text
          .replace(/^error: /, "")
          .trim()
          .replaceAll("\n", " ")}\n`,
      ),
  })
  .addHelpText("after", "\nExample:\n  nematic sim hello.ts");
// Only the command that is named is loaded, which shortens the wait.
const named = Object.hasOwn(COMMANDS, process.argv[2]) ? [process.argv[2]] : Object.keys(COMMANDS);
for (const name of named) (await COMMANDS[name]())(program);

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  else if (error instanceof InputError || error instanceof SetupError) {
    console.error(`nematic: ${error.message}`);
    process.exitCode = BAD_USAGE;
  } else throw error;
}
