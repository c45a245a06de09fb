import { LONGEST_TEXT, UNKNOWN, type Alphabet } from "../bus/alphabet";
import { characterAt, pointOf, respell, spell } from "./utf8";

/** `learn` takes any text of this length, since one unit is respelled as three bytes at most. */
export const LONGEST_PIECE = (LONGEST_TEXT - 2) / 3;

/** A text that an alphabet has just encoded. */
export interface Encoded {
  /** As the alphabet knows it. */
  spelled: string;
  cellCount: number;
}

/**
 * Encodes a text, after teaching the alphabet each character that it lacks. This is the only loop over characters, and
 * it turns once for each new one. It gives up on a text that is too long, and where `cellsOf` does.
 */
export function learn(
  alphabet: Alphabet,
  text: string,
  cellsOf: (point: number, spelled: string) => string | undefined,
): Encoded | undefined {
  for (let lastAt = -1; text.length <= LONGEST_TEXT;) {
    const cellCount = alphabet.encode(text);
    if (cellCount !== UNKNOWN) return { spelled: text, cellCount };
    const at = alphabet.unknownAt(text);
    const character = characterAt(text, at);
    const point = pointOf(character);
    // To be stuck at one place means that the text is not UTF-8.
    if (at === lastAt || spell(point) !== character) {
      text = respell(text);
      lastAt = -1;
    } else {
      const cells = cellsOf(point, text);
      if (cells === undefined) return undefined;
      alphabet.define(character, cells);
      lastAt = at;
    }
  }
}
