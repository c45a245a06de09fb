import { UNKNOWN, type OpenAlphabet } from "../../bus/alphabet";

const MOST_CHARACTERS = 128;
const CONTINUATION = `[${string.char(0x80)}-${string.char(0xbf)}]*`;
/** A character that is not plain. */
const SPECIAL = `[^ -Z%[%]^-z]${CONTINUATION}`;
const BEYOND_ASCII = "[^\0-\x7f]";

export function createAlphabet(): OpenAlphabet {
  let known: Record<string, string | undefined> = {};
  let count = 0;
  let firstUnknown: string | undefined;
  const lookUp = (character: string): string => {
    if (known[character] === undefined) firstUnknown = firstUnknown ?? character;
    return known[character] ?? "";
  };
  const alphabet: OpenAlphabet = {
    cells: "",
    encode: (text) => {
      firstUnknown = undefined;
      [alphabet.cells] = string.gsub(text, SPECIAL, lookUp);
      return firstUnknown === undefined ? alphabet.cells.length : UNKNOWN;
    },
    unknownAt: (text) => text.indexOf(firstUnknown!),
    define: (character, cells) => {
      if (character === undefined || ++count > MOST_CHARACTERS) [known, count] = [{}, 1];
      if (character !== undefined) known[character] = cells;
    },
  };
  return alphabet;
}

export function narrow(text: string, marks: Record<number, string | undefined>): string {
  const [narrowed] = string.gsub(text, BEYOND_ASCII + CONTINUATION, (character) => {
    let point = string.byte(character, 1)! & (0x7f >>> character.length);
    for (let at = 2; at <= character.length; at++) point = point * 64 + (string.byte(character, at)! & 0x3f);
    return point > 0xff ? (marks[point] ?? " ") : string.char(point);
  });
  return narrowed;
}

export function replaceBeyondAscii(text: string, replace: (run: string) => string): string {
  const [replaced] = string.gsub(text, `[\0-\x7f]${BEYOND_ASCII}+`, replace);
  return replaced;
}

export function toLatin1(text: string): string {
  const [oddAt] = string.find(
    text + " ",
    `[${string.char(0xc0)}-${string.char(0xff)}][^${string.char(0x80)}-${string.char(0xbf)}]`,
  );
  if (oddAt !== undefined || text.includes("\0")) return text;
  const [narrowed] = string.gsub(text, `[${string.char(0xc2, 0xc3)}].`, (pair) =>
    string.char((string.byte(pair, 1)! & 3) * 64 + (string.byte(pair, 2)! & 0x3f)),
  );
  return narrowed;
}

export function byteMapper(table: string): (this: void, bytes: string) => string {
  return (bytes) => {
    const [mapped] = string.gsub(bytes, ".", (byte) => table[string.byte(byte, 1)!] ?? byte);
    return mapped;
  };
}
