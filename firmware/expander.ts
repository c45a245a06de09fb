// A display on four data lines, behind any chip that has outputs to spare.
import { fromCodes, nibbleMapper, wait } from "@platform";
import type { Bus } from "./bus/adapter";
import { check, checkRange } from "./check";
import { warnOfUnknown } from "./check-names";

/** Which of the chip's outputs, counted from 0, goes to each of the display's lines. */
export interface PinMap {
  rs: number;
  /** It is held low. Leave it out if R/W is grounded. */
  rw?: number;
  e: number;
  /** DB4 to DB7. */
  data: number[];
  /** Several are switched together. */
  backlight?: number | number[];
  backlightActiveLow?: boolean;
}

export interface Chip {
  /** 8 by default, or 16. */
  outputs?: number;
  /** Puts each state on the outputs in turn. A state is a byte; or for 16 outputs two, with the low one first. */
  write(this: void, states: string): void;
  /**
   * Sets the chip up, with its outputs in the state `rest`. `used` has a bit for each output in the map. It may return
   * the least microseconds that one state takes to write, which lets a whole text go in one `write`.
   */
  open?(this: void, rest: string, used: number, gapUs: number): number | void;
  /** See `Bus`. */
  name?: string;
}

/** The bus, with the map for the simulator to read. */
export interface Expander extends Bus {
  readonly pins: PinMap;
}

export function expander(pins: PinMap, chip: Chip): Expander {
  check(typeof (pins ?? 0) === "object" && (pins.data ?? []).length === 4, "pins", "a map with 4 data pins", pins);
  warnOfUnknown(pins, "rs rw e data backlight backlightActiveLow");
  const outputs = chip.outputs ?? 8;
  let used = 0;
  const bitOf = (name: string, pin: unknown): number => {
    const bit = 1 << checkRange(name, pin, 0, outputs - 1);
    check((used & bit) === 0, name, "a pin with no other job", pin);
    used |= bit;
    return bit;
  };
  const rs = bitOf("rs", pins.rs);
  const enable = bitOf("e", pins.e);
  if (pins.rw !== undefined) bitOf("rw", pins.rw);
  /** The data lines' bits for each nibble. */
  let nibbles = [0];
  for (const pin of pins.data) {
    const bit = bitOf("data", pin);
    nibbles = nibbles.concat(nibbles.map((bits) => bits + bit));
  }
  let backlight = 0;
  for (const pin of ([] as number[]).concat(pins.backlight ?? [])) backlight += bitOf("backlight", pin);

  let rest = pins.backlightActiveLow === true ? 0 : backlight;
  /** Undefined until the bus is open. */
  let gap: number | undefined;
  /** How many states a nibble takes if they can fill the gap, and else 0. */
  let states = 0;
  let mappers: Record<number, ((this: void, bytes: string) => string) | undefined> = {};
  const state = (bits: number): string => (outputs > 8 ? fromCodes(bits & 0xff, bits >>> 8) : fromCodes(bits));
  const pulse = (bits: number): string => state(bits + enable) + state(bits).repeat(states > 2 ? states - 1 : 1);

  return {
    pins,
    name: chip.name,
    open: (gapUs) => {
      // A port may start with every output high, and then E has to fall alone.
      if (chip.open === undefined) chip.write(state(rest + used - backlight - enable) + state(rest));
      const stateUs = ((chip.open === undefined ? 0 : chip.open(state(rest), used, gapUs)) as number | undefined) ?? 0;
      states = 2 * stateUs >= gapUs ? 2 : outputs === 8 && 4 * stateUs >= gapUs ? 4 : 0;
      gap = gapUs;
      mappers = {};
    },
    light: (level, isActiveLow) => {
      rest = level > 0 !== (isActiveLow ?? pins.backlightActiveLow ?? false) ? backlight : 0;
      if (gap !== undefined) chip.write(state(rest));
    },
    strobe: (code) => chip.write(state(rest + nibbles[code >>> 4]) + pulse(rest + nibbles[code >>> 4])),
    send: (bytes, isData) => {
      const lines = rest + (isData ? rs : 0);
      const toStates = mappers[lines] ?? nibbleMapper(nibbles.map((bits) => pulse(lines + bits)).join(""));
      mappers[lines] = toStates;
      // RS has to settle before E rises.
      if (states > 0) return chip.write(state(lines) + toStates(bytes));
      for (const byte of bytes.split("")) {
        chip.write(state(lines) + toStates(byte));
        wait(gap!);
      }
    },
  };
}
