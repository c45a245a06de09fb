// The boards that `wiring` knows, by name.
import { InputError } from "../common/input-error";
import type { Board } from "./boards/board";
import { ESP32, ESP32_C3, ESP32_S3 } from "./boards/esp32";
import { NUCLEO, PICO, WIFI } from "./boards/stm32";

const BOARDS = [ESP32, ESP32_C3, ESP32_S3, PICO, WIFI, NUCLEO];
export const BOARD_NAMES = BOARDS.map(({ aliases }) => aliases[0]).join(", ");

export function boardNamed(name: string): Board {
  const alias = name.toLowerCase().replace(/[^a-z0-9]/g, "");
  const board = BOARDS.find(({ aliases }) => aliases.includes(alias));
  if (board) return board;
  throw new InputError(`there is no board ${JSON.stringify(name)}; the boards are ${BOARD_NAMES}`);
}
