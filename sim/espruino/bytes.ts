// The forms in which Espruino takes bytes.
import { toBytes } from "../../common/bytes";

/** It may belong to another realm. */
export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value) === "[object ArrayBuffer]";
}

/** The numbers in any of the forms that Espruino takes as data. */
export function flatten(data: unknown, fail: (message: string) => never, numbers: number[] = []): number[] {
  if (typeof data === "number" || typeof data === "boolean") {
    numbers.push(Number(data) | 0);
    return numbers;
  }
  const { count, data: repeated, callback } = Object(data);
  const each = (items: ArrayLike<unknown>): void => {
    for (let index = 0; index < items.length; index++) flatten(items[index], fail, numbers);
  };
  if (typeof data === "string") each(toBytes(data));
  else if (isArrayBuffer(data)) each(new Uint8Array(data));
  else if (Array.isArray(data) || ArrayBuffer.isView(data)) each(data as number[]);
  else if (typeof callback === "function") flatten(callback() ?? [], fail, numbers);
  else if (typeof count === "number") each(new Array(count).fill(repeated));
  else fail(`Expecting Number or iterable, got ${typeof data}`);
  return numbers;
}
