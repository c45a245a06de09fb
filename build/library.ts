// Finds the built library.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../common/input-error";

/** The text of each module, by the name that a program requires it by. */
export type Library = Record<string, string>;

/** This file runs both from the source tree and from dist/. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json"))) folder = dirname(folder);
  return folder;
}

function readFolder(path: string, prefix: string, encoding: BufferEncoding = "utf8"): Library {
  const folder = join(packageRoot(), "dist", path);
  if (!existsSync(folder)) throw new InputError(`the library is not built: run "npm run build" in ${packageRoot()}`);
  return Object.fromEntries(
    readdirSync(folder).map((file) => [prefix + parse(file).name, readFileSync(join(folder, file), encoding)]),
  );
}

/** The forms of the Espruino modules: ASCII, and the smaller one that `upload` and `install` send. */
export type Form = "espruino" | "pretokenised";

/** One of dist/'s folders. A pretokenised module is read as bytes, one to a character. */
export function readModules(form: Form | "inline"): Library {
  return readFolder(form, "nematic/", form === "pretokenised" ? "latin1" : "utf8");
}

/** The same for NodeMCU, where a name is such as "nematic.char". The whole ones, for programs, have no parts. */
export function readLuaModules(folder: "nematic" | "whole" = "nematic"): Library {
  return readFolder(`nodemcu/${folder}`, "nematic.");
}

/** "char" for "nematic/char" and for "nematic.char". */
export function shortName(name: string): string {
  return name.replace(/^nematic[/.]/, "");
}

/** Whether it is one of the parts that the modules share, which programs do not require. */
export function isPart(name: string): boolean {
  return shortName(name).startsWith("_");
}

/** The modules that a program may require, the two drivers first. */
export function offeredIn(library: Library): string[] {
  const isDriver = (name: string): number => Number(["char", "graphic"].includes(shortName(name)));
  return Object.keys(library)
    .filter((name) => !isPart(name))
    .sort((one, other) => isDriver(other) - isDriver(one));
}

/** The modules that a module requires. That may be tokenised, so it goes by the names, but for those within a sentence. */
function namedIn(text: string, library: Library): string[] {
  return (text.match(/(?<! )nematic[/.]\w+/g) ?? []).filter((name) => name in library);
}

/** These modules and all that they need, each after what it needs. */
export function withNeeded(names: string[], library: Library): string[] {
  const seen = new Set<string>();
  const visit = (name: string): string[] =>
    seen.has(name) ? [] : (seen.add(name), [...namedIn(library[name], library).flatMap(visit), name]);
  return names.flatMap(visit);
}

/** It ends each module in a built program. */
const MODULE_END = "delete global.$m;\n";

/**
 * In two statements, since a board that is typed at holds a copy of one while it runs, and has no room for three. The
 * code of a function stays in flash. That of a string literal is copied to RAM, but may be any bytes. A spare
 * module serves only where the firmware has none of that name.
 */
export function carried(name: string, code: string | { literal: string }, isSpare = false): string {
  const value = typeof code === "string" ? `function(){${code.replace(/\n$/, "")}}` : `"${code.literal}"`;
  const caching = `Modules.addCached("${name}",$m);`;
  return `global.$m=${value}\n${isSpare ? `try{require("${name}")}catch(e){${caching}}` : caching}${MODULE_END}`;
}

/** The statements that carry a built program's modules, and its own code. Each can be run by itself. */
export function piecesOf(program: string): { statements: string[]; own: string } {
  const pieces = program.split(MODULE_END);
  const statements = pieces.slice(0, -1).flatMap((piece) => {
    const second = piece.lastIndexOf("\n") + 1;
    return [piece.slice(0, second), piece.slice(second) + MODULE_END];
  });
  return { statements, own: pieces[pieces.length - 1] };
}
