import { CHIP_MEMORY, LONE_STROBE, SECOND_CHIP, type CharacterBus, type CharacterWiring } from "../../bus/character";
import { createStreamBus } from "../../bus/stream";
import type { PinLike } from "../../pin";
import { bitBandAddresses, loadRoutine } from "./thumb";
import { CHARACTER_ROUTINE } from "@thumb";
import { BYTE_E, createWordWriter, writeBytes } from "./word-writer";

/** Where character.s keeps the two enable pins. */
const ENABLES_WORD = 14;
/** The slots of one strobe on the 4-bit bus: four data pins, E high, E low. */
const NIBBLE_SLOTS = 6;
const NIBBLE_E = 0x10;

export function createCharacterBus(wiring: CharacterWiring, enables: PinLike[]): CharacterBus {
  const size = CHIP_MEMORY + (enables.length - 1) * SECOND_CHIP;
  const lines = [wiring.rs].concat(wiring.data);
  const addresses = bitBandAddresses(enables.concat(lines), wiring);
  if (addresses) {
    const words = [0, 0, 0, 0].concat(addresses.splice(enables.length));
    while (words.length < ENABLES_WORD) words.push(0);
    return loadRoutine(CHARACTER_ROUTINE, words.concat(addresses), size);
  }

  const isNarrow = lines.length < 8;
  const table = new Uint16Array(256).map((_, byte) =>
    isNarrow ? (byte >>> 4) | NIBBLE_E | (((byte & 15) | NIBBLE_E) << NIBBLE_SLOTS) : byte | BYTE_E,
  );
  return createStreamBus(size, (gapUs) => {
    const writers = enables.map((enable) => {
      const strobe = wiring.data.concat(enable, enable);
      // The gap starts at a byte's second strobe, and ends at the next byte's first.
      return createWordWriter(isNarrow ? strobe.concat(strobe) : strobe, gapUs, isNarrow ? NIBBLE_SLOTS : 0);
    });
    return (bytes, kind, chip) => {
      const write = writers[chip / SECOND_CHIP];
      digitalWrite(wiring.rs, kind & 1);
      if (isNarrow && kind === LONE_STROBE) write(table[bytes.charCodeAt(0)] & (NIBBLE_E | 15));
      else writeBytes(bytes, table, write);
    };
  });
}
