// Joins a user's program and the modules that it needs.
import { InputError } from "../common/input-error";
import type { Locate } from "../common/place";
import { compileApp } from "./app/compile";
import { carried, readModules, withNeeded, type Form } from "./library";
import { scriptsFor } from "./scripts";
import { gatherStock } from "./stock/gather";
import type { Need } from "./stock/missing";

export interface Program {
  /** It is plain ASCII, unless the library's modules are pretokenised. */
  code: string;
  /** The source files that went into it. */
  files: string[];
  /** Each starts with a file and a line. */
  warnings: string[];
  /** The modules that it requires and does not carry. */
  leftToBoard: Need[];
  locate: Locate;
}

export async function buildProgram(path: string, form: Form = "espruino"): Promise<Program> {
  if (/\.lua$/i.test(path)) throw new InputError(`${path} is Lua, which needs --target nodemcu`);
  const modules = readModules(form);
  const app = await compileApp(path, { modules: readModules("espruino"), inline: readModules("inline") });
  const stock = gatherStock(app.needs);
  // A module runs as it is carried in, which is all that a script needs.
  const scripts = scriptsFor([...app.strings, ...stock.strings]).map((name) => `nematic/${name}`);
  // The longest goes first, while a board that is typed at still has the RAM for it.
  const wanted = [...scripts, ...stock.requires.filter((name) => name in modules)].sort(
    (one, other) => modules[other].length - modules[one].length,
  );
  const library = withNeeded(wanted, modules)
    .map((name) => carried(name, modules[name]))
    .join("");
  const libraryLines = library.split("\n").length - 1;
  return {
    code: library + stock.code + app.code,
    files: [...app.files, ...stock.files],
    warnings: [...app.warnings, ...stock.warnings],
    leftToBoard: stock.leftToBoard,
    locate: (line, column) =>
      stock.places[line - libraryLines - 1] ?? app.locate(line - libraryLines - stock.places.length, column),
  };
}
