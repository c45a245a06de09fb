import { fromCodes } from "@platform";

/**
 * Looks a code point up in a table, or else returns -1. The table's thirds hold each entry's low byte, its high byte and
 * its code, so that one native search finds most.
 */
export function findCode(table: string, point: number): number {
  const count = table.length / 3;
  const lows = table.slice(0, count);
  const low = fromCodes(point & 0xff);
  let at = lows.indexOf(low);
  while (at >= 0 && table.charCodeAt(count + at) !== point >>> 8) at = lows.indexOf(low, at + 1);
  return at < 0 ? at : table.charCodeAt(2 * count + at);
}
