// KSE's part numbers and backlights.
import type { BacklightRating } from "../module";
import type { Backlight, Details, Glass, RomName } from "../part";
import { checkSerial, lookUp, WIDE } from "./numbering";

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

function kseLetters([glass, backlight, polariser]: string): Details {
  return {
    glass: lookUp(KSE_GLASS, glass, "glass"),
    backlight: lookUp(KSE_BACKLIGHTS, backlight, "backlight"),
    temperature: lookUp(KSE_TEMPERATURES, polariser, "polariser") ?? WIDE,
    doubts: [],
  };
}

export function kseCharacter(code: string, serial: string): Details {
  const details = { ...kseLetters(code), rom: lookUp(KSE_ROMS, code[3], "ROM") };
  checkSerial(code.slice(4), serial);
  if (code[3] === "T") details.doubts.push("The datasheet has no table for ROM T, English/Russian. R's is assumed.");
  return details;
}

export function kseGraphic(code: string, serial: string): Details {
  const details = kseLetters(code);
  checkSerial(code.slice(3).replace(/V$/, ""), serial);
  if (code.endsWith("V")) return { ...details, hasNegativeSupply: true };
  const doubt =
    "The pin table has -9 V on pin 18, but the numbering lists that supply under a final V. Measure pin 18.";
  return { ...details, doubts: [doubt] };
}

export function kseBacklight(
  backlight: Backlight | undefined,
  milliamps: number,
  ratedColours: string[],
): BacklightRating {
  const isRated = ratedColours.includes(backlight?.colour ?? "");
  const gap = ` The datasheet rates only ${ratedColours.join(" and ")}; with another colour, measure the current.`;
  return {
    remark: `It takes ${milliamps} mA at 4.8-5.2 V, with no resistor.${isRated ? "" : gap}`,
    led: { milliamps },
  };
}
