// The pins are those of Espruino's board files. Which of them the flash, USB and strapping take is from Espressif's GPIO
// summaries, since the C3's and the S3's board files draw the first ESP32's header.
import { data, each, span, type Board } from "./board";

const FLASH = "is wired to the flash chip, so using it crashes the board";
const STRAPPING = "is a strapping pin, which the chip reads at reset";
const BOOT = "is a strapping pin and the BOOT button: low at reset, it starts the bootloader in place of Espruino";
const USB = "belongs to the chip's own USB port";
const UART = "carries the serial console, and the boot messages at every reset";
const fromGpioNumber = (pin: string): string => pin.replace(/^(GPIO|IO|G)?(?=\d)/, "D");

export const ESP32: Board = {
  name: "ESP32 DevKit",
  aliases: ["esp32", "esp32devkit", "esp32devkitc", "esp32devkitv1", "devkit", "devkitc", "esp32wroom", "esp32wroom32"],
  naming: "D23 is GPIO 23, which the board may mark as 23, IO23 or G23.",
  respell: fromGpioNumber,
  pins: [...span("D", 0, 19), ...span("D", 21, 23), ...span("D", 25, 27), ...span("D", 32, 39)],
  fiveVoltTolerant: [],
  hazards: {
    ...each(span("D", 6, 11), FLASH),
    ...each(span("D", 34, 39), "is input-only"),
    ...each(["D37", "D38"], "is input-only, and is not on the header"),
    ...each(["D1", "D3"], "carries the console, and so every upload"),
    D0: BOOT,
    D2: "is a strapping pin: high at reset, it keeps the board from being flashed",
    D5: STRAPPING,
    D12: "is a strapping pin: high at reset, it sets the flash to 1.8 V and the board does not boot",
    D15: STRAPPING,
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

export const ESP32_C3: Board = {
  name: "ESP32-C3",
  aliases: ["esp32c3", "c3", "esp32c3idf4", "esp32c3supermini", "esp32c3devkitm1"],
  naming: "D10 is GPIO 10, which the board may mark as 10 or IO10. A XIAO's own D numbers are other names.",
  respell: fromGpioNumber,
  pins: span("D", 0, 21),
  fiveVoltTolerant: [],
  hazards: {
    ...each(span("D", 12, 17), FLASH),
    ...each(["D18", "D19"], USB),
    ...each(["D20", "D21"], UART),
    D2: STRAPPING,
    D8: "is a strapping pin: low at reset, it keeps the board from being flashed",
    D9: BOOT,
    D11: "powers the flash chip, and is not on the header",
  },
  strapping: ["D2", "D8", "D9"],
  remarks: {},
  fiveVoltPin: "5V",
  character: { rs: "D3", e: "D10", ...data(...span("D", 4, 7)) },
};

export const ESP32_S3: Board = {
  name: "ESP32-S3",
  aliases: ["esp32s3", "s3", "esp32s3idf4", "esp32s3devkitc", "esp32s3devkitc1"],
  naming: "D17 is GPIO 17, which the board may mark as 17, IO17 or G17.",
  respell: fromGpioNumber,
  pins: [...span("D", 0, 21), ...span("D", 26, 48)],
  fiveVoltTolerant: [],
  hazards: {
    ...each(span("D", 26, 32), FLASH),
    ...each([...span("D", 40, 42), "D47", "D48"], "is beyond D39, the last that Espruino 2v29 can drive"),
    ...each(["D19", "D20"], USB),
    ...each(["D43", "D44"], UART),
    ...each(["D3", "D46"], STRAPPING),
    D0: BOOT,
    D45: "is a strapping pin, which sets the flash's voltage at reset",
  },
  strapping: ["D0", "D3", "D45", "D46"],
  remarks: each(span("D", 33, 37), "belongs to the memory on a module with octal flash or PSRAM"),
  fiveVoltPin: "5V",
  // Espruino pulls D12-D15, D18 and others up as it starts, but not D17, so E stays quiet there.
  character: { rs: "D16", e: "D17", ...data(...span("D", 4, 7)) },
  graphic: {
    ...{ rs: "D16", e: "D17", cs1: "D15", cs2: "D18", rst: "D8" },
    ...data(...span("D", 9, 12), ...span("D", 4, 7)),
  },
};
