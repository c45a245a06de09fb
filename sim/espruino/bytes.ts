// The forms in which Espruino takes bytes.
import { toBytes } from "../../common/bytes";
import { isArrayBuffer, isList, isNumeric, isObject, toInteger, typeOf } from "./arguments";
import type { Processor } from "./processor";
import { valueText } from "./value-text";

export type Numbers = { length: number; [index: number]: number };

/** What a text, a buffer or an array holds. */
export function elementsOf(list: unknown): Numbers {
  if (typeof list === "string") return toBytes(list);
  return isArrayBuffer(list) ? new Uint8Array(list) : (list as Numbers);
}

/** The numbers in any of the forms that Espruino takes as data. */
export function numbersIn(processor: Processor, data: unknown, numbers: number[] = []): number[] {
  const each = (items: ArrayLike<unknown>): void => {
    for (let index = 0; index < items.length; index++) numbersIn(processor, items[index], numbers);
  };
  if (isNumeric(data)) numbers.push(toInteger(data));
  else if (isList(data)) each(elementsOf(data));
  else if (!isObject(data)) processor.fail(`Expecting Number or iterable, got ${typeOf(data)}`, "TypeError");
  else if (typeof data.callback === "function") numbersIn(processor, data.callback() ?? [], numbers);
  else if (typeof data.count === "number") each(new Array(data.count).fill(data.data));
  else {
    const [forms, got] = ["{data : ..., count : N} or {callback : fn}", valueText(data, { global: processor.global })];
    processor.fail(`If specifying an object, it must be of the form ${forms} - got ${got}`, "TypeError");
  }
  return numbers;
}
