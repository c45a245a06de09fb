import { oneVersion } from "../makers/numbering";
import { CHARACTER_BUS, type Module } from "../module";

export const LT1602F: Module = {
  name: "LT1602F",
  kind: "character",
  rom: "japanese",
  execution: { clear: 1530, instruction: 39, data: 43, needsMargin: true },
  bus: {
    cycle: 500,
    high: 230,
    readHigh: 230,
    low: 230,
    addressSetup: 40,
    addressHold: 10,
    dataSetup: 80,
    dataHold: 10,
    readDelay: 120,
    readHold: 5,
  },
  // Five of its "0.60 wide" dots would not fit its 2.96 x 5.56 character, so 0.60 is taken as the pitch.
  dimensions: { outline: [80, 36], view: [64, 16], dot: [0.56, 0.66], pitch: [0.6, 0.7], cellPitch: [3.55, 5.94] },
  pinout: ["vss", "vdd", "v0", ...CHARACTER_BUS, "nc", "nc"],
  supply: { min: 4.5, max: 5.5 },
  inputHigh: () => [2.2],
  contrast: [{ celsius: 25, typical: 4.5, range: [4.2, 4.8] }],
  decode: oneVersion("403", { type: "STN", colour: "yellow-green", isNegative: false }, { type: "none" }),
};
