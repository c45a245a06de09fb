// The members of E that only work something out.
import { isList, toInteger, typeOf } from "./arguments";
import { elementsOf } from "./bytes";
import type { Processor } from "./processor";

const CRC32_POLYNOMIAL = 0xedb88320;

export function clip(value: unknown, min: unknown, max: unknown): number {
  const raised = Number(value) < Number(min) ? Number(min) : Number(value);
  return raised > Number(max) ? Number(max) : raised;
}

function crc32(bytes: number[]): number {
  let crc = ~0;
  for (const byte of bytes)
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ ((crc ^ (byte >> bit)) & 1 ? CRC32_POLYNOMIAL : 0);
  return ~crc >>> 0;
}

function reverseByte(value: unknown): number {
  return [0, 1, 2, 3, 4, 5, 6, 7].reduce((byte, bit) => (byte << 1) | ((toInteger(value) >> bit) & 1), 0);
}

/** Red, green and blue. Each follows the same six steps round the hues, two steps apart. */
function colourOf(hue: number, saturation: number, brightness: number): number[] {
  const sixths = 6 * (hue - Math.floor(hue));
  const dimming = [0, sixths % 1, 1, 1, 1 - (sixths % 1), 0];
  const level = (step: number): number =>
    (1 - saturation * dimming[(Math.floor(sixths) + step) % 6]) * (255 * brightness);
  return [0, 4, 2].map((step) => level(step) & 0xff);
}

export function createArithmetic(processor: Processor): object {
  const listed = (list: unknown): number[] => Array.from(elementsOf(list), Number);
  const total = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0);
  const checked = (list: unknown, must: string): number[] =>
    isList(list) ? listed(list) : processor.fail(`First argument must ${must}, not ${typeOf(list)}`);
  return {
    clip,
    reverseByte,
    sum: (list: unknown) => total(checked(list, "be Array")),
    variance: (list: unknown, mean: number) => total(checked(list, "iterable").map((number) => (number - mean) ** 2)),
    CRC32: (list: unknown) => (isList(list) ? crc32(listed(list)) : undefined),
    HSBtoRGB(hue: number, saturation: number, brightness: number, given: unknown): unknown {
      const [[red, green, blue], format] = [colourOf(hue, saturation, brightness), toInteger(given)];
      if (format === 0 || format === 24) return (blue << 16) | (green << 8) | red;
      if (format === 16) return ((red >> 3) << 11) | ((green >> 2) << 5) | (blue >> 3);
      if (format === 1) return new processor.global.Array(red, green, blue);
      return processor.fail("HSBtoRGB's format arg expects undefined/1/16/24");
    },
  };
}
