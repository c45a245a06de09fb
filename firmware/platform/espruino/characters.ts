import { countTo } from "./values";

export function narrow(text: string, marks: Record<number, string | undefined>): string {
  return E.decodeUTF8(text, marks, " ");
}

export function replaceBeyondAscii(text: string, replace: (run: string) => string): string {
  return text.replace(/[\0-\x7f][^\0-\x7f]+/g, replace);
}

export function byteMapper(table: string): (bytes: string) => string {
  const map = countTo(new Uint8Array(256));
  map.set(E.toUint8Array(table));
  return (text) => {
    const bytes = E.toUint8Array(text);
    E.mapInPlace(bytes, bytes, map);
    return E.toString(bytes);
  };
}
