import type { Command } from "commander";
import { decodePart } from "../catalogue/decode-part";
import { BOARD_NAMES, boardNamed } from "../wiring/boards";
import { checkWiring } from "../wiring/check";
import { planWiring } from "../wiring/plan";
import { wiringSheet } from "../wiring/sheet";
import { parsePins } from "./display-flags";
import { CLEAN, FAULTY } from "./status";

interface Flags {
  board: string;
  pins?: Record<string, string>;
}

const EXAMPLES = `
Examples:
  nematic wiring KSECB1602-YYZ-R03 --board nucleo
  nematic wiring lt1602f --board esp32 --pins rs=22,e=23,d4=26,d5=25,d6=33,d7=32`;

export function addWiring(program: Command): void {
  program
    .command("wiring")
    .description("print how to wire a module to a board, or check your own choice of pins")
    .argument("<part>", "a module's short name, or the part number printed on it")
    .requiredOption("--board <board>", `one of ${BOARD_NAMES}`)
    .option("--pins <list>", "the pins to check, such as rs=B0,e=B1,d4=C4,...", parsePins)
    .addHelpText("after", EXAMPLES)
    .action((part: string, flags: Flags) => {
      const plan = planWiring(decodePart(part), boardNamed(flags.board), flags.pins);
      const warnings = checkWiring(plan);
      console.log(wiringSheet(plan, warnings));
      process.exitCode = flags.pins && warnings.length > 0 ? FAULTY : CLEAN;
    });
}
