import { isBuffer, toInteger } from "./arguments";
import { elementsOf, type Numbers } from "./bytes";
import type { Processor } from "./processor";

const TABLE_LOOKUP_US = 13;

/** Reads the elements as one run of bits, and cuts that into fields: from the top, or if `bits` is negative from the bottom. */
function fieldsOf(source: Numbers, width: number, bits: number): number[] {
  const size = Math.abs(bits);
  const bitAt = (at: number): number =>
    (source[Math.floor(at / width)] >> (bits < 0 ? at % width : width - 1 - (at % width))) & 1;
  const fields: number[] = [];
  for (let start = 0; start < source.length * width; start += size) {
    // What is left of the last element makes no field.
    if (start + size > source.length * width && start > (source.length - 1) * width) break;
    let field = 0;
    for (let bit = 0; bit < size; bit++) field |= bitAt(start + bit) << (bits < 0 ? bit : size - 1 - bit);
    fields.push(field);
  }
  return fields;
}

/** E.mapInPlace. */
export function mapInPlace(processor: Processor, from: unknown, to: unknown, mapping: unknown, given: unknown): void {
  if (!isBuffer(from) || !isBuffer(to)) processor.fail("First 2 arguments should be array buffers");
  const isFunction = typeof mapping === "function";
  if (mapping !== undefined && !isFunction && !isBuffer(mapping) && !Array.isArray(mapping))
    processor.fail("Third argument should be a function or array");
  const [elements, target, table] = [from, to, mapping].map(elementsOf);
  const width = 8 * (elements as Uint8Array).BYTES_PER_ELEMENT;
  const bits = toInteger(given) || width;
  const source = bits === width ? elements : fieldsOf(elements, width, bits);
  const mask = 2 ** Math.abs(bits) - 1;
  const length = Math.min(source.length, target.length);
  if (!isFunction) processor.spend(length * TABLE_LOOKUP_US);
  for (let index = 0; index < length; index++) {
    const value = source[index] & mask;
    if (isFunction) target[index] = mapping.call(processor.global, value, Math.ceil((index * Math.abs(bits)) / width));
    else target[index] = table ? table[value] : value;
  }
}
