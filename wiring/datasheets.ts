// Each module's pinout and voltages, from its own datasheet.
import type { LineName } from "../sim/lines";
import type { ModuleName, Part } from "./part";

export type Terminal = LineName | "vss" | "vdd" | "v0" | "vee" | "a" | "k" | "nc";

/** VDD - V0, in volts. */
export interface Contrast {
  celsius?: number;
  typical: number;
  range?: [number, number];
}

interface Datasheet {
  /** From pin 1 on. */
  pinout: Terminal[];
  supply: { min: number; max: number };
  /** Each figure that it gives for the least input high, at a supply of `vdd`. */
  inputHigh(vdd: number): number[];
  contrast: Contrast[];
}

export const LOW_DATA: LineName[] = ["d0", "d1", "d2", "d3"];
export const HIGH_DATA: LineName[] = ["d4", "d5", "d6", "d7"];
export const DATA = [...LOW_DATA, ...HIGH_DATA];
const BUS: LineName[] = ["rs", "rw", "e", ...DATA];

export const BOARD_VOLTS = 3.3;
export const USB_VOLTS = 5;

export const DATASHEETS: Record<ModuleName, Datasheet> = {
  KSECB1602: {
    pinout: ["vss", "vdd", "v0", ...BUS, "a", "k"],
    supply: { min: 4.8, max: 5.2 },
    inputHigh: () => [],
    contrast: [{ typical: 4.7, range: [4.5, 4.9] }],
  },
  LT1602F: {
    pinout: ["vss", "vdd", "v0", ...BUS, "nc", "nc"],
    supply: { min: 4.5, max: 5.5 },
    inputHigh: () => [2.2],
    contrast: [{ celsius: 25, typical: 4.5, range: [4.2, 4.8] }],
  },
  LCM1602B: {
    pinout: ["k", "a", "vss", "vdd", "nc", ...BUS],
    supply: { min: 3, max: 5.5 },
    inputHigh: (vdd) => [2.2, 0.8 * vdd],
    contrast: [],
  },
  BC1602E: {
    pinout: ["vss", "vdd", "v0", ...BUS, "a", "k"],
    supply: { min: 3, max: 5.5 },
    inputHigh: () => [2.2],
    contrast: [
      { celsius: -20, typical: 5 },
      { celsius: 25, typical: 4.2 },
      { celsius: 70, typical: 3.8 },
    ],
  },
  KSEGB12864: {
    pinout: ["vdd", "vss", "v0", ...DATA, "cs1", "cs2", "rst", "rw", "rs", "e", "vee", "a", "k"],
    supply: { min: 4.8, max: 5.2 },
    inputHigh: (vdd) => [0.7 * vdd],
    contrast: [
      { celsius: -20, typical: 11, range: [10.8, 11.2] },
      { celsius: 25, typical: 9, range: [8.8, 9.2] },
      { celsius: 70, typical: 8.2, range: [8, 8.4] },
    ],
  },
};

export function isGraphic(part: Part): boolean {
  return part.module === "KSEGB12864";
}

export function supplyVolts(part: Part): number {
  return part.isThreeVolt ? BOARD_VOLTS : USB_VOLTS;
}

export function pinoutOf(part: Part): Terminal[] {
  const { pinout } = DATASHEETS[part.module];
  const isAnodeTaken = part.hasNegativeSupply && !pinout.includes("vee");
  return pinout.map((terminal) => (terminal === "a" && isAnodeTaken ? "vee" : terminal));
}

export function volts(value: number): string {
  return `${value.toFixed(1)} V`;
}
