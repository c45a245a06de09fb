import { lookAlike } from "./look-alike";
import { type Chart, createRom, dotsByCode } from "./rom";
import { EUROPEAN_SHEET } from "./sheets/european";

const CHART: Chart = {
  0x10: "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫░∼²³",
  0x50: "PQRSTUVWXYZ[\\]^_",
  0x70: "pqrstuvwxyz{|}~⌂",
  0x80: "ÇüéâäàåçêëèïîìÄÅ",
  0x90: "ÉæÆôöòûùÿÖÜñÑªº¿",
  0xa0: "áíóú¢£¥░ƒ¡ÃãÕõØø",
  0xb0: "˙¨°░´½¼×÷≤≥«»≠√‾",
  0xc0: "⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
  0xd0: "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
  0xe0: "βγδεζηθικλμνξπρσ",
  0xf0: "τυχψω▼▶◀░↤░⇥□━░░",
};

const DRAWN = dotsByCode(EUROPEAN_SHEET);

/** ST7066-0B, SPLC780D-03. */
export const EUROPEAN = createRom(CHART, (code, character) => DRAWN.get(code) ?? lookAlike(character));
