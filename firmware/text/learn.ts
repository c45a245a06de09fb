import { UNKNOWN, type Alphabet } from "../bus/alphabet";
import { characterAt, firstPiece, pointOf, respell, spell } from "./utf8";

/** In bytes. A bus keeps this many cells. */
const LONGEST_PIECE = 80;

/** The start of a text, which an alphabet has just encoded. */
export interface Encoded {
  /** As the alphabet knows it. */
  piece: string;
  cellCount: number;
  rest: string;
}

/**
 * Encodes the start of a text, after teaching the alphabet each character that it lacks. This is the only loop over
 * characters, and it turns once for each new one. The piece ends before a character for which `cellsOf` has nothing.
 */
export function learn(
  alphabet: Alphabet,
  text: string,
  cellsOf: (point: number, piece: string) => string | undefined,
): Encoded {
  let piece = text.length > LONGEST_PIECE ? /* @__NOINLINE__ */ firstPiece(text, LONGEST_PIECE) : text;
  for (let lastAt = -1; ;) {
    const cellCount = alphabet.encode(piece);
    if (cellCount !== UNKNOWN) return { piece, cellCount, rest: text.slice(piece.length) };
    const at = alphabet.unknownAt(piece);
    const character = characterAt(piece, at);
    const point = pointOf(character);
    // To be stuck at one place means that the text is not UTF-8.
    if (at === lastAt || spell(point) !== character) return learn(alphabet, respell(text), cellsOf);
    const cells = cellsOf(point, piece);
    if (cells === undefined) piece = piece.slice(0, at);
    else alphabet.define(character, cells);
    lastAt = at;
  }
}
