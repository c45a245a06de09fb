import { kseBacklight, kseCharacter } from "../makers/kse";
import { CHARACTER_BUS, type Module } from "../module";

export const KSECB1602: Module = {
  name: "KSECB1602",
  kind: "character",
  rom: "cyrillic",
  execution: { clear: 1520, instruction: 37, data: 37, needsMargin: false },
  bus: {
    cycle: 1200,
    high: 460,
    readHigh: 480,
    low: 0,
    addressSetup: 0,
    addressHold: 10,
    dataSetup: 80,
    dataHold: 10,
    readDelay: 320,
    readHold: 10,
  },
  // The dots are derived from its 2.95 x 5.55 character, with the usual 0.05 between them.
  dimensions: { outline: [84, 44], view: [64.5, 15.9], dot: [0.55, 0.65], pitch: [0.6, 0.7], cellPitch: [3.55, 5.95] },
  pinout: ["vss", "vdd", "v0", ...CHARACTER_BUS, "a", "k"],
  supply: { min: 4.8, max: 5.2 },
  inputHigh: () => [],
  contrast: [{ typical: 4.7, range: [4.5, 4.9] }],
  decode: (code) => kseCharacter(code, "03"),
  rateBacklight: (backlight) => kseBacklight(backlight, 15, ["yellow-green", "white"]),
  doubts: ["The datasheet gives no input levels. LT1602F's, for the same controller, puts a high at 2.2 V."],
};
