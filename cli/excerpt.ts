import { readFileSync } from "node:fs";
import type { Place } from "../common/place";
import type { Excerpt } from "../web/messages";

const LINES_AROUND = 2;
const LONGEST_LINE = 200;

/** A line of source with its neighbours, or nothing if the file has lost it since the build. */
export function excerptAt({ file, line }: Place): Excerpt | undefined {
  let all: string[];
  try {
    all = readFileSync(file, "utf8").split(/\r?\n/);
  } catch {
    return undefined;
  }
  if (line > all.length) return undefined;
  if (line < all.length && all.at(-1) === "") all.pop();
  const first = Math.max(line - LINES_AROUND, 1);
  const lines = all
    .slice(first - 1, line + LINES_AROUND)
    .map((text) => (text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text));
  return { first, faulty: line, lines };
}
