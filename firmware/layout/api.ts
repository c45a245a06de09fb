import type { CharacterDisplay } from "../char/api";
import type { Stoppers } from "../timers";

/** Rows and columns of text: a character display, or what `textGrid` makes of a graphic one. */
export type TextDisplay = Pick<CharacterDisplay, "cols" | "rows" | "show" | "showAt">;

/** @internal A marquee that is moving. */
export interface Running {
  text: string;
  row: number;
  col: number;
  width: number;
  stepMs: number;
  handle: { stop(): void };
}

/** @internal What the library's other modules use of either. */
export interface Cells extends TextDisplay {
  /** The same text, in characters of one cell each. */
  cellByCell(text: string): string;
  stoppers: Stoppers;
  marquees?: Running[];
  /** Where characters differ in width, how many columns a text takes. */
  widthOf?(text: string): number;
}
