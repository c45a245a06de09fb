// Espruino's Storage is a run of files in the last flash sector. Each is a 24-bit size, a byte of flags, a name
// padded with zeros, and the contents, padded to a whole word. A file whose name starts with a zero word is deleted.
import { toBytes } from "./bytes.js";
import { ERASED, FLASH_SIZE } from "./image.js";

const STORAGE_START = 0x60000;
const WORD = 4;
const SIZE_BYTES = 3;
const NAME_BYTES = 28;
const HEADER_BYTES = WORD + NAME_BYTES;

const fileSpan = (size) => HEADER_BYTES + Math.ceil(size / WORD) * WORD;

function addFile(flash, name, contents) {
  if (name.length < 1 || name.length > NAME_BYTES) {
    throw new Error(`A Storage name has 1 to ${NAME_BYTES} characters, but "${name}" has ${name.length}`);
  }
  if (contents.length === 0) throw new Error(`Storage cannot hold an empty file, and "${name}" is empty`);
  const paddedName = toBytes(name.padEnd(NAME_BYTES, "\0"), "A Storage name");
  let at = STORAGE_START;
  while (at < FLASH_SIZE && flash[at + SIZE_BYTES] !== ERASED) {
    const oldName = flash.subarray(at + WORD, at + HEADER_BYTES);
    if (oldName.equals(paddedName)) oldName.fill(0, 0, WORD);
    at += fileSpan(flash.readUIntLE(at, SIZE_BYTES));
  }
  const needed = fileSpan(contents.length);
  if (at + needed > FLASH_SIZE) throw new Error(`"${name}" needs ${needed} bytes, but Storage has ${FLASH_SIZE - at}`);
  flash.writeUInt32LE(contents.length, at);
  flash.set(paddedName, at + WORD);
  flash.set(contents, at + HEADER_BYTES);
}

/** A copy of `flash` with `files` in its Storage, in place of any of the same names. */
export function withFiles(flash, files) {
  const copy = Buffer.from(flash);
  for (const [name, contents] of Object.entries(files)) addFile(copy, name, toBytes(contents, `The file "${name}"`));
  return copy;
}
