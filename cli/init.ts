import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";
import type { Command } from "commander";
import { packageRoot } from "../build/library";
import { decodePart } from "../catalogue/decode-part";
import { InputError } from "../common/input-error";
import { BOARD_NAMES, boardNamed } from "../wiring/boards";
import { planWiring } from "../wiring/plan";
import { createFile } from "./output-file";
import { PROGRAM_FILE, starterFiles, TEST_FILE } from "./starter";

interface Flags {
  module: string;
  board: string;
}

/** Where the folder cannot import the package yet, this links it, as `npm install` would. */
function linkPackage(folder: string): void {
  const places = createRequire(resolve(folder, PROGRAM_FILE)).resolve.paths("nematic") ?? [];
  if (places.some((place) => existsSync(join(place, "nematic")))) return;
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(packageRoot(), join(folder, "node_modules/nematic"), "junction");
}

function init(folder: string, { module, board }: Flags): void {
  const plan = planWiring(decodePart(module), boardNamed(board));
  // The test is of no use without its program.
  const taken = [PROGRAM_FILE, TEST_FILE].map((name) => join(folder, name)).find((file) => existsSync(file));
  if (taken) throw new InputError(`${taken} exists, and init overwrites nothing; name another folder`);
  for (const [name, text] of Object.entries(starterFiles(plan, relative(folder, packageRoot())))) {
    const file = join(folder, name);
    if (existsSync(file)) console.log(`Kept ${file} as it is.`);
    else {
      createFile(file, text);
      console.log(`Made ${file}.`);
    }
  }
  linkPackage(folder);
  const steps = [
    ...(resolve(folder) === resolve() ? [] : [`cd ${folder}`]),
    "npm install",
    `npx nematic sim ${PROGRAM_FILE}`,
    `node --test ${TEST_FILE}`,
    `npx nematic wiring ${module} --board ${board}`,
    `npx nematic upload ${PROGRAM_FILE}`,
  ];
  console.log(`\nNext:\n${steps.map((step) => `  ${step}`).join("\n")}`);
}

export function addInit(program: Command): void {
  program
    .command("init")
    .description("start a project: a program for your module and board, its tsconfig and a test")
    .argument("[folder]", "where it goes", ".")
    .option("--module <part>", "the module, by short name or full part number", "LT1602F")
    .option("--board <board>", `one of ${BOARD_NAMES}`, "esp32")
    .addHelpText("after", "\nExample:\n  nematic init thermometer --module KSECB1602 --board esp32")
    .action(init);
}
