import { ANY_CHARACTER_MODULE, ANY_GRAPHIC_MODULE } from "../../catalogue";
import type { RomName } from "../../catalogue/part";
import { LINE_NAMES, type LineName } from "../../common/line-names";
import type { Surroundings } from "../controllers/port";
import { ROMS } from "../rom";
import { SetupError } from "../setup-error";
import { moduleNamed } from "../specs";
import { CharacterDisplay } from "./character-display";
import type { Display } from "./display";
import { GraphicDisplay } from "./graphic-display";

export interface DisplayOptions {
  /** One of the five, or "HD44780": the Japanese ROM with the worst timing of them all; or "WS0010". */
  module?: string;
  cols?: number;
  rows?: number;
  /** True by default for 16x1. */
  split?: boolean;
  rom?: RomName;
  csActiveLow?: boolean;
  /** The number on the selects that picks each controller, if a decoder reads them. CS1 is bit 0. */
  csCodes?: number[];
  /** How long RST must be low. A microsecond by default. */
  resetMs?: number;
  backlightActiveLow?: boolean;
  /** 270 by default on a character module, and 250 on a graphic one. */
  oscillatorKHz?: number;
}

function build(world: Surroundings, options: DisplayOptions, wired: readonly LineName[]): Display {
  const isWired = LINE_NAMES.map((name) => wired.includes(name));
  const selects = wired.includes("cs3") ? 3 : wired.includes("cs2") ? 2 : wired.includes("cs1") ? 1 : 0;
  const spec = options.module ? moduleNamed(options.module) : selects > 0 ? ANY_GRAPHIC_MODULE : ANY_CHARACTER_MODULE;
  if (spec.kind === "graphic") {
    if (selects === 0) throw new SetupError(`${spec.name} is a graphic module, but nothing is wired to cs1`);
    return new GraphicDisplay(world, isWired, spec, selects, options);
  }
  if (selects > 0) throw new SetupError(`${spec.name} is a character module, and has no cs1`);
  const { cols = 16, rows = 2, rom = spec.rom, split = cols === 16 } = options;
  if (!(rom in ROMS)) throw new SetupError(`there is no ROM "${rom}"; the ROMs are ${Object.keys(ROMS).join(", ")}`);
  return new CharacterDisplay(world, isWired, { ...spec, rom }, { cols, rows, split: split && rows === 1 });
}

export function checkOscillator(kHz: number): number {
  if (kHz >= 1 && kHz <= 10000) return kHz;
  throw new SetupError(`the oscillator must run at 1 to 10000 kHz, not ${kHz}`);
}

/** Makes a module that was powered on at time 0. `wired` names the lines that are connected to something. */
export function createDisplay(world: Surroundings, options: DisplayOptions, wired: readonly LineName[]): Display {
  const display = build(world, options, wired);
  display.isBacklightActiveLow = options.backlightActiveLow === true;
  if (options.oscillatorKHz !== undefined) display.setOscillator(checkOscillator(options.oscillatorKHz));
  return display;
}
