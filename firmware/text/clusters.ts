// Some characters change their neighbour. An alphabet looks each character up alone, so it never learns these.
import { COMPOSITIONS } from "@packed";
import { fromBase64, replaceBeyondAscii } from "@platform";
import { CYRILLIC_FIRST, FIRST_ACCENTED } from "./font-layout";
import { scripts } from "./scripts";
import { findCode } from "./table";
import { pointOf, pointsOf, spell } from "./utf8";

export const JOINER = 0x200d;
const SOFT_HYPHEN = 0xad;
const ZERO_WIDTH_SPACE = 0x200b;
const QUESTION_MARK = 0x3f;

function isAccent(point: number): boolean {
  return (point >= 0x300 && point < 0x370) || point === SOFT_HYPHEN;
}

/** Two of these make a country's flag. */
function isFlagLetter(point: number): boolean {
  return point >= 0x1f1e6 && point <= 0x1f1ff;
}

export function joins(point: number): boolean {
  return point < CYRILLIC_FIRST ? isAccent(point) : point === JOINER || (point > 0xffff && isFlagLetter(point));
}

/** Without such a letter, the accent is lost. */
function compose(letter: number, accent: number): number {
  const isLatin = letter < 0x80;
  if (isLatin || letter >>> 7 === CYRILLIC_FIRST >>> 7) {
    const code = findCode(fromBase64(COMPOSITIONS), (accent & 0xff) * 256 + (letter & 0x7f) + (isLatin ? 0 : 0x80));
    if (code >= 0) return code + (isLatin ? FIRST_ACCENTED : CYRILLIC_FIRST);
  }
  for (const script of scripts().loaded) {
    const composed = script.compose(spell(letter) + spell(accent));
    if (composed !== undefined) return pointOf(composed);
  }
  return letter;
}

/** The one character that two neighbours make, if they do. */
export function joined(first: number, second: number): number | undefined {
  if (isAccent(second)) return compose(first, second);
  // A picture that is joined to another has no cell of its own.
  if (first === JOINER && (second > 0xffff || (second > 0x2100 && second < 0x3000))) return ZERO_WIDTH_SPACE;
  return isFlagLetter(first) && isFlagLetter(second) ? QUESTION_MARK : undefined;
}

/** The same text in UTF-8 alone, with each character joined to those that it can be. */
export function respell(text: string): string {
  return replaceBeyondAscii(" " + text, (run) => {
    const points: number[] = [];
    for (const point of pointsOf(run)) {
      const both = points.length > 0 ? joined(points[points.length - 1], point) : undefined;
      if (both !== undefined) points.pop();
      points.push(both ?? point);
    }
    return points.map((point) => spell(point)).join("");
  }).slice(1);
}
