// Finds the scripts that a program's own strings need.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeUtf8 } from "../common/bytes";
import { packageRoot } from "./library";

export const COVERAGE_FILE = join(packageRoot(), "dist/scripts.json");

/** The short names of the scripts, given strings of bytes. One that is not UTF-8, as an image's seldom is, needs none. */
export function scriptsFor(strings: string[]): string[] {
  const coverage: Record<string, string> = JSON.parse(readFileSync(COVERAGE_FILE, "utf8"));
  const used = new Set(strings.map(decodeUtf8).flatMap((text) => [...text, ...text.normalize("NFC")]));
  return Object.keys(coverage).filter((name) => [...coverage[name]].some((character) => used.has(character)));
}
