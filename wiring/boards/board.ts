// What a board's pins are for, under Espruino's names.
import type { LineName } from "../../common/line-names";

/** The board's pin for each line that is wired to one. */
export type Assignment = Partial<Record<LineName, string>>;

export interface Board {
  name: string;
  /** In lower case, without punctuation. The first is the one to suggest. */
  aliases: string[];
  /** How to find a pin on the board. */
  naming: string;
  /** Turns another spelling, in upper case, into Espruino's. */
  respell(pin: string): string;
  pins: string[];
  fiveVoltTolerant: string[];
  /** Why not to use a pin. Each completes "The pin ...". */
  hazards: Record<string, string>;
  /** Pins whose level at reset picks how the chip boots. */
  strapping: string[];
  /** What to know about a pin that can be used. */
  remarks: Record<string, string>;
  /** Pins on which Espruino gives a steady voltage in place of PWM. */
  dacOnly?: string[];
  fiveVoltPin: string;
  /** What that pin gives on USB power, where it is known to be less than 5 V. */
  voltsOnUsb?: number;
  character: Assignment;
  /** Absent where the board has too few free pins. */
  graphic?: Assignment;
}

export function span(port: string, first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => port + (first + index));
}

export function each(pins: string[], text: string): Record<string, string> {
  return Object.fromEntries(pins.map((pin) => [pin, text]));
}

/** The last of `pins` is DB7. */
export function data(...pins: string[]): Assignment {
  return Object.fromEntries(pins.map((pin, index) => [`d${index + 8 - pins.length}`, pin]));
}
