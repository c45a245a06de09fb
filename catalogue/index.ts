// What each module's own datasheet says. The drivers share none of it.
import type { CharacterSpec, Module, ModuleSpec } from "./module";
import { BC1602E } from "./modules/BC1602E";
import { KSECB1602 } from "./modules/KSECB1602";
import { KSEGB12864 } from "./modules/KSEGB12864";
import { LCM1602B } from "./modules/LCM1602B";
import { LT1602F } from "./modules/LT1602F";
import type { Part, RomName } from "./part";

export const MODULES: Module[] = [KSECB1602, LT1602F, LCM1602B, BC1602E, KSEGB12864];

/** Stands for a character module that is not named. */
export const ANY_CHARACTER_MODULE: CharacterSpec = {
  name: "HD44780",
  kind: "character",
  rom: "japanese",
  execution: { clear: 1530, instruction: 39, data: 43, needsMargin: true },
  // The worst of the four character modules, and of an HD44780U at 3 V.
  bus: {
    cycle: 1200,
    high: 460,
    readHigh: 480,
    low: 230,
    addressSetup: 60,
    addressHold: 20,
    dataSetup: 195,
    dataHold: 10,
    readDelay: 360,
    readHold: 20,
  },
  // The commonest size.
  dimensions: LT1602F.dimensions,
};

/** An OLED module, as its users report it. Only its start differs here. */
export const WS0010: CharacterSpec = { ...ANY_CHARACTER_MODULE, name: "WS0010", needsZeros: true };

/** Stands for a graphic module that is not named. */
export const ANY_GRAPHIC_MODULE: ModuleSpec = KSEGB12864;

export function findModule(name: string): Module | undefined {
  return MODULES.find((module) => module.name === name);
}

export function moduleOf(part: Part): Module {
  return findModule(part.module)!;
}

export function usualRom(module: ModuleSpec): RomName | undefined {
  return module.kind === "character" ? module.rom : undefined;
}
