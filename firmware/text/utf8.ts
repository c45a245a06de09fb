// Text is UTF-8, in which a byte that starts no character is Latin-1. Only the simulator can pass a wider unit.
import { fromCodes } from "@platform";

/** No cluster that is worth keeping whole has more bytes after its first character. */
const LONGEST_MARKS = 12;

/** Whether a byte can only continue a character. Beyond a text's end there is none. */
export function continuesAt(text: string, at: number): boolean {
  return at < text.length && text.charCodeAt(at) >>> 6 === 2;
}

/** Where a character ends, by what its first byte says. */
export function endOf(text: string, at: number): number {
  const lead = text.charCodeAt(at);
  return at + (lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);
}

/** The character that starts at an offset. */
export function characterAt(text: string, at: number): string {
  const end = endOf(text, at);
  let next = at + 1;
  while (next < end && continuesAt(text, next)) next++;
  return text.slice(at, next === end ? end : at + 1);
}

/** The length of a text, less a last character that further bytes could finish. */
export function finishedLength(text: string): number {
  let at = text.length - 1;
  while (at > 0 && at > text.length - 3 && continuesAt(text, at)) at--;
  return endOf(text, at) > text.length ? at : text.length;
}

/** As much of a longer text's start as fits in this many bytes, without cutting a character from itself or its accents. */
export function firstPiece(text: string, bytes: number): string {
  let end = bytes;
  // A combining accent starts with CCH or CDH.
  while (end > bytes - LONGEST_MARKS && (continuesAt(text, end) || text.charCodeAt(end) >>> 1 === 0x66)) end--;
  return text.slice(0, end);
}

export function pointOf(character: string): number {
  const length = character.length;
  let point = character.charCodeAt(0) & (length > 1 ? 0x7f >>> length : 0xffff);
  for (let at = 1; at < length; at++) point = point * 64 + (character.charCodeAt(at) & 0x3f);
  // An overlong sequence must not become a line's end, or any other ASCII.
  return length > 1 && point < 0x80 ? 0x80 : point;
}

export function pointsOf(text: string): number[] {
  const points: number[] = [];
  for (let at = 0; at < text.length;) {
    const character = characterAt(text, at);
    points.push(pointOf(character));
    at += character.length;
  }
  return points;
}

/** A code point in UTF-8. */
export function spell(point: number): string {
  if (point < 0x80) return fromCodes(point);
  const last = 0x80 | (point & 0x3f);
  if (point < 0x800) return fromCodes(0xc0 | (point >>> 6), last);
  const middle = 0x80 | ((point >>> 6) & 0x3f);
  if (point < 0x10000) return fromCodes(0xe0 | (point >>> 12), middle, last);
  return fromCodes(0xf0 | (point >>> 18), 0x80 | ((point >>> 12) & 0x3f), middle, last);
}
