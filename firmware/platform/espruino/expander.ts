import type { PinLike } from "../../pin";
import { createWordWriter } from "./word-writer";

/** A part of `patterns` has two bytes or four. */
export function nibbleMapper(patterns: string): (bytes: string) => string {
  const Words = patterns.length > 32 ? Int32Array : Uint16Array;
  const table = new Words(E.toUint8Array(patterns).buffer as ArrayBuffer);
  return (bytes) => {
    const words = new Words(2 * bytes.length);
    E.mapInPlace(E.toArrayBuffer(bytes), words, table, 4);
    return E.toString(words.buffer);
  };
}

// A word's bits, lowest first: for each bit of the byte, highest first, the data line, the clock high and the clock
// low; and then the latch high and low.
const BIT_SLOTS = 3;
const CLOCKS_AND_LATCH = 0b01_010_010_010_010_010_010_010_010;

export function shiftWriter(data: PinLike, clock: PinLike, latch: PinLike, byteUs: number): (bytes: string) => void {
  let slots: PinLike[] = [];
  const table = new Int32Array(256).fill(CLOCKS_AND_LATCH);
  for (let bit = 0; bit < 8; bit++) {
    slots = slots.concat(data, clock, clock);
    // The bytes whose highest bit is this one are those below them, with that bit set.
    const count = 1 << bit;
    for (let byte = 0; byte < count; byte++) table[count + byte] = table[byte] | (1 << ((7 - bit) * BIT_SLOTS));
  }
  const write = createWordWriter(slots.concat(latch, latch), byteUs, 0);
  return (bytes) => {
    const words = new Int32Array(bytes.length);
    E.mapInPlace(E.toArrayBuffer(bytes), words, table);
    // On an ESP32, E.mapInPlace reads every word of 32 bits as 0.
    words.forEach(write);
  };
}
