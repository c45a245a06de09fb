// What passes between the server, the page and the worker.
import type { PlaceTable } from "../common/place";
import type { Control } from "../sim/controls";
import type { Input } from "../sim/input-script";
import type { Level } from "../sim/lines";
import type { SimulationOptions } from "../sim/simulation";
import type { Face } from "../sim/views/drawing";
import type { Referee, Violation } from "../sim/violations";

interface BuiltProgram {
  code: string;
  places: PlaceTable;
}

/** The source around a build error. `first` and `faulty` are line numbers. */
export interface Excerpt {
  first: number;
  faulty: number;
  lines: string[];
}

/** What the server sends at first, and after each save. */
export interface Build {
  name: string;
  /** In full, to tell one program from another. */
  path: string;
  /** The module as the user named it. */
  part?: string;
  options: SimulationOptions;
  /** Played from each start. */
  inputs: Input[];
  library: Record<string, string>;
  /** The last one that built. */
  program?: BuiltProgram;
  error?: string;
  excerpt?: Excerpt;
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

/** What a program has put in Storage, as strings of bytes. */
export type Files = [name: string, bytes: string][];

/** The display whose insides the page shows, and which of them are unfolded. */
export interface Inspection {
  display: number;
  traffic: boolean;
  memory: boolean;
}

/** What stays as the user left it, and so is given to each new board before its program runs. */
export type Setting =
  | { type: "hold"; pin: string; isDown: boolean; pull: Level }
  | { type: "slide"; pin: string; fraction: number | undefined }
  | { type: "temperature"; pin: string | undefined; celsius: number }
  | { type: "oscillator"; display: number; kHz: number }
  | ({ type: "inspect" } & Inspection);

/** The worker answers each with one `Frame`. */
export type Request =
  | Setting
  | { type: "start"; build: Build; files: Files; settings: Setting[] }
  | { type: "advance"; seconds: number }
  | { type: "evaluate"; code: string }
  | { type: "turn"; pins: [string, string]; clicks: number }
  | { type: "serial"; port: string; text: string }
  | { type: "erase"; names: string[] }
  | { type: "fault"; display: number; name: FaultName; lines: [string, string]; afterEdges: number }
  | { type: "clearViolations" };

export interface Line {
  /** An error is one that the program threw by itself, and a refusal one in answer to the user. */
  kind: "input" | "output" | "error" | "refusal" | "note";
  text: string;
  /** How many times an error came. */
  count?: number;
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

/** A custom character, as rows of five bits. */
export interface Glyph {
  code: number;
  rows: number[];
}

export interface Memory {
  title: string;
  bytes: Uint8Array;
  /** The address at which each row begins. The rows are of one length. */
  addresses: string[];
  /** The place in `bytes` that the address counter points to. */
  counter?: number;
  glyphs?: Glyph[];
}

export interface ScreenState extends Face {
  /** A graphic display has none. */
  text?: string[];
  oscillatorKHz: number;
}

export interface Traffic {
  /** Whether these take the place of all that came before. */
  isWhole: boolean;
  instructions: Instruction[];
}

export interface Frame {
  time: number;
  isStopped: boolean;
  screens: ScreenState[];
  controls: Control[];
  notes: string[];
  violations: Violation[];
  counts: Referee["counts"];
  /** Only those that are new. */
  lines: Line[];
  /** Only when they have changed. */
  files?: Files;
  /** These two come only while they are unfolded. */
  memories?: Memory[];
  traffic?: Traffic;
}

export const KEPT_INSTRUCTIONS = 400;
export const KEPT_LINES = 500;
