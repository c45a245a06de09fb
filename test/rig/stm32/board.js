// The rig's way to emulator/. ../README.md describes the options.
import { once } from "node:events";
import { emulatorPath } from "../../../emulator/compile";
import { FLASH_SIZE, flashWith, readImage, STORAGE, WHERE_TO_GET_ONE } from "../../../emulator/image";
import { launch } from "../../../emulator/launch";
import { toBytes } from "../bytes.js";
import { withFiles } from "../storage.js";

export function testImage() {
  const path = process.env.ESPRUINO_IMAGE;
  if (!path) throw new Error(`Set ESPRUINO_IMAGE to the path of a firmware image. ${WHERE_TO_GET_ONE}`);
  return readImage(path);
}

function powerOn(options, hasPty) {
  const { flash = flashWith(testImage()), storage, boot, send, pins, vcd } = options;
  const { mips = 84, linger = 2, limit = 600 } = options;
  if (!(mips > 0)) throw new Error(`mips must be above 0, but is ${mips}`);
  if (!(linger >= 0)) throw new Error(`linger must be 0 or more, but is ${linger}`);
  if (!(limit > 0)) throw new Error(`limit must be above 0, but is ${limit}`);
  if (flash.length !== FLASH_SIZE) throw new Error(`flash must be ${FLASH_SIZE} bytes, but is ${flash.length}`);
  const script = send === undefined ? undefined : toBytes(send, "send");
  const stored = withFiles(flash, STORAGE, { storage, boot });
  return launch({ flash: stored, mips, linger, limit, script, hasPty, outside: pins, vcd });
}

/** Powers the board on, types `send`, and powers it off `linger` board seconds later. */
export async function runBoard(options = {}) {
  return powerOn(options, false).result;
}

/** Powers the board on with its console on the pseudo-terminal at `port`, until `stop`. */
export async function startBoard(options = {}) {
  const { emulator, port, result } = powerOn(options, true);
  const started = once(emulator.stderr, "data").then(([line]) => (String(line).startsWith("started") ? 0 : result));
  await Promise.race([started, result]);
  return {
    port,
    stop() {
      emulator.kill("SIGTERM");
      return result;
    },
  };
}

/** Throws unless the rig can run. */
export function checkSetUp() {
  testImage();
  emulatorPath();
}
