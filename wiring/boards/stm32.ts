import { data, each, span, type Board } from "./board";

const LED = "also drives an LED on the board";
const BUTTON = "is wired to the board's button";
const withoutPortLetter = (pin: string): string => pin.replace(/^P(?=[A-H]\d)/, "");

const SMALL_STM32 = [...span("A", 0, 15), ...span("B", 0, 10), ...span("B", 12, 15), ...span("C", 13, 15), "H0", "H1"];
const LARGE_STM32 = [...SMALL_STM32, ...span("C", 0, 12), "D2"];
// In their role as oscillator pins these do not take 5 V.
const CRYSTAL = ["C14", "C15", "H0", "H1"];
const tolerant = (pins: string[]): string[] => pins.filter((pin) => !CRYSTAL.includes(pin));

/** What the Pico and the WiFi have in common. */
const SMALL_BOARD_HAZARDS = {
  ...each(["B6", "B7"], "carries the console whenever no computer is on USB, as on a battery or a charger"),
  ...each(["A9", "A11", "A12"], "belongs to the USB port, and is not on the header"),
  ...each(["B2", "B12"], `${LED}, and is not on the header`),
  C13: `${BUTTON}, and is not on the header`,
};

export const PICO: Board = {
  name: "Espruino Pico",
  aliases: ["pico", "espruinopico", "picor13"],
  naming: "The 5 V pin is the one marked VCC, between GND and 3.3.",
  respell: withoutPortLetter,
  pins: SMALL_STM32,
  fiveVoltTolerant: tolerant(SMALL_STM32),
  hazards: {
    ...SMALL_BOARD_HAZARDS,
    ...each(["A13", "A14", "A15"], "is only a debug pad on the underside"),
    ...each(CRYSTAL, "is kept for a crystal, and is not on the header"),
    B0: "goes only to the battery FET's jumper",
  },
  strapping: [],
  remarks: each([...span("A", 0, 4), "A10", "B8", "B9"], 'is in the 0.05" row at the end, which fits no breadboard'),
  fiveVoltPin: "VCC",
  voltsOnUsb: 4.7,
  character: { rs: "B3", e: "B4", ...data("B10", "B13", "B14", "B15") },
  // These are all twelve free pins of the 0.1" rows, so RST is tied high.
  graphic: { rs: "B3", e: "B4", cs1: "B5", cs2: "A8", ...data("A5", "A6", "A7", "B1", "B10", "B13", "B14", "B15") },
};

export const WIFI: Board = {
  name: "Espruino WiFi",
  aliases: ["wifi", "espruinowifi"],
  naming: "The 5 V pin is VUSB, between GND and 3.3. It is wired straight to USB, so never feed it while USB is in.",
  respell: withoutPortLetter,
  pins: SMALL_STM32,
  fiveVoltTolerant: tolerant(SMALL_STM32),
  hazards: {
    ...SMALL_BOARD_HAZARDS,
    ...each(["A2", "A3", "A13", "A14", "A15"], "is wired to the WiFi module, and is not on the header"),
    ...each(CRYSTAL, "is wired to a crystal, and is not on the header"),
  },
  strapping: [],
  remarks: each(["A8", "A10"], "is one of the two extra holes, outside the rows"),
  fiveVoltPin: "VUSB",
  character: { rs: "B3", e: "B4", ...data("B10", "B13", "B14", "B15") },
  graphic: {
    ...{ rs: "B3", e: "B4", cs1: "B8", cs2: "B9", rst: "B0" },
    ...data("A5", "A6", "A7", "B1", "B10", "B13", "B14", "B15"),
  },
};

export const NUCLEO: Board = {
  name: "Nucleo-F401RE",
  aliases: ["nucleo", "nucleof401re", "nucleof401", "stm32nucleo", "stm32f401re", "f401re"],
  naming: "B0 is the chip's PB0, on the long morpho headers. The Arduino labels are other names.",
  respell: withoutPortLetter,
  pins: LARGE_STM32,
  fiveVoltTolerant: tolerant(LARGE_STM32),
  hazards: {
    ...each(["A2", "A3"], "carries the console, and so every upload"),
    ...each(["A13", "A14"], "carries SWD from the ST-LINK, which flashes the board"),
    ...each(CRYSTAL, "is kept for a crystal or the ST-LINK's clock"),
    A5: LED,
    C13: BUTTON,
  },
  strapping: [],
  remarks: { D2: "is the chip's PD2, not the Arduino header's D2, which is A10" },
  fiveVoltPin: "5V",
  character: { rs: "B0", e: "B1", ...data(...span("C", 4, 7)) },
  graphic: { rs: "B0", e: "B1", cs1: "B4", cs2: "B5", rst: "B6", ...data(...span("C", 0, 7)) },
};
