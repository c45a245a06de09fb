// Espruino's Storage is a run of files in a part of the flash. Each is a 24-bit size, a byte of flags, a name
// padded with zeros, and the contents, padded to a whole word. A file whose name starts with a zero word is deleted.

export const WORD = 4;
export const SIZE_BYTES = 3;
export const NAME_BYTES = 28;
export const HEADER_BYTES = WORD + NAME_BYTES;

/** The room that a file of this size takes. */
export function fileSpan(size: number, alignment = WORD): number {
  return HEADER_BYTES + Math.ceil(size / alignment) * alignment;
}
