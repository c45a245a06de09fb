// Joins a user's program and the library modules that it needs.
import { InputError } from "../common/input-error";
import { compileApp, type CompiledApp } from "./app/compile";
import { carried, readModules, withNeeded, type Form } from "./library";
import { scriptsFor } from "./scripts";

export interface Program {
  /** Self-contained. It is plain ASCII, unless its modules are pretokenised. */
  code: string;
  files: CompiledApp["files"];
  locate: CompiledApp["locate"];
}

export async function buildProgram(path: string, form: Form = "espruino"): Promise<Program> {
  if (/\.lua$/i.test(path)) throw new InputError(`${path} is Lua, which needs --target nodemcu`);
  const modules = readModules(form);
  const app = await compileApp(path, { modules: readModules("espruino"), inline: readModules("inline") });
  // A module runs as it is carried in, which is all that a script needs.
  const scripts = scriptsFor(app.strings).map((name) => `nematic/${name}`);
  // The longest goes first, while a board that is typed at still has the RAM for it.
  const wanted = [...scripts, ...app.requires].sort((one, other) => modules[other].length - modules[one].length);
  const head = withNeeded(wanted, modules)
    .map((name) => carried(name, modules[name]))
    .join("");
  const headLines = head.split("\n").length - 1;
  return { code: head + app.code, files: app.files, locate: (line, column) => app.locate(line - headLines, column) };
}
