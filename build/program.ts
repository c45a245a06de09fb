// Joins a user's program and the library modules that it needs.
import { InputError } from "../common/input-error";
import { compileApp, type CompiledApp } from "./app/compile";
import { readModules } from "./library";

export interface Program {
  /** Self-contained, and plain ASCII. */
  code: string;
  files: CompiledApp["files"];
  locate: CompiledApp["locate"];
}

const REQUIRE = /\brequire\("(nematic\/\w+)"\)/g;

function withDependencies(names: string[], modules: Record<string, string>): string[] {
  const all = names.flatMap((name) => {
    const needed = Array.from(modules[name].matchAll(REQUIRE), (match) => match[1]);
    return [...withDependencies(needed, modules), name];
  });
  return [...new Set(all)];
}

export async function buildProgram(path: string): Promise<Program> {
  if (/\.lua$/i.test(path)) throw new InputError(`${path} is Lua, which needs --target nodemcu`);
  const modules = readModules("espruino");
  const app = await compileApp(path, { modules, inline: readModules("inline") });
  const lines = withDependencies(app.requires, modules).map(
    (name) => `Modules.addCached("${name}",function(){${modules[name].trim()}});`,
  );
  const code = [...lines, app.code].join("\n");
  return { code, files: app.files, locate: (line, column) => app.locate(line - lines.length, column) };
}
