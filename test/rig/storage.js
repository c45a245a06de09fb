import { addFile } from "../../emulator/storage";
import { toBytes } from "./bytes.js";

export { ERASED } from "../../emulator/storage";

/** A copy of `flash` with files in its Storage, in place of any of the same names. */
export function withFiles(flash, { start, end }, { storage, boot }) {
  const copy = Buffer.from(flash);
  for (const [name, contents] of Object.entries({ ...storage, ...(boot !== undefined && { ".bootcde": boot }) })) {
    toBytes(name, "A Storage name");
    addFile(copy.subarray(start, end), name, toBytes(contents, `The file "${name}"`));
  }
  return copy;
}
