import { readBus, wait, writePins } from "@platform";
import type { PinLike } from "../pin";

/** Enough for any instruction but clear and home, at a quarter of the usual clock. */
const PAUSE_US = 200;
const INIT_PAUSE_US = 5000;

/** A slow, plain way to either kind of display, which works on whatever pins it is told are which. */
export interface Probe {
  /** The data lines, RS, R/W, and then E and the selects of a graphic module, or each E of a character one. */
  _pins: PinLike[];
  _width: number;
  _isGraphic: boolean;
  /** The levels of a graphic module's selects, for each controller. */
  _selects: number[];
  _chip: number;
}

export function enableOf(probe: Probe): PinLike {
  return probe._pins[probe._width + 2 + (probe._isGraphic ? 0 : probe._chip)];
}

function strobe(probe: Probe, register: number, bits: number): void {
  const enable = [enableOf(probe)];
  writePins(probe._pins.slice(0, probe._width + 1), bits + (register << probe._width));
  for (const level of [0, 1, 0]) {
    wait(1);
    writePins(enable, level);
  }
  wait(PAUSE_US);
}

export function send(probe: Probe, register: number, bytes: number[]): void {
  for (const byte of bytes) {
    if (probe._width === 4) strobe(probe, register, byte >>> 4);
    strobe(probe, register, byte & ((1 << probe._width) - 1));
  }
}

/** Sends instructions, and reads. */
export function ask(probe: Probe, codes: number[], register: number, count: number): number[] {
  const { _pins: pins, _width: width } = probe;
  send(probe, 0, codes);
  const dummies = probe._isGraphic ? register : 0;
  return readBus({
    wiring: { data: pins.slice(0, width), rs: pins[width], rw: pins[width + 1] },
    enable: enableOf(probe),
    register,
    count: count + dummies,
    delayUs: PAUSE_US,
    gapUs: PAUSE_US,
  }).slice(dummies);
}

/** Turns to one controller, and starts it. */
export function begin(probe: Probe, chip: number): void {
  probe._chip = chip;
  if (probe._isGraphic) return writePins(probe._pins.slice(11), probe._selects[chip]);
  const isNarrow = probe._width === 4;
  for (const nibble of [3, 3, 3, isNarrow ? 2 : 3]) {
    strobe(probe, 0, isNarrow ? nibble : nibble * 16);
    wait(INIT_PAUSE_US);
  }
  send(probe, 0, [isNarrow ? 0x28 : 0x38, 0x06]);
}

/** Whether the controller obeys. Bytes come back from RAM whole even through swapped lines, so this uses addresses. */
export function obeys(probe: Probe, chip: number): boolean {
  begin(probe, chip);
  if (probe._isGraphic) {
    // Y comes out right after each of these only if no two of its bits are swapped.
    const steps = [0x00, 0x01, 0x03, 0x07, 0x0f, 0x1f];
    return (
      [0x20, 0x00].every((status) => ask(probe, [status === 0 ? 0x3f : 0x3e], 0, 1)[0] === status) &&
      steps.every((y) => {
        send(probe, 0, [0xb8, 0x40 + y]);
        send(probe, 1, [0, 0xa0 + y + chip]);
        return ask(probe, [0x41 + y], 1, 1)[0] === 0xa0 + y + chip;
      })
    );
  }
  return [0x00, 0x01, 0x03, 0x07, 0x0f, 0x1f, 0x27].every((address) => {
    send(probe, 0, [0x80 + address]);
    send(probe, 1, [0x20]);
    return ask(probe, [], 0, 1)[0] === (address === 0x27 ? 0x40 : address + 1);
  });
}
