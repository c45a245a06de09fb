// Reads a character display as a person would: by what the dots look like.
import { GLYPHS, SAME_AS } from "../../firmware/font/glyphs";
import { SCRIPT_GLYPHS, SCRIPTS } from "../../firmware/font/scripts";

const BY_DOTS = new Map(
  Object.entries({ ...SCRIPT_GLYPHS, ...GLYPHS }).map(([character, dots]) => [dots.join(), character]),
);
const CYRILLIC = /[\u0400-\u04ff]/;
const GREEK = /[\u0370-\u03ff]/;
/** Greek signs stand in other languages too, as in kΩ, ΔT or 2π. */
const GREEK_WORD = /[ά-αγ-λν-ξρ-ώ]|[Ά-Ω].*[Ά-Ω]/;

/** For each shape, the letter of this script that has it. */
function twinsIn(script: RegExp, twins: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(twins).flatMap(([twin, shape]) => (script.test(twin) ? [[shape, twin]] : [])),
  );
}

const GREEK_TWINS = twinsIn(GREEK, { ...SAME_AS, ...SCRIPTS.greek.twins });
// Some ROMs have the last four only as Greek or Latin letters.
const CYRILLIC_TWINS: Record<string, string> = { ...twinsIn(CYRILLIC, SAME_AS), Γ: "Г", Π: "П", Φ: "Ф", b: "Ь" };

export function characterLike(dots: readonly number[]): string | undefined {
  return dots.slice(8).some(Boolean) ? undefined : BY_DOTS.get(dots.slice(0, 8).join());
}

function readWord(word: string): string {
  const inScript = (twins: Record<string, string>): string =>
    Array.from(word, (letter) => twins[letter] ?? letter).join("");
  if (GREEK_WORD.test(word)) return inScript(GREEK_TWINS);
  word = word.replace(/(?<=[a-zäöü])β/gi, "ß").replaceAll("μ", "\u00b5");
  return CYRILLIC.test(word) ? inScript(CYRILLIC_TWINS) : word;
}

/** One shape may serve several characters. This picks the one that its neighbours suggest. */
export function readAsWords(text: string): string {
  return text.replace(/(?<![\uff66-\uff9d])ﾟ/g, "°").replace(/\p{L}+/gu, readWord);
}
