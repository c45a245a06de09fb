import { digitsFont } from "nematic/_digits";
import { sansFont } from "nematic/_sans";
import type { Font } from "./canvas";

export type { Font } from "./canvas";

/** Proportional text, 8 dots high: ASCII, Latin-1, Latin Extended-A and Cyrillic. */
export const sans: Font = sansFont;

/** Figures of one width, 24 dots high, with a space and `. , : - + ° % C F`. */
export const digits: Font = digitsFont;
