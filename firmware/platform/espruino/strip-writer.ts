import type { Bytes } from "../../bus/bytes";
import { CHIP_WIDTH } from "../../bus/graphic";
import type { PinLike } from "../../pin";
import { measureUnit } from "./measure";
import { EDGE_US } from "./time";
import { countTo } from "./values";
import { createWordWriter } from "./word-writer";

const E_HIGH = 0x100;
const DEEPEST = 4;

/** Sends one controller's part of a page. */
export type StripWriter = (bytes: string) => void;

/**
 * shiftOut is several times as fast as any other way, but cannot be told to wait. So it is given each byte in an array
 * of its own, nested until going through them takes long enough. Undefined where its pulse on E would be too short.
 */
function shiftingWriter(data: PinLike[], e: PinLike, gapUs: number): StripWriter | undefined {
  const pins = data.slice().reverse();
  // Without a clock nothing is strobed. With one, E is high for as long as one pin takes, but on an STM32 for far less.
  const pinUs = measureUnit((repeat) => shiftOut(pins, { repeat }, 0)) / pins.length;
  if (Pin(e)!.getInfo().out_addr || pinUs < EDGE_US) return undefined;
  const stage = new Uint8Array(CHIP_WIDTH) as Bytes;
  let paced: unknown[] = new Array(CHIP_WIDTH).fill(0).map((_, index) => stage.subarray(index, index + 1));
  for (let depth = 0; depth < DEEPEST; depth++, paced = paced.map((byte) => [byte])) {
    const stripUs = measureUnit((count) => shiftOut(pins, {}, { data: paced, count }));
    if (stripUs / CHIP_WIDTH < gapUs) continue;
    return (bytes) => {
      stage.set(bytes);
      shiftOut(pins, { clk: e, clkPol: true }, paced);
      // This takes as long as a byte, and so waits for the last one.
      shiftOut(pins, {}, paced[0]);
    };
  }
}

/** One native call for each byte. */
function wordByWordWriter(data: PinLike[], e: PinLike, gapUs: number): StripWriter {
  const write = createWordWriter(data.concat(e, e), gapUs, 0);
  const words = new Uint16Array(CHIP_WIDTH);
  // Each of the upper half's indexes is a byte with E high.
  const wordsByByte = countTo(new Uint16Array(2 * E_HIGH)).subarray(E_HIGH);
  return (bytes) => {
    E.mapInPlace(E.toArrayBuffer(bytes), words, wordsByByte);
    E.mapInPlace(words, words, write);
  };
}

export function createStripWriter(data: PinLike[], e: PinLike, gapUs: number): StripWriter {
  return shiftingWriter(data, e, gapUs) ?? wordByWordWriter(data, e, gapUs);
}
