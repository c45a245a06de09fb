// What an entry of the catalogue holds.
import { DATA, type LineName } from "../common/line-names";
import type { Backlight, Details, RomName } from "./part";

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

export type Size = [width: number, height: number];

/** Millimetres. */
export interface Dimensions {
  outline: Size;
  view: Size;
  dot: Size;
  pitch: Size;
  /** From one character to the next. A graphic module has none. */
  cellPitch?: Size;
}

export interface CharacterSpec {
  kind: "character";
  name: string;
  /** The usual one. A part number may name another. */
  rom: RomName;
  bus: BusTiming;
  dimensions: Dimensions;
  execution: ExecutionTimes;
  /** Once on four data lines it never goes back to eight, and finds its step only by five strobes of 0. */
  needsZeros?: boolean;
}

export interface GraphicSpec {
  kind: "graphic";
  name: string;
  bus: BusTiming;
  dimensions: Dimensions;
}

/** What the simulator needs to stand in for a module. */
export type ModuleSpec = CharacterSpec | GraphicSpec;

export type Terminal = LineName | "vss" | "vdd" | "v0" | "vee" | "a" | "k" | "nc";

/** VDD - V0, in volts. */
interface Contrast {
  celsius?: number;
  typical: number;
  range?: [number, number];
}

/** The bus, in the order that character modules have it. */
export const CHARACTER_BUS: Terminal[] = ["rs", "rw", "e", ...DATA];

export interface BacklightRating {
  remark?: string;
  /** Undefined when it is not to be wired to the board. With `forwardVolts`, it needs a resistor. */
  led?: { milliamps: number; forwardVolts?: number };
}

/** What it takes to identify a real module and to wire it. */
interface Datasheet {
  /** From pin 1 on. */
  pinout: Terminal[];
  supply: { min: number; max: number };
  /** Each figure that it gives for the least input high, at a supply of `vdd`. */
  inputHigh(vdd: number): number[];
  contrast: Contrast[];
  /** The most that it takes between VDD and V0, which a version with a negative supply could exceed. */
  contrastLimit?: number;
  /** Decodes what follows the module's name in a part number, in capitals and without dashes. */
  decode(code: string): Details;
  /** A module that never has a backlight leaves it out. */
  rateBacklight?(backlight: Backlight | undefined): BacklightRating;
  /** Said beside the supply's range. */
  supplyRemark?: string;
  /** What the datasheet leaves open about every version. */
  doubts?: string[];
}

export type Module = ModuleSpec & Datasheet;
