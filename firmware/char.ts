import type { CharacterDisplay, Options } from "./char/api";
import { Display } from "./char/display";

export type { CharacterDisplay, Mode, Options } from "./char/api";

/** Returns with the display ready and blank. */
export function connect(options: Options): CharacterDisplay {
  return new Display(options);
}
