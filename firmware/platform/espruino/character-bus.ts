import { CHARACTER_ROUTINE, CHARACTER_ROUTINE_SIZE } from "@thumb";
import {
  CHIP_MEMORY,
  DATA,
  LONE_STROBE,
  LONGEST_WRITE,
  SECOND_CHIP,
  type CharacterBus,
  type CharacterWiring,
} from "../../bus/character";
import { createStreamBus, type Stream } from "../../bus/stream";
import type { PinLike } from "../../pin";
import { bitBandAddresses, layOut, open, type Routine } from "./thumb";
import { createWordWriter } from "./word-writer";

// Where character.s has these settings.
const STAGE_WORD = 3;
const ENABLES_WORD = 14;

// A nibble's word on the portable path: four data slots, RS, E high, and twice E low.
const NIBBLE_SLOTS = 8;
const NIBBLE_RS = 0x10;
const NIBBLE_E = 0x20;

function write(this: Routine & { _stage: number }, job: number, text: string, width: number): boolean {
  if (this._locate!() !== this._address) this.open(this._gapUs!);
  // The stage is last, so `set` clips a long text.
  this.memory.set(text, this._stage);
  return this._call!(job, text.length, width, this._address!) as unknown as boolean;
}

export function createCharacterBus(wiring: CharacterWiring, enables: PinLike[]): CharacterBus {
  const size = CHIP_MEMORY * enables.length;
  const addresses = bitBandAddresses(enables.concat(wiring.rs, wiring.data), wiring);
  if (!addresses) return createStreamBus(size, (gapUs) => openPinStream(wiring, enables, gapUs));

  const settings = [0, 0, 0, 0].concat(addresses.splice(enables.length));
  while (settings.length < ENABLES_WORD) settings.push(0);
  const stage = (settings[STAGE_WORD] = size + CHARACTER_ROUTINE_SIZE);
  const memory = layOut(settings.concat(addresses), size, [atob(CHARACTER_ROUTINE), { data: 0, count: LONGEST_WRITE }]);
  const bus = { write, memory, _stage: stage, _codeStart: size, open };
  return bus;
}

/** The portable path: one native call for each byte. */
export function openPinStream(wiring: CharacterWiring, enables: PinLike[], gapUs: number): Stream {
  const { rs, data } = wiring;
  const isNarrow = data.length === 4;
  const table = new Uint8Array(16).map((_, nibble) => nibble | NIBBLE_RS | NIBBLE_E);
  const low = data.slice(0, 4);
  const writers = enables.map((e) => {
    // On the 8-bit bus the high nibble has no strobe. Its spare slots go to pins that the low nibble then sets.
    const slots = data.slice(-4).concat(isNarrow ? [rs, e, e, e] : low, low, rs, e, e);
    // The gap starts at a byte's last strobe, and ends at the next byte's first.
    return createWordWriter(slots, gapUs, isNarrow ? NIBBLE_SLOTS : 0);
  });
  return (bytes, kind, chip) => {
    const words = new Uint16Array(bytes.length);
    E.mapInPlace(E.toArrayBuffer(bytes), words.buffer, table, 4);
    if (kind !== DATA) words[0] &= isNarrow && kind === LONE_STROBE ? 0xff - NIBBLE_RS : ~(NIBBLE_RS * 0x101);
    E.mapInPlace(words, words, writers[chip / SECOND_CHIP]);
  };
}
