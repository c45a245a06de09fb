// The parts of Espruino that the library uses.

interface EspruinoPin {
  getInfo(): { out_addr?: number; negated?: boolean; functions: { DAC1?: object } };
  getMode(): string;
}

interface PinEvent {
  state: boolean;
  data: boolean;
}

declare const global: Record<string, unknown>;
declare function Pin(value: unknown): (EspruinoPin & number) | undefined;
declare function pinMode(pin: unknown, mode: string, automatic?: boolean): void;
declare function digitalWrite(pins: unknown, value: number): void;
declare function shiftOut(
  pins: unknown[],
  options: { clk?: unknown; clkPol?: boolean; repeat?: number },
  data: unknown,
): void;
declare function digitalRead(pins: unknown): number;
declare function analogWrite(pin: unknown, value: number, options: { freq: number; soft: boolean }): void;
declare function poke32(address: number, words: number[]): void;
declare function print(text: string): void;
declare function getTime(): number;
declare function setInterval(callback: () => void, milliseconds: number): number;
declare function clearInterval(timer: unknown): void;
declare function setWatch(callback: (event: PinEvent) => void, pin: unknown, options: object): number | undefined;
declare function clearWatch(id: number): void;
declare function require(module: "Storage"): {
  readJSON(file: string): unknown;
  write(file: string, text: string): void;
};
declare function atob(base64: string): string;

/** Not Espruino's: build/lazy-parts.ts writes it. */
declare function unloadLazyParts(): void;

declare const E: {
  getAddressOf(variable: unknown, flatAddress: true): number;
  /** Since 2v25. */
  getClock?(): { RTCCLKSource?: string };
  /** Only on the boards that keep time by their RTC. */
  getRTCPrescaler?: unknown;
  mapInPlace(
    from: unknown,
    to: unknown,
    map: Uint8Array | Uint16Array | Int32Array | Float64Array | ((value: number, index: number) => unknown) | undefined,
    bits?: number,
  ): void;
  clip(value: number, min: number, max: number): number;
  sum(values: ArrayLike<number>): number;
  decodeUTF8(text: string, lookup: object | undefined, missing?: string | ((point: number) => void)): string;
  nativeCall(address: number, signature: string): (...values: number[]) => number;
  toArrayBuffer(bytes: string): ArrayBuffer;
  toString(...data: unknown[]): string;
  toUint8Array(...data: unknown[]): import("../../bus/bytes").Bytes;
};

declare const Graphics: {
  prototype: Record<string, (...values: unknown[]) => unknown>;
  createArrayBuffer(width: number, height: number, bpp: 1, options: object): import("../../canvas").Canvas;
};
