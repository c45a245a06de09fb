import { InputError } from "../common/input-error";
import { fileSpan, HEADER_BYTES, NAME_BYTES, SIZE_BYTES, WORD } from "../common/storage-layout";

export const ERASED = 0xff;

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
