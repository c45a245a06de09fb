import type { OutputMap } from "../../catalogue/adapters";
import type { Cable } from "../cable";
import { DATA_LINES, E, FLOATING, HIGH, lineNamed, LOW, RW, type Clock, type Level } from "../lines";

/** An adapter chip's outputs, and what they lead to. Each is a bit. */
export interface Outputs {
  /** They all change together. Those outside `driven` float. */
  set(levels: number, driven?: number): void;
  /** Those that something else pulls low. */
  pulledLow(): number;
  pause(ns: number): void;
  /** Whether the glass has the voltage to show anything. */
  showGlass(isShown: boolean): void;
}

/** Outputs that lead to a display. */
export class WiredOutputs implements Outputs {
  /** E is last, so that a change beside one of its edges counts as too late. */
  private readonly wires: { line: number; bit: number }[];
  private isPoweringOn = true;

  /** @param isWeakHigh Whether a high output is only a pull-up, which the display may pull down. */
  constructor(
    private readonly cable: Cable,
    private readonly clock: Clock,
    map: OutputMap,
    private readonly isWeakHigh: boolean,
  ) {
    this.wires = Object.entries(map)
      .map(([name, output]) => ({ line: lineNamed(name), bit: 1 << output }))
      .sort((one, other) => Number(one.line === E) - Number(other.line === E));
  }

  set(levels: number, driven = ~0): void {
    const isReading = this.wires.some(({ line, bit }) => line === RW && levels & bit);
    for (const { line, bit } of this.wires) {
      const high = this.isWeakHigh && isReading && line < DATA_LINES ? FLOATING : HIGH;
      const level: Level = !(driven & bit) ? FLOATING : levels & bit ? high : LOW;
      if (this.isPoweringOn) this.cable.preset(line, level);
      else this.cable.drive(line, level);
    }
    this.isPoweringOn = false;
  }

  pulledLow(): number {
    const isLow = (line: number): boolean => line < DATA_LINES && this.cable.sense(line, FLOATING) === LOW;
    return this.wires.reduce((bits, { line, bit }) => (isLow(line) ? bits | bit : bits), 0);
  }

  pause(ns: number): void {
    this.clock.ns += ns;
  }

  showGlass(isShown: boolean): void {
    this.cable.display.hasContrast = isShown;
  }
}
