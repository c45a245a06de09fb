import { CHIP_MEMORY, LONE_STROBE, SECOND_CHIP, type CharacterBus, type CharacterWiring } from "../../bus/character";
import { createStreamBus, type Stream } from "../../bus/stream";
import type { PinLike } from "../../pin";
import { bitBandAddresses, loadRoutine } from "./thumb";
import { CHARACTER_ROUTINE } from "@thumb";
import { createWordWriter } from "./word-writer";

/** Where character.s keeps the two enable pins. */
const ENABLES_WORD = 14;
/** A nibble's word: four data slots, a slot that is 1, and three that are 0. */
const NIBBLE_SLOTS = 8;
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

  return createStreamBus(size, (gapUs) => openPinStream(wiring, enables, gapUs));
}

/** The portable path: one native call for each byte. */
export function openPinStream(wiring: CharacterWiring, enables: PinLike[], gapUs: number): Stream {
  const data = wiring.data;
  const isNarrow = data.length === 4;
  const table = new Uint8Array(16).map((_, nibble) => nibble | NIBBLE_E);
  const low = data.slice(0, 4);
  const writers = enables.map((e) => {
    // On the 8-bit bus the high nibble has no strobe. Its spare slots go to pins that the low nibble then sets.
    const slots = data.slice(-4).concat(isNarrow ? [e, e, e, e] : low, low, e, e);
    // The gap starts at a byte's last strobe, and ends at the next byte's first.
    return createWordWriter(slots, gapUs, isNarrow ? NIBBLE_SLOTS : 0);
  });
  return (bytes, kind, chip) => {
    const words = new Uint16Array(bytes.length);
    E.mapInPlace(E.toArrayBuffer(bytes), words.buffer, table, 4);
    if (isNarrow && kind === LONE_STROBE) words[0] &= 0xff;
    digitalWrite(wiring.rs, kind & 1);
    E.mapInPlace(words, words, writers[chip / SECOND_CHIP]);
  };
}
