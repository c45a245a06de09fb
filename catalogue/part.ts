// What a part number can say about one version of a module.
export type RomName = "japanese" | "cyrillic" | "european" | "a02" | "hebrew";

export interface Glass {
  type: "STN" | "FSTN" | "TN" | "colour STN";
  colour?: "blue" | "grey" | "yellow-green";
  /** Light dots on a dark ground. */
  isNegative?: boolean;
}

export interface Backlight {
  type: "none" | "LED" | "LED array" | "edge LED" | "EL" | "CCFL";
  colour?: "amber" | "blue" | "green" | "red" | "white" | "yellow-green";
}

/** What neither the number nor the datasheet gives is undefined. */
export interface Part {
  module: string;
  /** The module's usual one, unless `isRomInNumber`. A graphic module has none. */
  rom?: RomName;
  isRomInNumber?: boolean;
  glass?: Glass;
  backlight?: Backlight;
  /** The operating range, in °C. */
  temperature?: { min: number; max: number };
  isThreeVolt?: boolean;
  hasNegativeSupply?: boolean;
  /** What the datasheet leaves open about this number. */
  doubts: string[];
}

export type Details = Omit<Part, "module">;
