// What each board's pins are for, under Espruino's names.
import { InputError } from "../build/input-error";
import type { LineName } from "../sim/lines";

/** The board's pin for each line that is wired to one. */
export type Assignment = Partial<Record<LineName, string>>;

export interface Board {
  name: string;
  /** In lower case, without punctuation. The first is the one to suggest. */
  aliases: string[];
  /** How to find a pin on the board. */
  naming: string;
  /** Turns another spelling, in upper case, into Espruino's. */
  respell(pin: string): string;
  pins: string[];
  fiveVoltTolerant: string[];
  /** Why not to use a pin. Each completes "The pin ...". */
  hazards: Record<string, string>;
  /** Pins whose level at reset picks how the chip boots. */
  strapping: string[];
  /** What to know about a pin that can be used. */
  remarks: Record<string, string>;
  /** Pins on which Espruino gives a steady voltage in place of PWM. */
  dacOnly?: string[];
  fiveVoltPin: string;
  /** What that pin gives on USB power, where it is known to be less than 5 V. */
  voltsOnUsb?: number;
  character: Assignment;
  graphic: Assignment;
}

function span(port: string, first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => port + (first + index));
}

function each(pins: string[], text: string): Record<string, string> {
  return Object.fromEntries(pins.map((pin) => [pin, text]));
}

/** The last of `pins` is DB7. */
function data(...pins: string[]): Assignment {
  return Object.fromEntries(pins.map((pin, index) => [`d${index + 8 - pins.length}`, pin]));
}

const LED = "also drives an LED on the board";
const BUTTON = "is wired to the board's button";
const withoutPortLetter = (pin: string): string => pin.replace(/^P(?=[A-H]\d)/, "");

const ESP32: Board = {
  name: "ESP32 DevKit",
  aliases: ["esp32", "esp32devkit", "esp32devkitc", "esp32devkitv1", "devkit", "devkitc", "esp32wroom", "esp32wroom32"],
  naming: "D23 is GPIO 23, which the board may mark as 23, IO23 or G23.",
  respell: (pin) => pin.replace(/^(GPIO|IO|G)?(?=\d)/, "D"),
  pins: [...span("D", 0, 19), ...span("D", 21, 23), ...span("D", 25, 27), ...span("D", 32, 39)],
  fiveVoltTolerant: [],
  hazards: {
    ...each(span("D", 6, 11), "is wired to the flash chip, so using it crashes the board"),
    ...each(span("D", 34, 39), "is input-only"),
    ...each(["D37", "D38"], "is input-only, and is not on the header"),
    ...each(["D1", "D3"], "carries the console, and so every upload"),
    D0: "is a strapping pin and the BOOT button: low at reset, it starts the bootloader in place of Espruino",
    D2: "is a strapping pin: high at reset, it keeps the board from being flashed",
    D5: "is a strapping pin, which the chip reads at reset",
    D12: "is a strapping pin: high at reset, it sets the flash to 1.8 V and the board does not boot",
    D15: "is a strapping pin, which the chip reads at reset",
  },
  strapping: ["D0", "D2", "D5", "D12", "D15"],
  remarks: each(["D16", "D17"], "is free on a WROOM module, but belongs to the PSRAM on a WROVER"),
  dacOnly: ["D25", "D26"],
  fiveVoltPin: "5V",
  // Espruino pulls D22 and others up as it starts, but not D23, so E stays quiet there.
  character: { rs: "D22", e: "D23", ...data("D26", "D25", "D33", "D32") },
  graphic: {
    ...{ rs: "D22", e: "D23", cs1: "D18", cs2: "D19", rst: "D21" },
    ...data("D4", "D13", "D14", "D27", "D26", "D25", "D33", "D32"),
  },
};

const SMALL_STM32 = [...span("A", 0, 15), ...span("B", 0, 10), ...span("B", 12, 15), ...span("C", 13, 15), "H0", "H1"];
const LARGE_STM32 = [...SMALL_STM32, ...span("C", 0, 12), "D2"];
// In their role as oscillator pins these do not take 5 V.
const CRYSTAL = ["C14", "C15", "H0", "H1"];
const tolerant = (pins: string[]): string[] => pins.filter((pin) => !CRYSTAL.includes(pin));

const PICO: Board = {
  name: "Espruino Pico",
  aliases: ["pico", "espruinopico", "picor13"],
  naming: "The 5 V pin is the one marked VCC, between GND and 3.3.",
  respell: withoutPortLetter,
  pins: SMALL_STM32,
  fiveVoltTolerant: tolerant(SMALL_STM32),
  hazards: {
    ...each(["B6", "B7"], "carries the console whenever no computer is on USB, as on a battery or a charger"),
    ...each(["A9", "A11", "A12"], "belongs to the USB port, and is not on the header"),
    ...each(["A13", "A14", "A15"], "is only a debug pad on the underside"),
    ...each(["B2", "B12"], `${LED}, and is not on the header`),
    ...each(CRYSTAL, "is kept for a crystal, and is not on the header"),
    B0: "goes only to the battery FET's jumper",
    C13: `${BUTTON}, and is not on the header`,
  },
  strapping: [],
  remarks: each([...span("A", 0, 4), "A10", "B8", "B9"], 'is in the 0.05" row at the end, which fits no breadboard'),
  fiveVoltPin: "VCC",
  voltsOnUsb: 4.7,
  character: { rs: "B3", e: "B4", ...data("B10", "B13", "B14", "B15") },
  // These are all twelve free pins of the 0.1" rows, so RST is tied high.
  graphic: { rs: "B3", e: "B4", cs1: "B5", cs2: "A8", ...data("A5", "A6", "A7", "B1", "B10", "B13", "B14", "B15") },
};

const NUCLEO: Board = {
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

const BOARDS = [ESP32, PICO, NUCLEO];
export const BOARD_NAMES = BOARDS.map(({ aliases }) => aliases[0]).join(", ");

export function boardNamed(name: string): Board {
  const alias = name.toLowerCase().replace(/[^a-z0-9]/g, "");
  const board = BOARDS.find(({ aliases }) => aliases.includes(alias));
  if (board) return board;
  throw new InputError(`there is no board ${JSON.stringify(name)}; the boards are ${BOARD_NAMES}`);
}
