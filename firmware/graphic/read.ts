// Reading the controllers, which needs R/W.
import { CHIP_WIDTH, SET_PAGE, SET_Y } from "../bus/graphic";
import { DATA_REGISTER } from "../bus/read";
import { read } from "../reading";
import type { State } from "./state";

/** Sends an instruction or two to one controller, and reads. */
export function ask(g: State, chip: number, codes: number[], register: number, count: number): number[] {
  return read({
    wiring: g._options,
    enable: g._options.e,
    register,
    count,
    start: () => codes.forEach((code) => g._bus.command(chip, code)),
    delayUs: g._gapUs,
    gapUs: g._gapUs,
  });
}

export function readColumns(g: State, x: number, page: number, count: number): number[] {
  let bytes: number[] = [];
  while (bytes.length < count) {
    const y = x % CHIP_WIDTH;
    const length = Math.min(count - bytes.length, CHIP_WIDTH - y);
    // The first read after an address only loads the output register.
    bytes = bytes.concat(ask(g, x >>> 6, [SET_PAGE + page, SET_Y + y], DATA_REGISTER, length + 1).slice(1));
    x += length;
  }
  return bytes;
}
