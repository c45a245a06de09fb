/** The pin interface: all that the shared code may ask of a runtime. typescript-to-lua compiles against this. */
/** @noResolution */
declare module "@platform" {
  type PinLike = import("../pin").PinLike;
  type Bytes = import("../bus/bytes").Bytes;
  type Canvas = import("../graphic/canvas").Canvas;

  export function createCharacterBus(
    this: void,
    wiring: import("../bus/character").CharacterWiring,
    enables: PinLike[],
  ): import("../bus/character").CharacterBus;
  export function openPinStream(
    this: void,
    wiring: import("../bus/character").CharacterWiring,
    enables: PinLike[],
    gapUs: number,
  ): import("../bus/stream").Stream;
  export function isI2c(this: void, i2c: unknown): boolean;
  export function readI2c(this: void, i2c: unknown, address: number): number;
  export function writeI2c(this: void, i2c: unknown, address: number, bytes: string): void;
  export function writeI2cNibbles(
    this: void,
    i2c: unknown,
    address: number,
    bytes: string,
    flags: number,
    enable: number,
    size: 2 | 4,
  ): void;
  export function measureUnit(this: void, work: (units: number) => void): number;
  export function createGraphicBus(
    this: void,
    wiring: import("../bus/graphic").GraphicWiring,
    frame: Bytes,
  ): import("../bus/graphic").GraphicBus;
  export function createCanvas(this: void, width: number, height: number): Canvas;
  export function frameOf(this: void, canvas: Canvas): Bytes;

  export function identifyPin(this: void, pin: unknown): unknown;
  export function drivePins(this: void, pins: unknown[], level: number): void;
  export function writePin(this: void, pin: PinLike, level: number): void;
  export function readBus(this: void, read: import("../bus/read").Read): number[];
  export function writePins(this: void, pins: PinLike[], bits: number): void;
  export function sensePin(this: void, pin: PinLike, pullsUp?: boolean): number;
  export function log(this: void, text: string): void;
  export function setBacklight(this: void, pin: PinLike, level: number): void;

  export function now(this: void): number;
  export function wait(this: void, microseconds: number, since?: number): void;
  export function startInterval(this: void, callback: () => void, milliseconds: number): unknown;
  export function cancelInterval(this: void, timer: unknown): void;

  export const NOT_PLAIN: { exec(text: string): { index: number } | null };
  export const NOT_ASCII: typeof NOT_PLAIN;
  export function changedSpan(this: void, now: string, before: string): number[];
  export function createBytes(this: void, length: number): Bytes;
  export function readBytes(this: void, bytes: Bytes, start: number, length: number): string;
  export function unpack(this: void, base64: string): string;
  export function describe(this: void, value: unknown): string;
  export function fail(this: void, message: string): never;
}
