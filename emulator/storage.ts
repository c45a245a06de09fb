// Espruino's Storage is a run of files in a part of the flash. Each is a 24-bit size, a byte of flags, a name
// padded with zeros, and the contents, padded to a whole word. A file whose name starts with a zero word is deleted.
import { InputError } from "../common/input-error";

export const ERASED = 0xff;
const WORD = 4;
const SIZE_BYTES = 3;
const NAME_BYTES = 28;
const HEADER_BYTES = WORD + NAME_BYTES;

/** The room that a file of this size takes. */
export const fileSpan = (size: number): number => HEADER_BYTES + Math.ceil(size / WORD) * WORD;

/** Writes a file into `storage`, in place of any of the same name. The name is a string of bytes. */
export function addFile(storage: Buffer, name: string, contents: Uint8Array): void {
  if (name.length < 1 || name.length > NAME_BYTES)
    throw new InputError(`A Storage name has 1 to ${NAME_BYTES} characters, but "${name}" has ${name.length}`);
  if (contents.length === 0) throw new InputError(`Storage cannot hold an empty file, and "${name}" is empty`);
  const paddedName = Buffer.from(name.padEnd(NAME_BYTES, "\0"), "latin1");
  let at = 0;
  while (at < storage.length && storage[at + SIZE_BYTES] !== ERASED) {
    const oldName = storage.subarray(at + WORD, at + HEADER_BYTES);
    if (oldName.equals(paddedName)) oldName.fill(0, 0, WORD);
    at += fileSpan(storage.readUIntLE(at, SIZE_BYTES));
  }
  const needed = fileSpan(contents.length);
  if (at + needed > storage.length)
    throw new InputError(`"${name}" needs ${needed} bytes, but Storage has ${storage.length - at}`);
  storage.writeUInt32LE(contents.length, at);
  storage.set(paddedName, at + WORD);
  storage.set(contents, at + HEADER_BYTES);
}
