// Reads the makers' part numbers. It uses nothing from Node.
import { InputError } from "../build/input-error";
import type { RomName } from "../sim/rom";

export type ModuleName = "KSECB1602" | "LT1602F" | "LCM1602B" | "BC1602E" | "KSEGB12864";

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
  module: ModuleName;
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

type Details = Omit<Part, "module">;

export const USUAL_ROMS: Record<ModuleName, RomName | undefined> = {
  KSECB1602: "cyrillic",
  LT1602F: "japanese",
  LCM1602B: "japanese",
  BC1602E: "european",
  KSEGB12864: undefined,
};

const NORMAL = { min: 0, max: 50 };
const WIDE = { min: -20, max: 70 };
/** Stands for any letter, as on the datasheets' covers. */
const ANY = "X";

const KSE_GLASS: Record<string, Glass> = {
  B: { type: "STN", colour: "blue", isNegative: true },
  F: { type: "FSTN", isNegative: false },
  G: { type: "STN", colour: "grey", isNegative: false },
  Y: { type: "STN", colour: "yellow-green", isNegative: false },
};
const KSE_BACKLIGHTS: Record<string, Backlight> = {
  N: { type: "none" },
  A: { type: "LED", colour: "amber" },
  B: { type: "LED", colour: "blue" },
  G: { type: "LED", colour: "green" },
  R: { type: "LED", colour: "red" },
  W: { type: "LED", colour: "white" },
  Y: { type: "LED", colour: "yellow-green" },
};
const KSE_TEMPERATURES = { D: WIDE, E: WIDE, P: WIDE, Q: WIDE, Z: WIDE };
const KSE_ROMS: Record<string, RomName> = { A: "japanese", B: "european", R: "cyrillic", T: "cyrillic", G: "hebrew" };

const BOLYMIN_GLASS: Record<string, Glass> = {
  G: { type: "STN", colour: "grey" },
  Y: { type: "STN", colour: "yellow-green" },
  B: { type: "STN", colour: "blue" },
  C: { type: "colour STN" },
  F: { type: "FSTN" },
  T: { type: "TN" },
};
const BOLYMIN_IS_NEGATIVE = { R: false, P: false, M: false, N: true };
const BOLYMIN_BACKLIGHTS: Record<string, Backlight | undefined> = {
  L: { type: "LED array", colour: "yellow-green" },
  R: { type: "LED array", colour: "red" },
  H: { type: "edge LED", colour: "white" },
  G: { type: "edge LED", colour: "yellow-green" },
  D: { type: "edge LED", colour: "blue" },
  E: { type: "EL", colour: "white" },
  B: { type: "EL", colour: "blue" },
  C: { type: "CCFL", colour: "white" },
  // The datasheet has a version without a backlight, but no letter for it.
  N: undefined,
};
const BOLYMIN_ROMS: Record<string, RomName> = { J: "japanese", E: "european", C: "cyrillic", H: "hebrew" };
const BOLYMIN_TEMPERATURES = { B: NORMAL, T: NORMAL, C: NORMAL, H: WIDE, W: WIDE, U: undefined };

function lookUp<Value>(table: Record<string, Value>, letter: string | undefined, field: string): Value | undefined {
  if (letter === undefined || letter === ANY) return undefined;
  if (letter in table) return table[letter];
  throw new InputError(`"${letter}" is no ${field} letter; the letters are ${Object.keys(table).join(", ")}`);
}

/** Another serial is another circuit board, whose supply pins may be the other way round. */
function checkSerial(serial: string, known: string): void {
  if (serial === "" || serial === known) return;
  throw new InputError(
    `the datasheet covers the version that ends in ${known}, not "${serial}", whose pins may differ`,
  );
}

function kseLetters([glass, backlight, polariser]: string): Details {
  return {
    glass: lookUp(KSE_GLASS, glass, "glass"),
    backlight: lookUp(KSE_BACKLIGHTS, backlight, "backlight"),
    temperature: lookUp(KSE_TEMPERATURES, polariser, "polariser") ?? WIDE,
    doubts: [],
  };
}

function kseCharacter(code: string): Details {
  const details = { ...kseLetters(code), rom: lookUp(KSE_ROMS, code[3], "ROM") };
  checkSerial(code.slice(4), "03");
  if (code[3] === "T") details.doubts.push("The datasheet has no table for ROM T, English/Russian. R's is assumed.");
  return details;
}

function kseGraphic(code: string): Details {
  const details = kseLetters(code);
  checkSerial(code.slice(3).replace(/V$/, ""), "08");
  if (code.endsWith("V")) return { ...details, hasNegativeSupply: true };
  const doubt =
    "The pin table has -9 V on pin 18, but the numbering lists that supply under a final V. Measure pin 18.";
  return { ...details, doubts: [doubt] };
}

function bolymin(code: string): Details {
  const [colour, polarity, backlight, rom, temperature] = code;
  const glass = lookUp(BOLYMIN_GLASS, colour, "glass");
  const isNegative = lookUp(BOLYMIN_IS_NEGATIVE, polarity, "polariser");
  const special = code.slice(5);
  const isExplained = /^[3NCTP]*$/.test(special);
  const isComplete = temperature !== undefined && isExplained;
  const doubts: string[] = [];
  if (backlight === "N") doubts.push("The datasheet has no backlight letter N. It may mean none.");
  if (temperature === "U") doubts.push("The datasheet gives no figures for the ultra wide temperature range.");
  if (!isExplained)
    doubts.push(`The datasheet does not explain the ending ${special}. Ask the seller what it changes.`);
  if (!isComplete) doubts.push("A 3 V version exists, and one with a negative supply on pin 15. This is for neither.");
  return {
    glass: glass && { ...glass, isNegative },
    backlight: lookUp(BOLYMIN_BACKLIGHTS, backlight, "backlight"),
    rom: lookUp(BOLYMIN_ROMS, rom, "ROM"),
    temperature: lookUp(BOLYMIN_TEMPERATURES, temperature, "temperature"),
    isThreeVolt: isComplete ? special.includes("3") : undefined,
    hasNegativeSupply: isComplete ? special.includes("N") : undefined,
    doubts,
  };
}

function oneVersion(serial: string, glass: Glass, backlight: Backlight): (code: string) => Details {
  return (code) => {
    checkSerial(code, serial);
    return { rom: code === serial ? "japanese" : undefined, glass, backlight, temperature: WIDE, doubts: [] };
  };
}

const DECODERS: Record<ModuleName, (code: string) => Details> = {
  KSECB1602: kseCharacter,
  LT1602F: oneVersion("403", KSE_GLASS.Y, { type: "none" }),
  LCM1602B: oneVersion("49", KSE_GLASS.B, { type: "edge LED", colour: "white" }),
  BC1602E: bolymin,
  KSEGB12864: kseGraphic,
};

/** Takes a short name or a full number, in any case, with or without dashes. */
export function decodePart(text: string): Part {
  const number = text.toUpperCase().replace(/[\s_\p{Dash}]/gu, "");
  const names = Object.keys(DECODERS) as ModuleName[];
  const module = names.find((name) => number.startsWith(name));
  if (!module) throw new InputError(`there is no module ${JSON.stringify(text)}; the modules are ${names.join(", ")}`);
  try {
    const details = DECODERS[module](number.slice(module.length));
    return { module, ...details, rom: details.rom ?? USUAL_ROMS[module], isRomInNumber: details.rom !== undefined };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in ${number}, ${error.message}`) : error;
  }
}
