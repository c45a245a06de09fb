import { LONGEST_DATA, type CharacterWiring, type OpenPort } from "../../bus/character";
import { createWordWriter } from "./word-writer";

// A word's bits, lowest first: RS, and then for each strobe the data lines, E high and E low.
const RS = 1;
const NIBBLE_SLOTS = 6;
const NIBBLE_E = 0x10;
const BYTE_E = 0x100;

/** The portable way to a character controller: one native call for each byte. */
export function pinPort(wiring: CharacterWiring): OpenPort {
  const isNarrow = wiring.data.length === 4;
  const strobeSlots = wiring.data.concat(wiring.e, wiring.e);
  const slots = [wiring.rs].concat(strobeSlots, isNarrow ? strobeSlots : []);
  const wordsByByte = new Uint16Array(256).map((_, byte) => {
    const strobes = isNarrow ? (byte >> 4) | NIBBLE_E | (((byte & 15) | NIBBLE_E) << NIBBLE_SLOTS) : byte | BYTE_E;
    return (strobes << 1) | RS;
  });
  return (gapUs) => {
    const { toUint8Array: toBytes, mapInPlace } = E;
    const words = new Uint16Array(LONGEST_DATA);
    // The gap starts at a byte's last strobe, and ends at the next byte's first.
    const write = createWordWriter(slots, gapUs, isNarrow ? NIBBLE_SLOTS : 0);
    return {
      command: (code) => write(wordsByByte[code] - RS),
      data: (text, setAddress) => {
        if (setAddress) write(wordsByByte[setAddress] - RS);
        const bytes = toBytes(text);
        mapInPlace(bytes, words, wordsByByte);
        // The shorter of the two ends the loop.
        mapInPlace(words, bytes, write);
      },
      strobe: (code) => write(isNarrow ? ((code >> 4) | NIBBLE_E) << 1 : wordsByByte[code] - RS),
    };
  };
}
