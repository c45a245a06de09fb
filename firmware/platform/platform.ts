import type { OpenAlphabet } from "../bus/alphabet";
import type { Bytes } from "../bus/bytes";
import type { CharacterBus, CharacterWiring, OpenPort } from "../bus/character";
import type { GraphicBus, GraphicWiring } from "../bus/graphic";
import type { Read } from "../bus/read";
import type { Canvas, Wrap } from "../canvas";
import type { PinLike } from "../pin";
import type { Range, Series, Trace } from "../series";

/** The pin interface: all that the drivers know of a runtime. They import it as "@platform", and the build picks one. */
export interface Platform {
  /** The fastest way to a character controller on these pins. It moves none before `open`. */
  createCharacterBus(wiring: CharacterWiring): CharacterBus;
  /** A character bus over any port. */
  createPortBus(openPort: OpenPort): CharacterBus;
  pinPort(wiring: CharacterWiring): OpenPort;
  createGraphicBus(wiring: GraphicWiring, frame: Bytes): GraphicBus;
  /** Turns the bus round, reads, and turns it back. */
  readBus(read: Read): number[];

  /** It is laid out as the KS0108's pages are. */
  createCanvas(width: number, height: number): Canvas;
  frameOf(canvas: Canvas): Bytes;
  /** Lets each canvas's `setFont` take a font object. */
  acceptFonts(): void;
  /** Makes this the `wrapString` of each display's canvas. */
  useWrapping(wrap: Wrap): void;

  /** It starts as all gaps. */
  createSeries(length: number): Series;
  setReading(series: Series, index: number, reading: number): void;
  /** Moves each reading one place towards the start. */
  shiftSeries(series: Series): void;
  /** Undefined if there are only gaps. */
  rangeOf(series: Series): Range | undefined;
  /** Of the readings from `from` to just before `to`. NaN if there are only gaps. */
  meanOf(series: Series, from: number, to: number): number;
  /** Joins neighbouring readings by lines. One with no neighbour is a dot. */
  drawSeries(g: Canvas, series: Series, trace: Trace): void;

  /** Gives equal values for every spelling of one pin, and undefined for what is no pin. */
  identifyPin(pin: unknown): unknown;
  /** Makes the pins outputs, in order. It passes over those that are undefined. */
  drivePins(pins: unknown[], level: number): void;
  writePin(pin: PinLike, level: number): void;
  /** The first pin takes the lowest bit, and changes first. */
  writePins(pins: PinLike[], bits: number): void;
  /** With `pullsUp` given, the pin first becomes an input that is pulled up or down. */
  sensePin(pin: PinLike, pullsUp?: boolean): number;
  setBacklight(pin: PinLike, level: number, isActiveLow: boolean): void;
  /** Gives a function that shifts each byte into a 74HC595 and latches it, taking at least `byteUs` over each. */
  shiftWriter(data: PinLike, clock: PinLike, latch: PinLike, byteUs: number): (this: void, bytes: string) => void;
  /** Gives a function that replaces each nibble of some bytes, the high one first, by its sixteenth of `patterns`. */
  nibbleMapper(patterns: string): (this: void, bytes: string) => string;

  /** Pulls a pin up or down, and tells of each level that it settles at. Returns what stops that. */
  watchButton(pin: PinLike, pullsUp: boolean, callback: (isHigh: boolean) => void): () => void;
  /** Pulls both pins, and tells of each edge of the first, with the level that the second then has. */
  watchEdges(pins: PinLike[], pullsUp: boolean, callback: (isHigh: boolean, isOtherHigh: boolean) => void): () => void;

  /** Gives undefined for a file that is not there. A damaged one gives what is no object, or throws. */
  readSettings(file: string): unknown;
  writeSettings(file: string, settings: Record<string, unknown>): void;

  isI2c(i2c: unknown): boolean;
  /** Tells one bus from another. */
  nameI2c(i2c: unknown): string;
  /** A hardware bus that was set up on its default pins may say no, so ask it only after a transfer has failed. */
  isI2cSetUp(i2c: unknown): boolean;
  /** Whether a transfer throws when nothing answers it. */
  heedsAnswers(i2c: unknown): boolean;
  /** Those of these addresses that answer. It writes nothing to them. */
  scanI2c(i2c: unknown, first: number, last: number): number[];
  readI2c(i2c: unknown, address: number): number;
  writeI2c(i2c: unknown, address: number, bytes: string): void;
  /** The least time that a byte takes, given a harmless way to write some. */
  timeI2cByte(write: (count: number) => void, i2c: unknown): number;

  /** A moment, in the runtime's own unit. */
  now(): number;
  /** Counts from `since`, or else from now. */
  wait(microseconds: number, since?: number): void;
  startInterval(callback: () => void, milliseconds: number): unknown;
  cancelInterval(timer: unknown): void;

  createAlphabet(): OpenAlphabet;
  /** A byte for each character of a UTF-8 text: its code point up to FFH, and above that its mark, or else a space. */
  narrow(text: string, marks: Record<number, string | undefined>): string;
  /** Gives each of Latin-1's characters in a UTF-8 text its one byte. Any other text, or one with a zero, stays as it is. */
  toLatin1(text: string): string;
  /** Gives a function that replaces each byte by the one at that offset in `table`, if the table is that long. */
  byteMapper(table: string): (this: void, bytes: string) => string;
  /** Replaces each run of characters beyond ASCII, along with the character before it. */
  replaceBeyondAscii(text: string, replace: (run: string) => string): string;

  /** A string of these bytes. */
  fromCodes(...codes: number[]): string;
  createBytes(length: number): Bytes;
  readBytes(bytes: Bytes, start: number, length: number): string;
  fromBase64(text: string): string;
  /** Cuts bytes into `count` fields of `bits` each, the highest first, and gives a byte for each. */
  splitBits(bytes: string, bits: number, count: number): string;

  /**
   * Parts of a driver may wait in flash until their first call. This sends them back, after work that a program may never
   * ask for again. It changes nothing but the RAM in use.
   */
  unloadParts(): void;

  /** What all modules can see. */
  globals: Record<string, unknown>;

  /** An object's keys in the order in which they were written, if that is known, and else sorted. */
  keysOf(object: object): string[];
  /** Also for one that starts with a gap. */
  isList(value: unknown): boolean;
  /** Up to its last item, whatever gaps it has. */
  lengthOf(list: unknown): number;
  /** Bytes as they are, and any other value as it prints. */
  textOf(value: unknown): string;
  describe(value: unknown): string;
  fail(message: string): never;
  log(text: string): void;
}

/** Fails to compile unless a runtime's module is such an interface. */
export type Implements<Module extends Platform> = Module;
