// The supply and the pinout of the version that a part number names.
import { moduleOf } from "../catalogue";
import type { Terminal } from "../catalogue/module";
import type { Part } from "../catalogue/part";

export const BOARD_VOLTS = 3.3;
export const USB_VOLTS = 5;

export function isGraphic(part: Part): boolean {
  return moduleOf(part).kind === "graphic";
}

export function supplyVolts(part: Part): number {
  return part.isThreeVolt ? BOARD_VOLTS : USB_VOLTS;
}

export function pinoutOf(part: Part): Terminal[] {
  const { pinout } = moduleOf(part);
  const isAnodeTaken = part.hasNegativeSupply && !pinout.includes("vee");
  return pinout.map((terminal) => (terminal === "a" && isAnodeTaken ? "vee" : terminal));
}

export function volts(value: number): string {
  return `${value.toFixed(1)} V`;
}
