import { UNKNOWN, type Alphabet } from "../bus/alphabet";
import { JOINER, joins, respell } from "./clusters";
import { LAST_RESORT } from "./font";
import { endOf, firstPiece, pointOf, spell } from "./utf8";

/** In bytes. Three of them give four cells at most, and a bus keeps 80. */
const LONGEST_PIECE = 60;

/** The start of a text, which an alphabet has just encoded. */
export interface Encoded {
  /** As the alphabet knows it. */
  piece: string;
  cellCount: number;
  rest: string;
}

/** A character's cells, for the alphabet to keep; or other characters to put in its place, this once. */
export type Lesson = string | { spelling: string };

/**
 * Encodes the start of a text, after teaching the alphabet each character that it lacks. This is the only loop over
 * characters, and it turns once for each new one. The piece ends before a character for which `teach` has nothing.
 */
export function learn(
  alphabet: Alphabet,
  text: string,
  teach: (point: number, piece: string) => Lesson | undefined,
): Encoded {
  let piece: string | undefined;
  let lastAt = -1;
  for (;;) {
    piece = piece ?? (text.length > LONGEST_PIECE ? /* @__NOINLINE__ */ firstPiece(text, LONGEST_PIECE) : text);
    const cellCount = alphabet.encode(piece);
    if (cellCount !== UNKNOWN) return { piece, cellCount, rest: text.slice(piece.length) };
    const at = alphabet.unknownAt(piece);
    const character = piece.slice(at, endOf(piece, at));
    const point = pointOf(character);
    // To be stuck at one place means that the text is not UTF-8. The controls from 80H on are kept for marks.
    const isOdd = at === lastAt || spell(point) !== character || joins(point) || point >>> 5 === 4;
    const lesson: Lesson | undefined = isOdd ? { spelling: point === JOINER ? "" : LAST_RESORT } : teach(point, piece);
    lastAt = at;
    if (typeof lesson === "string") alphabet.define(character, lesson);
    else if (lesson === undefined) piece = piece.slice(0, at);
    else {
      // What is still odd after respelling has nothing to join.
      const respelled = isOdd ? respell(text) : text;
      text = respelled === text ? text.split(character).join(lesson.spelling) : respelled;
      piece = undefined;
      lastAt = -1;
    }
  }
}
