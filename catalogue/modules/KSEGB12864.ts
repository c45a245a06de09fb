import { DATA } from "../../common/line-names";
import { kseBacklight, kseGraphic } from "../makers/kse";
import type { Module } from "../module";

export const KSEGB12864: Module = {
  name: "KSEGB12864",
  kind: "graphic",
  bus: {
    cycle: 1000,
    high: 450,
    readHigh: 450,
    low: 450,
    addressSetup: 140,
    addressHold: 10,
    dataSetup: 200,
    dataHold: 10,
    readDelay: 320,
    readHold: 20,
  },
  dimensions: { outline: [75, 52.6], view: [60, 32.5], dot: [0.39, 0.39], pitch: [0.43, 0.43] },
  pinout: ["vdd", "vss", "v0", ...DATA, "cs1", "cs2", "rst", "rw", "rs", "e", "vee", "a", "k"],
  supply: { min: 4.8, max: 5.2 },
  inputHigh: (vdd) => [0.7 * vdd],
  contrast: [
    { celsius: -20, typical: 11, range: [10.8, 11.2] },
    { celsius: 25, typical: 9, range: [8.8, 9.2] },
    { celsius: 70, typical: 8.2, range: [8, 8.4] },
  ],
  decode: (code) => kseGraphic(code, "08"),
  rateBacklight: (backlight) => kseBacklight(backlight, 45, ["white"]),
  doubts: ["The datasheet does not give the selects' polarity. If the halves are swapped, add csActiveLow: true."],
};
