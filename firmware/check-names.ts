import { log } from "@platform";

/** The share of one word's letters that the other has too. */
function overlap(word: string, other: string): number {
  return word.split("").filter((letter) => other.includes(letter)).length / word.length;
}

/** From 0 to 2.5. */
function likeness(one: string, other: string): number {
  return overlap(one, other) + overlap(other, one) + (one[0] === other[0] ? 0.5 : 0);
}

function likeliest(given: string, names: string[]): string | undefined {
  let best = 1.5;
  let found: string | undefined;
  for (const name of names) {
    const score = likeness(given.toLowerCase(), name.toLowerCase()) - Math.abs(given.length - name.length) / 50;
    if (score > best) [best, found] = [score, name];
  }
  return found;
}

/** Warns of each option that is not among these. It cannot throw, since programs with such options have always run. */
export function warnOfUnknown(options: object, known: string): void {
  const names = known.split(" ");
  for (const key of Object.keys(options)) {
    if (!names.includes(key)) {
      const likely = likeliest(String(key), names);
      log(
        "nematic: unknown option " +
          key +
          (likely === undefined ? "; expected " + known : "; did you mean " + likely + "?"),
      );
    }
  }
}
