/** Looks a code point up in a table of three-byte entries: its high byte, its low byte and a code. Else returns -1. */
export function findCode(table: string, point: number): number {
  if (point > 0xffff) return -1;
  const key = String.fromCharCode(point >>> 8, point & 0xff);
  let at = table.indexOf(key);
  while (at >= 0 && at % 3 !== 0) at = table.indexOf(key, at + 1);
  return at < 0 ? at : table.charCodeAt(at + 2);
}
