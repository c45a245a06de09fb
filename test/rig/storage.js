// Espruino's Storage is a run of files in a part of the flash. Each is a 24-bit size, a byte of flags, a name
// padded with zeros, and the contents, padded to a whole word. A file whose name starts with a zero word is deleted.
import { toBytes } from "./bytes.js";

export const ERASED = 0xff;
const WORD = 4;
const SIZE_BYTES = 3;
const NAME_BYTES = 28;
const HEADER_BYTES = WORD + NAME_BYTES;

const fileSpan = (size) => HEADER_BYTES + Math.ceil(size / WORD) * WORD;

function addFile(storage, name, contents) {
  if (name.length < 1 || name.length > NAME_BYTES) {
    throw new Error(`A Storage name has 1 to ${NAME_BYTES} characters, but "${name}" has ${name.length}`);
  }
  if (contents.length === 0) throw new Error(`Storage cannot hold an empty file, and "${name}" is empty`);
  const paddedName = toBytes(name.padEnd(NAME_BYTES, "\0"), "A Storage name");
  let at = 0;
  while (at < storage.length && storage[at + SIZE_BYTES] !== ERASED) {
    const oldName = storage.subarray(at + WORD, at + HEADER_BYTES);
    if (oldName.equals(paddedName)) oldName.fill(0, 0, WORD);
    at += fileSpan(storage.readUIntLE(at, SIZE_BYTES));
  }
  const needed = fileSpan(contents.length);
  if (at + needed > storage.length)
    throw new Error(`"${name}" needs ${needed} bytes, but Storage has ${storage.length - at}`);
  storage.writeUInt32LE(contents.length, at);
  storage.set(paddedName, at + WORD);
  storage.set(contents, at + HEADER_BYTES);
}

/** A copy of `flash` with files in its Storage, in place of any of the same names. */
export function withFiles(flash, { start, end }, { storage, boot }) {
  const copy = Buffer.from(flash);
  for (const [name, contents] of Object.entries({ ...storage, ...(boot !== undefined && { ".bootcde": boot }) })) {
    addFile(copy.subarray(start, end), name, toBytes(contents, `The file "${name}"`));
  }
  return copy;
}
