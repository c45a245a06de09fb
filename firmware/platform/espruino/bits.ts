export function splitBits(bytes: string, bits: number, count: number): string {
  const fields = new Uint8Array(count);
  E.mapInPlace(E.toArrayBuffer(bytes), fields, undefined, bits);
  return E.toString(fields);
}
