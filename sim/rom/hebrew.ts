import { JAPANESE } from "./japanese";
import { dotsByCode, type Rom } from "./rom";
import { HEBREW_SHEET } from "./sheets/hebrew";

const ALEF_CODE = 0xa0;
const ALEF_CODE_POINT = 0x05d0;

const LETTERS = dotsByCode(HEBREW_SHEET);

/** SPLC780D-13: the Japanese ROM with the 27 Hebrew letters, in Unicode's order, at A0-BA. */
export const HEBREW: Rom = {
  characters: JAPANESE.characters.map((character, code) =>
    LETTERS.has(code) ? String.fromCharCode(ALEF_CODE_POINT + code - ALEF_CODE) : character,
  ),
  dots: (code) => LETTERS.get(code) ?? JAPANESE.dots(code),
};
