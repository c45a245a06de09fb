// Joins a user's program and the library modules that it needs.
import { compileApp, type CompiledApp } from "./app/compile";
import { InputError } from "./input-error";
import { readModules } from "./library";
import { trim } from "./trim";

export interface Program {
  /** Self-contained, and plain ASCII. */
  code: string;
  files: CompiledApp["files"];
  locate: CompiledApp["locate"];
}

const REQUIRE = /\brequire\("(nematic\/\w+)"\)/g;
/** Signs that a name may reach the library without standing in the program's text. */
const OPAQUE = /\b(eval|Function|JSON\.parse|readJSON)\b|\brequire\((?!"nematic\/)|\]\(/;
const DISPLAY_VARIABLE = /([\w$]+)=[^=;,]*\.connect\(/g;
/** Keeps a trimmed module from answering a `require` at the board's prompt, where any option may be wanted. */
const TRIMMED_MARK = "~";

function isPublic(name: string): boolean {
  return !name.includes("/_");
}

function isOpaque(code: string): boolean {
  return OPAQUE.test(code) || [...code.matchAll(DISPLAY_VARIABLE)].some(([, name]) => code.includes(`${name}[`));
}

function withDependencies(names: string[], modules: Record<string, string>): string[] {
  const all = names.flatMap((name) => {
    const needed = Array.from(modules[name].matchAll(REQUIRE), (match) => match[1]);
    return [...withDependencies(needed, modules), name];
  });
  return [...new Set(all)];
}

/** With `full`, the library's modules go in whole. Otherwise only what the program names goes in. */
export async function buildProgram(path: string, { full = false } = {}): Promise<Program> {
  if (/\.lua$/i.test(path)) throw new InputError(`${path} is Lua, which needs --target nodemcu`);
  const whole = readModules("espruino");
  const offered = Object.fromEntries(Object.entries(whole).filter(([name]) => isPublic(name)));
  const app = await compileApp(path, { modules: offered, inline: readModules("inline") });
  const untrimmed = full || isOpaque(app.code) ? {} : readModules("untrimmed");
  const trimmable = Object.keys(untrimmed);
  const modules = { ...whole, ...untrimmed };
  const names = withDependencies(app.requires, modules);

  const lines = names.map((name) => {
    if (!trimmable.includes(name)) return `Modules.addCached("${name}",function(){${modules[name].trim()}});`;
    const users = [
      app.code,
      ...names.filter((other) => isPublic(other) && !trimmable.includes(other)).map((other) => modules[other]),
    ];
    const code = trim(modules[name], new Set(users.join(" ").match(/\w+/g)));
    return `Modules.addCached("${mark(name)}",function(){${code}});`;
  });
  const code = [...lines, app.code]
    .join("\n")
    .replace(REQUIRE, (call, name: string) => (trimmable.includes(name) ? `require("${mark(name)}")` : call));
  return { code, files: app.files, locate: (line, column) => app.locate(line - lines.length, column) };
}

/** The mark replaces a character, so that positions in the program stay as they were. */
function mark(name: string): string {
  return name.replace("/", TRIMMED_MARK);
}
