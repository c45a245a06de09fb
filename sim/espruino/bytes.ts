// Espruino's strings are bytes.

export function fromBytes(bytes: Iterable<number>): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte & 0xff);
  return text;
}

export function toBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function encodeUtf8(text: string): string {
  return fromBytes(new TextEncoder().encode(text));
}

/** Bytes that are not UTF-8 stay as they are, which reads as Latin-1. */
export function decodeUtf8(bytes: string): string {
  try {
    return /[\u0100-\uffff]/.test(bytes) ? bytes : new TextDecoder("utf-8", { fatal: true }).decode(toBytes(bytes));
  } catch {
    return bytes;
  }
}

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
