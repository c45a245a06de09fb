// What each module's own datasheet says. The drivers share none of it.
import type { RomName } from "./rom";
import { SetupError } from "./setup-error";

/** Nanoseconds. Each is a least time, except `readDelay`, which is how long the data may take to appear. */
export interface BusTiming {
  cycle: number;
  high: number;
  readHigh: number;
  low: number;
  addressSetup: number;
  addressHold: number;
  dataSetup: number;
  dataHold: number;
  readDelay: number;
  readHold: number;
}

/** Microseconds at 270 kHz. */
export interface ExecutionTimes {
  clear: number;
  instruction: number;
  data: number;
  /** Whether half a clock must pass between the fall of the busy flag and the next write. */
  needsMargin: boolean;
}

export interface CharacterSpec {
  kind: "character";
  name: string;
  rom: RomName;
  bus: BusTiming;
  execution: ExecutionTimes;
}

export interface GraphicSpec {
  kind: "graphic";
  name: string;
  bus: BusTiming;
}

export type ModuleSpec = CharacterSpec | GraphicSpec;

// prettier-ignore
const BUS = {
  KSECB1602:  { cycle: 1200, high: 460, readHigh: 480, low: 0,   addressSetup: 0,   addressHold: 10, dataSetup: 80,  dataHold: 10, readDelay: 320, readHold: 10 },
  LT1602F:    { cycle: 500,  high: 230, readHigh: 230, low: 230, addressSetup: 40,  addressHold: 10, dataSetup: 80,  dataHold: 10, readDelay: 120, readHold: 5 },
  LCM1602B:   { cycle: 400,  high: 150, readHigh: 150, low: 0,   addressSetup: 30,  addressHold: 10, dataSetup: 40,  dataHold: 10, readDelay: 100, readHold: 20 },
  BC1602E:    { cycle: 500,  high: 230, readHigh: 230, low: 0,   addressSetup: 40,  addressHold: 10, dataSetup: 80,  dataHold: 10, readDelay: 100, readHold: 5 },
  KSEGB12864: { cycle: 1000, high: 450, readHigh: 450, low: 450, addressSetup: 140, addressHold: 10, dataSetup: 200, dataHold: 10, readDelay: 320, readHold: 20 },
  // The worst of the four character modules, and of an HD44780U at 3 V.
  HD44780:    { cycle: 1200, high: 460, readHigh: 480, low: 230, addressSetup: 60,  addressHold: 20, dataSetup: 195, dataHold: 10, readDelay: 360, readHold: 20 },
};

function character(name: keyof typeof BUS, rom: RomName, times: number[], needsMargin = false): CharacterSpec {
  const [clear, instruction, data] = times;
  return { kind: "character", name, rom, bus: BUS[name], execution: { clear, instruction, data, needsMargin } };
}

/** Stands for a character module that is not named. */
export const ANY_CHARACTER_MODULE = character("HD44780", "japanese", [1530, 39, 43], true);
export const KSEGB12864: GraphicSpec = { kind: "graphic", name: "KSEGB12864", bus: BUS.KSEGB12864 };

export const MODULES: ModuleSpec[] = [
  character("KSECB1602", "cyrillic", [1520, 37, 37]),
  character("LT1602F", "japanese", [1530, 39, 43], true),
  character("LCM1602B", "japanese", [1520, 38, 38]),
  character("BC1602E", "european", [1530, 39, 43]),
  KSEGB12864,
  ANY_CHARACTER_MODULE,
];

export function moduleNamed(name: string): ModuleSpec {
  const spec = MODULES.find((module) => module.name === name);
  if (spec) return spec;
  throw new SetupError(`there is no module "${name}"; the modules are ${MODULES.map(({ name }) => name).join(", ")}`);
}
