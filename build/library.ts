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

/** One of dist/'s folders. What goes to a board, "espruino", is read as bytes, one to a character. */
export function readModules(form: "espruino" | "inline"): Library {
  return readFolder(form, "nematic/", form === "espruino" ? "latin1" : "utf8");
}

/** The same for NodeMCU, where a name is such as "nematic.char". */
export function readLuaModules(): Library {
  return readFolder("nodemcu/nematic", "nematic.");
}

/** "char" for "nematic/char" and for "nematic.char". */
export function shortName(name: string): string {
  return name.replace(/^nematic[/.]/, "");
}

/** Whether it is one of the parts that the modules share, which programs do not require. */
export function isPart(name: string): boolean {
  return shortName(name).startsWith("_");
}

/** The modules that a module's text names. It goes by the name alone, since a `require` may be tokenised. */
function namedIn(text: string, library: Library): string[] {
  return (text.match(/nematic[/.]\w+/g) ?? []).filter((name) => name in library);
}

/** These modules and all that they need, each after what it needs. */
export function withNeeded(names: string[], library: Library): string[] {
  const seen = new Set<string>();
  const visit = (name: string): string[] =>
    seen.has(name) ? [] : (seen.add(name), [...namedIn(library[name], library).flatMap(visit), name]);
  return names.flatMap(visit);
}
