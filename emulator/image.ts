import { readFileSync, statSync } from "node:fs";
import { InputError } from "../common/input-error";
import { ERASED } from "./storage";

export const FLASH_BASE = 0x08000000;
export const FLASH_SIZE = 512 * 1024;
export const STORAGE = { start: 0x60000, end: FLASH_SIZE };
export const WHERE_TO_GET_ONE =
  "The emulator runs espruino_2v29_nucleof401re.bin, Espruino's firmware for the ST Nucleo-F401RE. " +
  "It is in the release ZIP at https://www.espruino.com/Download";

const RESET_VECTOR_OFFSET = 4;
const SMALLEST_IMAGE = 1024;
const BOARD_NAME = "NUCLEOF401RE";

function isForNucleo(image: Buffer): boolean {
  const entry = image.readUInt32LE(RESET_VECTOR_OFFSET) - FLASH_BASE;
  return entry >= 0 && entry < image.length && image.includes(BOARD_NAME);
}

export function readImage(path: string): Buffer {
  let image: Buffer | undefined;
  try {
    const { size } = statSync(path);
    if (size >= SMALLEST_IMAGE && size < STORAGE.start) image = readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "does not exist" : `cannot be read (${message})`;
    throw new InputError(`the firmware image ${path} ${cause}. ${WHERE_TO_GET_ONE}`);
  }
  if (image && isForNucleo(image)) return image;
  throw new InputError(`${path} is no Espruino image for the Nucleo-F401RE. ${WHERE_TO_GET_ONE}`);
}

/** The flash memory of a board that has just been programmed. */
export function flashWith(image: Buffer): Buffer {
  return Buffer.alloc(FLASH_SIZE, ERASED).fill(image, 0, image.length);
}
