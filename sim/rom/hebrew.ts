import { SCRIPT_GLYPHS } from "../../firmware/font/scripts";
import { JAPANESE } from "./japanese";
import type { Rom } from "./rom";

const ALEF_CODE = 0xa0;
const LETTERS = "אבגדהוזחטיךכלםמןנסעףפץצקרשת";

/** SPLC780D-13: the Japanese ROM with the 27 Hebrew letters, in Unicode's order, at A0-BA. */
export const HEBREW: Rom = {
  characters: JAPANESE.characters.map((character, code) => LETTERS[code - ALEF_CODE] ?? character),
  dots: (code) => SCRIPT_GLYPHS[LETTERS[code - ALEF_CODE]] ?? JAPANESE.dots(code),
};
