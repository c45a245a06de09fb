import { measureUnit } from "./measure";

interface I2cPort {
  writeTo(address: number, ...data: unknown[]): void;
  readFrom(address: number, count: number): Uint8Array;
}

export function isI2c(i2c: unknown): boolean {
  return typeof i2c === "object" && i2c !== null && typeof (i2c as I2cPort).writeTo === "function";
}

export const timeI2cByte: (write: (count: number) => void, i2c: unknown) => number = measureUnit;

export function readI2c(i2c: unknown, address: number): number {
  return (i2c as I2cPort).readFrom(address, 1)[0];
}

export function writeI2c(i2c: unknown, address: number, bytes: string): void {
  (i2c as I2cPort).writeTo(address, bytes);
}

export function writeI2cNibbles(
  i2c: unknown,
  address: number,
  bytes: string,
  flags: number,
  enable: number,
  size: 2 | 4,
): void {
  const words = size === 2 ? new Uint16Array(2 * bytes.length) : new Int32Array(2 * bytes.length);
  E.mapInPlace(E.toArrayBuffer(bytes), words, tableFor(flags, enable), 4);
  (i2c as I2cPort).writeTo(address, flags, words.buffer);
}

const tables: Int32Array[] = [];

function tableFor(flags: number, enable: number): Int32Array {
  const word = (_: number, nibble: number): number => (nibble * 16 + flags) * 0x01010101 + enable;
  return (tables[flags] = tables[flags] ?? new Int32Array(16).map(word));
}
