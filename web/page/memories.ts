import { hex } from "../../sim/controllers/noise";
import type { Memory } from "../messages";
import { byId, create, whenChanged } from "./dom";

function dump({ title, bytes, addresses, counter }: Memory): HTMLElement {
  const length = bytes.length / addresses.length;
  const rows = addresses.flatMap((address, row) => [
    create("span", "address", address),
    ...Array.from(bytes.subarray(row * length, (row + 1) * length)).flatMap((byte, column) =>
      row * length + column === counter ? [" ", create("mark", "", hex(byte))] : ` ${hex(byte)}`,
    ),
    "\n",
  ]);
  const text = create("pre", "", ...rows);
  text.normalize();
  return create("div", "", create("h3", "", title), text);
}

export const showMemories = whenChanged((memories: Memory[]) =>
  byId("memories").replaceChildren(...memories.map(dump)),
);
