import { existsSync, readFileSync } from "node:fs";
import { ERASED } from "../storage.js";

export const FLASH_SIZE = 512 * 1024;
export const STORAGE = { start: 0x60000, end: FLASH_SIZE };

const FLASH_BASE = 0x08000000;
const RESET_VECTOR_OFFSET = 4;
const SMALLEST_IMAGE = 1024;
const WHERE_TO_GET_ONE =
  "Set ESPRUINO_IMAGE to the path of espruino_2v29_nucleof401re.bin, Espruino's firmware for the ST Nucleo-F401RE.\n" +
  "It is in the release ZIP at https://www.espruino.com/Download (see https://www.espruino.com/Other+Boards).";

function startsInFlash(image) {
  const entry = image.readUInt32LE(RESET_VECTOR_OFFSET) - FLASH_BASE;
  return entry >= 0 && entry < image.length;
}

/** The flash memory of a board that has just been programmed with the image in ESPRUINO_IMAGE. */
export function freshFlash() {
  const path = process.env.ESPRUINO_IMAGE;
  if (!path) throw new Error(`These tests run real Espruino firmware.\n${WHERE_TO_GET_ONE}`);
  if (!existsSync(path)) throw new Error(`ESPRUINO_IMAGE names ${path}, which does not exist.\n${WHERE_TO_GET_ONE}`);
  const image = readFileSync(path);
  if (image.length < SMALLEST_IMAGE || image.length > FLASH_SIZE || !startsInFlash(image)) {
    throw new Error(`ESPRUINO_IMAGE names ${path}, which is no STM32F401 firmware image.\n${WHERE_TO_GET_ONE}`);
  }
  return Buffer.alloc(FLASH_SIZE, ERASED).fill(image, 0, image.length);
}
