// Works out, from Unicode's own data, what to show for a character that has no glyph.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { unicodeName } from "unicode-name";

/** Says whether a character has dots. */
export type CanDraw = (character: string) => boolean;

/** Without its slash, "not equal" would say the opposite. */
const NEGATION = "\u0338";
const HALF_WIDTH_KANA = charactersIn([[0xff61, 0xff9f]]);

export function charactersIn(ranges: [number, number][]): string[] {
  return ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
  );
}

/** CLDR's rules of the form `ƀ → b ;`. */
function readAsciiRules(): Map<string, string> {
  const rules = readFileSync(
    createRequire(import.meta.url).resolve("cldr-transforms/transforms/Latin-ASCII.txt"),
    "utf8",
  );
  return new Map(
    Array.from(rules.matchAll(/^\\?(\S) → (?:'(.+?)'|\\?(\S+)) ;/gmu), ([, from, quoted, bare]) => [
      from,
      quoted ?? bare,
    ]),
  );
}

const ASCII_RULES = readAsciiRules();
const NARROW = new Map(HALF_WIDTH_KANA.map((kana) => [kana.normalize("NFKC"), kana]));
const BY_NAME = new Map(
  charactersIn([
    [0x20, 0x5ff],
    [0x30a0, 0x30ff],
  ]).map((character) => [unicodeName(character), character]),
);

/** The letter with as many of its accents as can be drawn. */
function withFewerAccents(character: string, canDraw: CanDraw): string {
  const [letter, ...accents] = character.normalize("NFD");
  if (accents.includes(NEGATION)) return character;
  return accents.reduce((kept, accent) => {
    const composed = (kept + accent).normalize("NFC");
    return composed.length === 1 && canDraw(composed) ? composed : kept;
  }, letter);
}

/** The character whose name is this one's, less what sets it apart: GHE for GHE WITH STROKE, or U for STRAIGHT U. */
function namesake(character: string): string | undefined {
  const [, kind, last] = /^(.+? LETTER )(?:.* )?(\S+)$/.exec((unicodeName(character) ?? "").split(" WITH ")[0]) ?? [];
  return BY_NAME.get(kind + last);
}

function asKatakana(character: string): string {
  return BY_NAME.get(unicodeName(character)?.replace(/^HIRAGANA/, "KATAKANA")) ?? character;
}

/** The ways to write it in other characters, best first. */
function alternatives(character: string, canDraw: CanDraw): (string | undefined)[] {
  // A spacing accent decomposes into a space and the accent.
  const compatible = character.normalize("NFKD").replace(/^ (?=\p{M})/u, "");
  const narrow = Array.from(asKatakana(compatible[0]) + compatible.slice(1), (part) => NARROW.get(part) ?? part);
  return [
    narrow.some((part) => HALF_WIDTH_KANA.includes(part)) ? narrow.join("") : undefined,
    withFewerAccents(character, canDraw),
    ASCII_RULES.get(character),
    /^\p{M}/u.test(compatible) ? undefined : compatible.normalize("NFC"),
    /\p{White_Space}/u.test(character) ? " " : /\p{Dash}/u.test(character) ? "-" : undefined,
    namesake(character),
  ];
}

/** The character in others that can be drawn. It is empty for one that has no width, and undefined if there is no way. */
export function spellingOf(character: string, canDraw: CanDraw, tried = ""): string | undefined {
  if (canDraw(character)) return character;
  if (tried.includes(character)) return undefined;
  for (const alternative of alternatives(character, canDraw)) {
    if (alternative === undefined) continue;
    const parts = Array.from(alternative, (part) => spellingOf(part, canDraw, tried + character));
    if (!parts.includes(undefined)) return parts.join("");
  }
  return /[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]/u.test(character) ? "" : undefined;
}

/** One plain character: the letter under the accents, or else the initial of its name, as `t` is of theta. */
export function standInOf(character: string, isPlain: CanDraw): string | undefined {
  const spelling = spellingOf(character, isPlain);
  if (spelling?.length === 1) return spelling;
  const name = unicodeName(character.normalize("NFD")[0]) ?? "";
  const initial = /\p{Sc}/u.test(character) ? /(\w)\w* SIGN$/.exec(name) : / LETTER .*?(\w)\w*$/.exec(name);
  return /CAPITAL|SIGN/.test(name) ? initial?.[1] : initial?.[1].toLowerCase();
}
