// Collects the modules from `modules` folders that a program needs. Each goes to the board as the code that it is.
import { encodeUtf8 } from "../../common/bytes";
import type { Place } from "../../common/place";
import { isJson, readAnyCode, readJson } from "../app/read-source";
import { messageAt } from "../app/refusal";
import { escapeBytes } from "../app/text";
import { carried } from "../library";
import { findStock, isBuiltIn, isLibraryName } from "./find";
import type { Need } from "./missing";
import { strip } from "./strip";

export interface Stock {
  /** Caches each module, after those that it needs. */
  code: string;
  /** The source of each line of the code. */
  places: (Place | undefined)[];
  files: string[];
  strings: string[];
  warnings: string[];
  /** The library's modules that they require. */
  requires: string[];
  /** What no folder has. */
  leftToBoard: Need[];
}

export function compilerAdvice(name: string): string {
  return `a board cannot run E.${name}, which the Web IDE compiles; write it in JavaScript, or paste in the E.nativeCall that it makes`;
}

export function gatherStock(needs: Need[]): Stock {
  const stock: Stock = { code: "", places: [], files: [], strings: [], warnings: [], requires: [], leftToBoard: [] };
  const seen = new Set<string>();

  function add(need: Need): void {
    const { name } = need;
    if (seen.has(name)) return;
    seen.add(name);
    if (isLibraryName(name)) return void stock.requires.push(name);
    const file = findStock(name, need.file);
    if (file === undefined) return void stock.leftToBoard.push(need);

    const bytes = isJson(file) ? `exports=${encodeUtf8(JSON.stringify(readJson(file)))}` : readAnyCode(file);
    const { code, lines, requires, strings, compilerCall } = strip(bytes);
    for (const required of requires) add({ ...required, file });
    if (compilerCall) stock.warnings.push(messageAt(file, compilerCall.line, compilerAdvice(compilerCall.name)));
    stock.files.push(file);
    stock.strings.push(...strings);
    const text = carried(quote(encodeUtf8(name)), code ?? { literal: quote(bytes) }, isBuiltIn(name));
    stock.code += text;
    const places = text
      .split("\n")
      .map((_, index) => (code && lines[index] ? { file, line: lines[index] } : undefined));
    stock.places.push(...places.slice(0, -1));
  }

  needs.forEach(add);
  return stock;
}

function quote(bytes: string): string {
  return escapeBytes(bytes.replace(/["\\]/g, "\\$&"));
}
