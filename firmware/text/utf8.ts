// Text is UTF-8, in which a byte that starts no character is Latin-1. Only the simulator can pass a wider unit.
import { replaceBeyondAscii, fromCodes } from "@platform";

/** The character that starts at an offset. */
export function characterAt(text: string, at: number): string {
  const lead = text.charCodeAt(at);
  const end = at + (lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);
  let next = at + 1;
  while (next < end && next < text.length && text.charCodeAt(next) >>> 6 === 2) next++;
  return text.slice(at, next === end ? end : at + 1);
}

/** As much of a text's start as fits in this many bytes, without cutting a character. */
export function firstPiece(text: string, bytes: number): string {
  let end = bytes;
  while (end < text.length && end > bytes - 3 && text.charCodeAt(end) >>> 6 === 2) end--;
  return text.slice(0, end);
}

export function pointOf(character: string): number {
  const length = character.length;
  let point = character.charCodeAt(0) & (length > 1 ? 0x7f >>> length : 0xffff);
  for (let at = 1; at < length; at++) point = point * 64 + (character.charCodeAt(at) & 0x3f);
  return point;
}

/** A code point as alphabets know it. An accent that combines, and the second half of a surrogate pair, take no cell. */
export function spell(point: number): string {
  if (point < 0xa0) return point < 0x80 ? fromCodes(point) : "?";
  if ((point >= 0x300 && point < 0x370) || point >>> 10 === 0xdc00 >>> 10) return "";
  const last = 0x80 | (point & 0x3f);
  if (point < 0x800) return fromCodes(0xc0 | (point >>> 6), last);
  const middle = 0x80 | ((point >>> 6) & 0x3f);
  if (point < 0x10000) return fromCodes(0xe0 | (point >>> 12), middle, last);
  return fromCodes(0xf0 | (point >>> 18), 0x80 | ((point >>> 12) & 0x3f), middle, last);
}

/** The same text, with each character as alphabets know it. */
export function respell(text: string): string {
  return replaceBeyondAscii(text, (run) => {
    let spelled = "";
    for (let at = 0; at < run.length;) {
      const character = characterAt(run, at);
      // An overlong sequence must not become a line's end, or any other ASCII.
      spelled += spell(Math.max(pointOf(character), 0x80));
      at += character.length;
    }
    return spelled;
  });
}
