import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { packageRoot } from "../build/library";
import { InputError } from "../common/input-error";
import { SetupError } from "../sim/setup-error";
import { addBuild } from "./build";
import { addInstall } from "./install";
import { addRepl } from "./repl";
import { addReplay } from "./replay";
import { addSim } from "./sim";
import { BAD_USAGE } from "./status";
import { addUnlock } from "./unlock";
import { addUpload } from "./upload";
import { addWiring } from "./wiring";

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
for (const add of [addBuild, addSim, addReplay, addUpload, addInstall, addRepl, addUnlock, addWiring]) add(program);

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
