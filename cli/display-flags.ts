import { InvalidArgumentError, Option, type Command } from "commander";
import { ANY_CHARACTER_MODULE, WS0010 } from "../catalogue";
import { ADAPTERS, type AdapterName } from "../catalogue/adapters";
import { decodePart } from "../catalogue/decode-part";
import type { RomName } from "../catalogue/part";
import type { Attachment } from "../sim/circuit";
import { ROMS } from "../sim/rom";

export interface DisplayFlags {
  module?: string;
  cols?: number;
  rows?: number;
  linear?: boolean;
  rom?: RomName;
  csActiveLow?: boolean;
  oscillator?: number;
  pins?: Record<string, string>;
  i2c?: number;
  adapter?: AdapterName;
}

export function parseNumber(text: string): number {
  const number = text.trim() === "" ? NaN : Number(text);
  if (number >= 0 && number < Infinity) return number;
  throw new InvalidArgumentError("Expected a number, 0 or more.");
}

export function parsePins(text: string): Record<string, string> {
  const pins: Record<string, string> = {};
  for (const pair of text.split(",")) {
    const [, name, pin] = /^\s*([\w/]+)\s*=\s*(\S.*?)\s*$/.exec(pair) ?? [];
    if (name === undefined) throw new InvalidArgumentError(`Expected LINE=PIN, such as rs=B0, but got "${pair}".`);
    const line = name
      .toLowerCase()
      .replace(/^db/, "d")
      .replace("r/w", "rw")
      .replace(/^(en|e1)$/, "e");
    if (line in pins) throw new InvalidArgumentError(`${line} is given twice.`);
    pins[line] = pin;
  }
  return pins;
}

/** The flags that say what the simulated display is. */
export function addDisplayFlags(command: Command, pinsHelp: string): Command {
  return command
    .option("--module <part>", "the module, by short name or full part number")
    .option("--cols <count>", "a character display's columns", parseNumber)
    .option("--rows <count>", "a character display's rows", parseNumber)
    .option("--linear", "a 16x1 that is one line inside, not two halves")
    .addOption(new Option("--rom <name>", "its character ROM").choices(Object.keys(ROMS)))
    .option("--cs-active-low", "a graphic display whose selects are active low")
    .option("--oscillator <kHz>", "the controller's frequency (default: 270, or 250 if graphic)", parseNumber)
    .option("--pins <list>", pinsHelp, parsePins)
    .option("--i2c <address>", "the display is on an adapter at this address", parseNumber)
    .addOption(new Option("--adapter <name>", "which adapter that is").choices(Object.keys(ADAPTERS)));
}

function moduleOf(text: string | undefined, rom: RomName | undefined): Attachment {
  if (text === undefined || [ANY_CHARACTER_MODULE, WS0010].some(({ name }) => name === text.toUpperCase()))
    return { module: text?.toUpperCase(), rom };
  const part = decodePart(text);
  return { module: part.module, rom: rom ?? (part.isRomInNumber ? part.rom : undefined) };
}

export function attachmentOf({
  module,
  cols,
  rows,
  linear,
  rom,
  csActiveLow,
  oscillator,
  pins,
  i2c,
  adapter,
}: DisplayFlags): Attachment {
  return {
    ...moduleOf(module, rom),
    cols,
    rows,
    split: linear ? false : undefined,
    csActiveLow,
    oscillatorKHz: oscillator,
    pins,
    i2cAddress: i2c,
    adapter,
  };
}
