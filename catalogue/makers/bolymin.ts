// Bolymin's part numbers.
import type { Backlight, Details, Glass, RomName } from "../part";
import { lookUp, NORMAL, WIDE } from "./numbering";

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

export function bolymin(code: string): Details {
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
