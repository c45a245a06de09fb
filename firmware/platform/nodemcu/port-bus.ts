import type { OpenAlphabet } from "../../bus/alphabet";
import { DDRAM_END, SET_DDRAM_ADDRESS, type CharacterBus, type OpenPort } from "../../bus/character";
import { createAlphabet } from "./alphabet";
import { changedSpan } from "./span";

export function createPortBus(openPort: OpenPort): CharacterBus {
  const bus = createAlphabet() as OpenAlphabet & CharacterBus;
  let held = " ".repeat(DDRAM_END);
  bus.open = (gapUs) => {
    const port = openPort(gapUs);
    bus.strobe = port.strobe;
    bus.command = port.command;
    bus.data = port.data;
  };
  bus.held = () => held;
  bus.remember = (address, cells) => {
    held = held.slice(0, address) + cells + held.slice(address + cells.length);
  };
  bus.update = (address, from, width) => {
    const cells = bus.cells.slice(from, from + width).padEnd(width);
    const before = held.slice(address, address + width);
    if (cells === before) return;
    const [first, end] = changedSpan(cells, before);
    bus.remember(address, cells);
    bus.data(cells.slice(first, end), SET_DDRAM_ADDRESS + address + first);
  };
  return bus;
}
