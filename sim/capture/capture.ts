import type { Level } from "../lines";

/** Takes a capture's changes, in the order of time. */
export interface Listener {
  /** The changes that follow are at this time. Returning false ends the reading. */
  at(ns: number): boolean;
  change(channel: number, level: Level): void;
}

/** A recording of logic levels, which can be read any number of times and is never held in memory. */
export interface Capture {
  channels: string[];
  /** The unit of the file's times. */
  tickNs: number;
  /** The time between samples, if the file states it. */
  sampleNs?: number;
  /** What `--vcd` noted about the display. Such a file has exact times, and its changes in their true order. */
  notes?: string[];
  read(listener: Listener): Promise<{ seemsCutShort: boolean }>;
}

const HERTZ: Record<string, number> = { "": 1, k: 1e3, m: 1e6, g: 1e9 };
const FASTEST_HZ = 1e12;

/** The time between samples, from a rate such as "200 kHz". */
export function sampleNsOf(rate: string): number | undefined {
  const [, number, prefix] = /^(\d+(?:\.\d+)?) ?([kmg]?)(?:hz)?$/i.exec(rate.trim()) ?? [];
  const hertz = Number(number) * HERTZ[prefix?.toLowerCase()];
  return hertz >= 1 && hertz <= FASTEST_HZ ? 1e9 / hertz : undefined;
}

/** Makes a file's own text safe to print. */
export function printable(text: string): string {
  const LONGEST = 40;
  return text.slice(0, LONGEST).replace(/\p{C}/gu, "?") + (text.length > LONGEST ? "…" : "");
}
