// Packs each script of firmware/font/scripts.ts, with its fallbacks, as firmware/text/add-script.ts reads it.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Plugin } from "rollup";
import { encodeUtf8, fromBytes } from "../common/bytes";
import { GLYPHS, isPlain, PLAIN, SAME_AS } from "../firmware/font/glyphs";
import { SCRIPT_GLYPHS, SCRIPTS, type ScriptSource } from "../firmware/font/scripts";
import { BLOCK_BITS, SEPARATOR } from "../firmware/text/font-layout";
import { COVERAGE_FILE } from "./scripts";
import { charactersIn, spellingOf, standInOf } from "./unicode/fallbacks";

const ACCENTS = charactersIn([[0x300, 0x36f]]);

/** How a script shows a character: by dots and a stand-in, or by a spelling. */
export type Entry = { rows: readonly number[]; plain: string } | string;

const isBuiltIn = (character: string): boolean => character in GLYPHS || character in SAME_AS;

function entryOf(character: string, { glyphs, twins = {}, standIns = {} }: ScriptSource): Entry | undefined {
  // The ohm sign, for one, is canonically a letter of another script.
  const model = twins[character] ?? character.normalize("NFC");
  if (isPlain(model)) return model;
  const rows = GLYPHS[model] ?? SCRIPT_GLYPHS[model];
  if (rows) return { rows, plain: standIns[character] ?? standInOf(character, isPlain) ?? PLAIN[model] ?? "?" };
  const spelling = spellingOf(character, (part) => isBuiltIn(part) || part in glyphs || part in twins);
  // A bus keeps no more than four cells for three bytes.
  return spelling !== undefined && 3 * spelling.length <= 4 * encodeUtf8(character).length ? spelling : undefined;
}

/** All that a script adds to the built-in font, by character. */
export function entriesOf(script: ScriptSource): Map<string, Entry> {
  return new Map(
    charactersIn(script.ranges).flatMap((character) => {
      const entry = isBuiltIn(character) ? undefined : entryOf(character, script);
      return entry === undefined ? [] : [[character, entry]];
    }),
  );
}

/** Each way in which a letter and an accent make one of these characters, in either order of two accents. */
export function compositionsOf(characters: string[]): [pair: string, composed: string][] {
  return characters.flatMap((composed) => {
    const [letter, ...accents] = composed.normalize("NFD");
    return accents
      .map((last, index) => (letter + accents.filter((_, other) => other !== index).join("")).normalize("NFC") + last)
      .filter((pair) => pair.length === 2 && ACCENTS.includes(pair[1]) && pair.normalize("NFC") === composed)
      .map((pair): [string, string] => [pair, composed]);
  });
}

function packEntry(entry: Entry | undefined): string {
  if (entry === "") return "\0";
  return typeof entry === "object" ? fromBytes(entry.rows) + entry.plain : encodeUtf8(entry ?? "");
}

function packScript(script: ScriptSource): string {
  const entries = entriesOf(script);
  const drawn = [...entries.keys()].filter((character) => typeof entries.get(character) === "object");
  const blocks = new Map([[0, compositionsOf(drawn).map((composition) => encodeUtf8(composition.join("")))]]);
  for (const [character, entry] of entries) {
    const point = character.codePointAt(0)!;
    const block = blocks.get(point >> BLOCK_BITS) ?? [];
    block[point % (1 << BLOCK_BITS)] = packEntry(entry);
    blocks.set(point >> BLOCK_BITS, block);
  }
  // Inside a function the texts stay in flash.
  const choices = Array.from(blocks, ([number, block]) => {
    return `block === ${number} ? "${btoa(block.join(fromBytes([SEPARATOR])))}" : `;
  });
  return `((block) => ${choices.join("")}"")`;
}

/** The source of each script's export of "@packed". */
export function packedScripts(): Record<string, string> {
  return Object.fromEntries(
    Object.entries(SCRIPTS).map(([name, script]) => [`${name.toUpperCase()}_BLOCKS`, packScript(script)]),
  );
}

/** The rollup plugin that lists each script's characters, for the builds of programs. */
export function scriptCoverage(): Plugin {
  return {
    name: "script-coverage",
    writeBundle() {
      const coverage = Object.entries(SCRIPTS).map(([name, script]) => [name, [...entriesOf(script).keys()].join("")]);
      mkdirSync(dirname(COVERAGE_FILE), { recursive: true });
      writeFileSync(COVERAGE_FILE, JSON.stringify(Object.fromEntries(coverage)));
    },
  };
}
