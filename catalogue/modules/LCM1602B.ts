import { oneVersion } from "../makers/numbering";
import { CHARACTER_BUS, type Module } from "../module";

export const LCM1602B: Module = {
  name: "LCM1602B",
  kind: "character",
  rom: "japanese",
  execution: { clear: 1520, instruction: 38, data: 38, needsMargin: false },
  bus: {
    cycle: 400,
    high: 150,
    readHigh: 150,
    low: 0,
    addressSetup: 30,
    addressHold: 10,
    dataSetup: 40,
    dataHold: 10,
    readDelay: 100,
    readHold: 20,
  },
  // The character pitch is the BC1602E's, whose viewing area is the same.
  dimensions: { outline: [122, 44], view: [99, 24], dot: [0.88, 1.05], pitch: [0.98, 1.15], cellPitch: [6, 9.66] },
  pinout: ["k", "a", "vss", "vdd", "nc", ...CHARACTER_BUS],
  supply: { min: 3, max: 5.5 },
  inputHigh: (vdd) => [2.2, 0.8 * vdd],
  contrast: [],
  decode: oneVersion("49", { type: "STN", colour: "blue", isNegative: true }, { type: "edge LED", colour: "white" }),
  rateBacklight: () => ({
    remark: "The pin table says 5 V, but the datasheet does not say that the module has a resistor.",
    led: { milliamps: 30, forwardVolts: 3.2 },
  }),
  supplyRemark: "The datasheet heads its DC table with 3.3 V, but its pin table says 5 V.",
};
