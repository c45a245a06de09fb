// Real Espruino firmware on an emulated board: a Nucleo-F401RE, or with NEMATIC_RIG=esp32 an ESP32.
import * as esp32 from "./esp32/board.js";
import * as stm32 from "./stm32/board.js";

export const IS_ESP32 = process.env.NEMATIC_RIG === "esp32";
export const { checkSetUp, runBoard, startBoard } = IS_ESP32 ? esp32 : stm32;
