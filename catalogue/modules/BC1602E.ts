import { bolymin } from "../makers/bolymin";
import { CHARACTER_BUS, type BacklightRating, type Module } from "../module";
import type { Backlight } from "../part";

function rateBacklight(backlight: Backlight | undefined): BacklightRating {
  if (!backlight)
    return {
      remark:
        "Leave it open until you know which it is; the full part number tells. An LED array takes 280 mA and an " +
        "edge LED 20 mA, each through a resistor, and an EL panel needs an inverter.",
    };
  const { type, colour } = backlight;
  if (type === "LED array") return { led: { milliamps: 280, forwardVolts: colour === "red" ? 3.9 : 4.2 } };
  if (type === "EL") return { remark: "It needs an inverter for 110 V AC at 400 Hz. Never wire it to the board." };
  if (type === "CCFL") return { remark: "It needs an inverter, for which the datasheet has no figures." };
  if (colour !== "yellow-green") return { led: { milliamps: 20, forwardVolts: 3.2 } };
  return { remark: "The datasheet has no figures for this LED. Ask the seller for its current, and use a resistor." };
}

export const BC1602E: Module = {
  name: "BC1602E",
  kind: "character",
  rom: "european",
  execution: { clear: 1530, instruction: 39, data: 43, needsMargin: false },
  bus: {
    cycle: 500,
    high: 230,
    readHigh: 230,
    low: 0,
    addressSetup: 40,
    addressHold: 10,
    dataSetup: 80,
    dataHold: 10,
    readDelay: 100,
    readHold: 5,
  },
  dimensions: { outline: [122.2, 44], view: [99, 24], dot: [0.92, 1.1], pitch: [0.98, 1.16], cellPitch: [6, 9.66] },
  pinout: ["vss", "vdd", "v0", ...CHARACTER_BUS, "a", "k"],
  supply: { min: 3, max: 5.5 },
  inputHigh: () => [2.2],
  contrast: [
    { celsius: -20, typical: 5 },
    { celsius: 25, typical: 4.2 },
    { celsius: 70, typical: 3.8 },
  ],
  contrastLimit: 5.5,
  decode: bolymin,
  rateBacklight,
};
