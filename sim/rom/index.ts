import type { RomName } from "../../catalogue/part";
import { A02 } from "./a02";
import { CYRILLIC } from "./cyrillic";
import { EUROPEAN } from "./european";
import { HEBREW } from "./hebrew";
import { JAPANESE } from "./japanese";
import type { Rom } from "./rom";

export type { Rom };
export const ROMS: Record<RomName, Rom> = {
  japanese: JAPANESE,
  cyrillic: CYRILLIC,
  european: EUROPEAN,
  a02: A02,
  hebrew: HEBREW,
};
