// Reads a character display as a person would: by what the dots look like.
import { GLYPHS, SAME_AS } from "../../firmware/font/glyphs";

const BY_DOTS = new Map(Object.entries(GLYPHS).map(([character, dots]) => [dots.join(), character]));
const CYRILLIC = /[\u0400-\u04ff]/;
const CYRILLIC_TWINS: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries(SAME_AS).flatMap(([twin, latin]) => (CYRILLIC.test(twin) ? [[latin, twin]] : [])),
  ),
  // Some ROMs have these only as Greek or Latin letters.
  ...{ Γ: "Г", Π: "П", Φ: "Ф", b: "Ь" },
};

export function characterLike(dots: readonly number[]): string | undefined {
  return dots.slice(8).some(Boolean) ? undefined : BY_DOTS.get(dots.slice(0, 8).join());
}

/** One shape may serve several characters. This picks the one that its neighbours suggest. */
export function readAsWords(text: string): string {
  return text
    .replace(/(?<![\uff66-\uff9d])ﾟ/g, "°")
    .replace(/(?<=[a-zäöü])β/gi, "ß")
    .replace(/(?<![α-ω])μ(?![α-ω])/g, "\u00b5")
    .replace(/\p{L}+/gu, (word) =>
      CYRILLIC.test(word) ? Array.from(word, (letter) => CYRILLIC_TWINS[letter] ?? letter).join("") : word,
    );
}
