import { lookAlike } from "./look-alike";
import { type Chart, createRom, dotsByCode } from "./rom";
import { CYRILLIC_SHEET } from "./sheets/cyrillic";

const CHART: Chart = {
  0x50: "PQRSTUVWXYZ[¢]^_",
  0x70: "pqrstuvwxyz░░░↵░",
  0xa0: "БГЁЖЗИЙЛПУФЧШЪЫЭ",
  0xb0: "ЮЯбвгёжзийклмнпт",
  0xc0: "чшъыьэюя«»„”№¿ƒ£",
  0xd0: "░░░░░×░░░↑↓░░░░·",
  0xe0: "ДЦЩдфцщ´¨˜éçĳ░░○",
  0xf0: "¼⅓½¾░░░░░░░░░§¶█",
};

const DRAWN = dotsByCode(CYRILLIC_SHEET);

/** SPLC780D-02, AIP31066L-002. */
export const CYRILLIC = createRom(CHART, (code, character) => DRAWN.get(code) ?? lookAlike(character));
