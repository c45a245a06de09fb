// What passes between the server, the page and the worker.
import type { PlaceTable } from "../common/place";
import type { SimulationOptions } from "../sim/simulation";
import type { Face } from "../sim/views/drawing";
import type { Referee, Violation } from "../sim/violations";

export interface BuiltProgram {
  code: string;
  places: PlaceTable;
}

/** What the server sends at first, and after each save. */
export interface Build {
  name: string;
  /** The module as the user named it. */
  part?: string;
  options: SimulationOptions;
  library: Record<string, string>;
  /** The last one that built. */
  program?: BuiltProgram;
  error?: string;
}

export type FaultName =
  | "strayPulse"
  | "resetGlitch"
  | "flipBit"
  | "stickLow"
  | "stickHigh"
  | "open"
  | "short"
  | "swap"
  | "mend"
  | "brownOut"
  | "resetProcessor";

/** The worker answers each with one `Frame`. */
export type Request =
  | { type: "start"; build: Build }
  | { type: "advance"; seconds: number }
  | { type: "evaluate"; code: string }
  | { type: "fault"; name: FaultName; lines: [string, string]; afterEdges: number }
  | { type: "oscillator"; kHz: number }
  | { type: "clearViolations" };

export interface Line {
  kind: "input" | "output" | "error" | "note";
  text: string;
}

export interface Waveform {
  /** The time of each step, in nanoseconds. The first step holds the levels from before. */
  times: number[];
  traces: { label: string; levels: number[] }[];
}

export interface Instruction {
  ns: number;
  value: number;
  text: string;
  waveform: Waveform;
}

export interface Memory {
  title: string;
  bytes: Uint8Array;
  /** The address at which each row begins. The rows are of one length. */
  addresses: string[];
  /** The place in `bytes` that the address counter points to. */
  counter?: number;
}

export interface ScreenState extends Face {
  /** A graphic display has none. */
  text?: string[];
}

export interface Frame {
  time: number;
  screens: ScreenState[];
  memories: Memory[];
  oscillatorKHz?: number;
  violations: Violation[];
  counts: Referee["counts"];
  /** These two hold only what is new. */
  lines: Line[];
  instructions: Instruction[];
}

export const KEPT_INSTRUCTIONS = 400;
export const KEPT_LINES = 500;
