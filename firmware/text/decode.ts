/**
 * Reads the first character of a text: a UTF-8 sequence if one starts there, else a Latin-1 byte or a UTF-16 unit.
 * Returns its code point times four, plus the number of bytes that follow its first.
 */
export function decode(text: string): number {
  const lead = text.charCodeAt(0);
  const following = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
  let point = lead & (0x3f >>> following);
  let index = 1;
  while (index <= following && index < text.length && text.charCodeAt(index) >>> 6 === 2) {
    point = point * 64 + (text.charCodeAt(index++) & 0x3f);
  }
  return following > 0 && index > following ? point * 4 + following : lead * 4;
}

/** Combining accents and the second halves of surrogate pairs belong to the character before them. */
export function takesNoCell(point: number): boolean {
  return (point >= 0x300 && point < 0x370) || point >>> 10 === 0xdc00 >>> 10;
}
