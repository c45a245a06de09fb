// On a board a string is bytes. Here such a string has one character for each byte.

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

/** Bytes that are not UTF-8 become U+FFFD. */
export function decodeUtf8Lossily(bytes: string): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(toBytes(bytes));
}

export function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}
