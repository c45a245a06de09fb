import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ERASED, withFiles } from "../storage.js";
import { nvsPage } from "./nvs.js";
import { ALIASES } from "./pin-names.js";

const FLASH_SIZE = 4 * 1024 * 1024;
export const STORAGE = { start: 0x320000, end: FLASH_SIZE };

const FILES = { "bootloader.bin": 0x1000, "partitions_espruino.bin": 0x8000, "espruino_esp32.bin": 0x10000 };
const NVS_START = 0x9000;
/** With the radios off, the firmware crashes as it starts its Telnet server. */
const NO_TELNET = 'require("TelnetServer").setOptions({mode:"off"});';
const WHERE_TO_GET_THEM =
  `Set ESP32_FIRMWARE to a folder with Espruino's three ESP32 files: ${Object.keys(FILES).join(", ")}.\n` +
  "They are in the release ZIP at https://www.espruino.com/Download.";

/** The flash of a board that has just been programmed. QEMU has no radios, so they are turned off. */
export function freshFlash() {
  const folder = process.env.ESP32_FIRMWARE;
  if (!folder) throw new Error(WHERE_TO_GET_THEM);
  const flash = Buffer.alloc(FLASH_SIZE, ERASED);
  for (const [name, address] of Object.entries(FILES)) {
    const path = join(folder, name);
    if (!existsSync(path)) throw new Error(`There is no ${path}.\n${WHERE_TO_GET_THEM}`);
    flash.set(readFileSync(path), address);
  }
  flash.set(nvsPage("nvs", { bleStatus: 0, wifiStatus: 0 }), NVS_START);
  return withFiles(flash, STORAGE, { storage: { ".boot0": NO_TELNET + ALIASES } });
}
