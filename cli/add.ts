import { join, resolve } from "node:path";
import type { Command } from "commander";
import { isSource, MODULES_FOLDER, USUAL_SOURCE } from "../build/stock/find";
import { createFile } from "./output-file";
import { warn } from "./progress";

async function add(names: string[], { from }: { from: string }): Promise<void> {
  const { fetchModules } = await import("../build/stock/fetch");
  const { added, kept, warnings } = await fetchModules(names, from, MODULES_FOLDER);
  for (const [name, bytes] of added) {
    const file = join(MODULES_FOLDER, `${name}.js`);
    createFile(file, bytes);
    console.log(`Added ${file}.`);
    if (isSource(name, resolve("program.js")))
      warn(`require("${name}") gives the npm package of that name, and not ${file}`);
  }
  for (const name of kept) console.log(`${name} is in ${MODULES_FOLDER} already. To get it again, delete it first.`);
  warnings.forEach(warn);
}

export function addAdd(program: Command): void {
  program
    .command("add")
    .description(`download Espruino's stock modules, and those that they need, into ./${MODULES_FOLDER}`)
    .argument("<names...>", "the modules, as a program requires them")
    .option("--from <place>", "a URL or a folder to take them from", USUAL_SOURCE)
    .addHelpText("after", "\nExample:\n  nematic add DS18B20")
    .action(add);
}
