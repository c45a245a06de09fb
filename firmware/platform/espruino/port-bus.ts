import type { OpenAlphabet } from "../../bus/alphabet";
import type { Bytes } from "../../bus/bytes";
import { DDRAM_END, LONGEST_DATA, SET_DDRAM_ADDRESS, type CharacterBus, type OpenPort } from "../../bus/character";
import { createAlphabet } from "./alphabet";

/** Espruino has no native way to compare, and a turn of a loop takes longer than a cell does to send. So it goes by fours. */
function updater(bus: OpenAlphabet & CharacterBus, held: Bytes, wanted: Bytes): CharacterBus["update"] {
  const heldFours = new Int32Array(held.buffer);
  const wantedFours = new Int32Array(wanted.buffer);
  // Bound, they take half the time.
  const want = wanted.set.bind(wanted);
  const hold = held.set.bind(held);
  const spaces = " ".repeat(LONGEST_DATA);
  return (address, from, width) => {
    let first = address >> 2;
    let last = (address + width - 1) >> 2;
    let differences;
    const cells = (bus.cells + spaces).substr(from, width);
    want(cells, address);
    while (!(differences = heldFours[first] ^ wantedFours[first])) if (++first > last) return;
    // A four's first cell is its lowest byte.
    first = 4 * first + (differences & 0xff ? 0 : differences << 16 ? 1 : differences << 8 ? 2 : 3);
    while (!(differences = heldFours[last] ^ wantedFours[last])) last--;
    last = 4 * last + (differences >> 24 ? 3 : differences >> 16 ? 2 : differences >> 8 ? 1 : 0);
    hold(cells, address);
    bus.data(cells.slice(first - address, last - address + 1), SET_DDRAM_ADDRESS | first);
  };
}

export function createPortBus(openPort: OpenPort): CharacterBus {
  const bus = /* @__NOINLINE__ */ createAlphabet() as OpenAlphabet & CharacterBus;
  // The two are equal between calls.
  const held = new Uint8Array(DDRAM_END) as Bytes;
  const wanted = new Uint8Array(DDRAM_END) as Bytes;
  bus.update = /* @__NOINLINE__ */ updater(bus, held, wanted);
  bus.open = (gapUs) => void Object.assign(bus, openPort(gapUs));
  bus.held = () => E.toString(held, "");
  bus.remember = (address, cells) => [wanted, held].forEach((memory) => memory.set(cells, address));
  return bus;
}
