/** A font's or an image's bytes, wherever the runtime keeps them. Past the end it gives 0. */
export type ByteAt = (this: void, index: number) => number;

/** Counts from the highest bit of the first byte. */
export function bitAt(byteAt: ByteAt, index: number): number {
  return (byteAt(Math.floor(index / 8)) & (1 << (7 - (index & 7)))) === 0 ? 0 : 1;
}
