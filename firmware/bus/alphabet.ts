/** What `encode` gives for a text that holds a character which the alphabet lacks, or that is not UTF-8. */
export const UNKNOWN = -1;
/** Every alphabet takes a text of this many bytes. A longer one may be UNKNOWN. */
export const LONGEST_TEXT = 128;

/**
 * The characters that a display has met, each with the cells that show it. A cell is a byte of a string. From the
 * start it has the plain characters, which every ROM holds at their ASCII codes: a space to `z`, but for `\`.
 */
export interface Alphabet {
  /** Turns a text into cells, without a loop of ours, and keeps them until the next call. Returns how many. */
  encode(this: void, text: string): number;
  /** After `encode` has failed, the offset of the first character that is lacking. Only a guess, unless the text is UTF-8. */
  unknownAt(this: void, text: string): number;
  /**
   * Adds or changes a character. Without `cells` it forgets that one, and without a character all of them. A full
   * alphabet first forgets all the others.
   */
  define(this: void, character?: string, cells?: string): void;
}

/** One whose cells can be read. */
export interface OpenAlphabet extends Alphabet {
  cells: string;
}
