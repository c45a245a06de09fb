import { UNKNOWN, type OpenAlphabet } from "../../bus/alphabet";
import type { Bytes } from "../../bus/bytes";
import { countTo } from "./values";

const MOST_CHARACTERS = 128;
const LACKING = "\xFF";
/** What the decoder cannot look up: ASCII that is not plain, and the two blocks whose lead bytes Latin-1 borrows. */
const ODD = /[\0-\x1f\\{-\x7f]|[\xDE\xDF]./g; // eslint-disable-line no-control-regex

/**
 * E.decodeUTF8 looks up each character above FFH, but lets the others through, and trusts its input. So each byte
 * first goes through this table, after which only a known character can come out as it went in.
 */
function createByteTable(): Bytes {
  const table = countTo(new Uint8Array(256)) as Bytes;
  // The decoder reads only six bits of a continuation byte. With the top two set, a stray one cannot pass for itself.
  table.set(table.subarray(0xc0), 0x80);
  table.fill(0xff, 0, 0x20).fill(0xff, 0x7b, 0x80).fill(0xff, 0xc0, 0xc2).fill(0xff, 0xde, 0xe0).fill(0xff, 0xf8);
  table[0x5c] = 0xff;
  table[0xff] = 0xfe;
  // Latin-1's letters move up among those that are looked up.
  table.set([0xde, 0xdf], 0xc2);
  return table;
}

/** A text is decoded twice. If the spellings give it back, then it is UTF-8 and all known, and its cells are right. */
export function createAlphabet(): OpenAlphabet {
  // A built-in is slow to find by its name.
  const { mapInPlace, toString: toText, decodeUTF8: decode } = E;
  let toBytes: (text: string) => Bytes = E.toUint8Array;
  let aliases: Record<string, string | undefined> | undefined;
  const table = createByteTable();
  let spellings: (string | undefined)[] = [];
  let cellsByKey: (string | undefined)[] = [];
  /** The last text, as the decoder saw it. */
  let mapped = "";
  let count = 0;

  const alphabet: OpenAlphabet = {
    cells: "",
    encode: (text) => {
      const bytes = toBytes(text);
      mapInPlace(bytes, bytes, table);
      return decode((mapped = toText(bytes)), spellings) === text
        ? (alphabet.cells = decode(mapped, cellsByKey)).length
        : UNKNOWN;
    },
    unknownAt: () => Math.max(0, decode(mapped, spellings, LACKING).indexOf(LACKING)),
    define: (character, cells) => {
      if (!character || ++count > MOST_CHARACTERS) {
        aliases = undefined;
        spellings = [];
        cellsByKey = [];
        count = 1;
      }
      if (!character) return;
      const lead = character.charCodeAt(0);
      if (character === cells) return void (table[lead] = lead);
      // An alias is a code point beyond Unicode's.
      const alias = table[lead] === 0xff && toText(0xf7, 0xbf, 0x80 + (count >> 6), 0x80 + (count & 0x3f));
      if (alias) {
        (aliases = aliases ?? {})[character] = alias;
        // Only a display that has met such a character pays for the search.
        toBytes = (text) => E.toUint8Array(text.replace(ODD, (odd) => (aliases ?? {})[odd] ?? odd));
      }
      const bytes = toBytes(character);
      mapInPlace(bytes, bytes, table);
      decode(toText(bytes), undefined, (key) => {
        if (cells === undefined) delete spellings[key];
        else spellings[key] = character;
        cellsByKey[key] = cells;
      });
    },
  };
  return alphabet;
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
