import { readFileSync } from "node:fs";
import type { Command } from "commander";
import { unlockImage } from "../board/flash-image";
import { InputError } from "../common/input-error";
import { checkNotInput, writeOutput } from "./output-file";

const HELP = `
First try "nematic upload", which gets past any program that it stored. For other code that locks an ESP32, go through
the chip's own bootloader with esptool. This renames what starts the program, and keeps every file.

Example:
  nematic unlock flash.bin -o unlocked.bin

Before that, copy the flash. After it, run the command that it prints.
  esptool.py --port /dev/ttyUSB0 read_flash 0 0x400000 flash.bin`;

function readImage(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${(error as Error).message}`);
  }
}

function unlock(image: string, { output, all }: { output: string; all?: boolean }): void {
  checkNotInput(output, image);
  const { renamed, address, sectors } = unlockImage(readImage(image), { all });
  writeOutput(output, sectors);
  for (const { from, to } of renamed) console.log(`${from} is kept as ${to}.`);
  console.log(
    `Write that to the board with:\n  esptool.py --port PORT write_flash 0x${address.toString(16)} ${output}`,
  );
}

export function addUnlock(program: Command): void {
  program
    .command("unlock")
    .description("free an ESP32 that a program has locked, by way of a copy of its flash")
    .argument("<image>", "the whole flash, as esptool read it")
    .requiredOption("-o, --output <file>", "where to put the part that has changed")
    .option("--all", "on Espruino, also set aside .boot0 to .boot3 and .bootPowerOn")
    .addHelpText("after", HELP)
    .action(unlock);
}
