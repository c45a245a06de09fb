import { GLYPHS, SAME_AS } from "../../firmware/font/glyphs";
import { SCRIPT_GLYPHS } from "../../firmware/font/scripts";
import { A02 } from "./a02";
import { JAPANESE } from "./japanese";

const ROWS = 8;

/** Dots for a character of a ROM whose own dots we lack: from the built-in font, a Hitachi ROM or a script. */
export function lookAlike(character: string | undefined): readonly number[] | undefined {
  if (character === undefined) return undefined;
  return (
    GLYPHS[SAME_AS[character] ?? character] ?? fromJapanese(character) ?? fromA02(character) ?? SCRIPT_GLYPHS[character]
  );
}

function fromJapanese(character: string): readonly number[] | undefined {
  const code = JAPANESE.characters.indexOf(character);
  return code < 0 ? undefined : JAPANESE.dots(code).slice(0, ROWS);
}

function fromA02(character: string): readonly number[] | undefined {
  const code = A02.characters.indexOf(character);
  if (code < 0) return undefined;
  // A02 stands one row lower than the other ROMs.
  const rows = A02.dots(code);
  return rows[0] === 0 ? [...rows.slice(1), 0] : rows;
}
