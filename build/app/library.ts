import type { types } from "@babel/core";
import { parseAst } from "rollup/parseAst";
import { isLibraryName } from "../stock/find";
import { Refusal } from "./refusal";

export interface Library {
  /** Each library module's built Espruino text, by name. The program reaches these through `require`. */
  modules: Record<string, string>;
  /** ES module text that is bundled into the program instead, when it is imported by this name. */
  inline?: Record<string, string>;
}

function exportsOfInline(text: string): string[] {
  return parseAst(text).body.flatMap((statement) => {
    if (statement.type === "ExportDefaultDeclaration") return ["default"];
    if (statement.type !== "ExportNamedDeclaration") return [];
    const { declaration, specifiers } = statement;
    const declared =
      declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration ?? []].flat();
    const names = [...declared.map(({ id }) => id), ...specifiers.map(({ exported }) => exported)];
    return names.flatMap((name) => (name.type === "Identifier" ? [name.name] : []));
  });
}

function exportsOfBuilt(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(/\bexports\.([\w$]+)\s*=(?!=)/g), (match) => match[1]))];
}

/** Whether a module is imported for what it does as it loads, as a script is. */
export function isForEffect(name: string, library: Library): boolean {
  return !isLibraryName(name) || exportsOfBuilt(library.modules[name]).length === 0;
}

/** One use of a module: its name and the exports that are taken from it. */
export interface ModuleUse {
  source: types.StringLiteral;
  taken: { name: string; node: types.Node }[];
  isImport: boolean;
}

/** Refuses a library module, or an export of one, that does not exist. */
export function checkLibraryUse({ source, taken, isImport }: ModuleUse, library: Library): void {
  const module = source.value;
  if (!isLibraryName(module)) return;
  const inline = isImport ? library.inline?.[module] : undefined;
  if (inline === undefined && library.modules[module] === undefined) {
    const known = Object.keys({ ...library.modules, ...(isImport ? library.inline : {}) });
    throw new Refusal(source, `there is no module "${module}"; the library has ${known.join(", ")}`);
  }
  const known = inline === undefined ? exportsOfBuilt(library.modules[module]) : exportsOfInline(inline);
  const unknown = taken.find(({ name }) => !known.includes(name));
  if (unknown)
    throw new Refusal(
      unknown.node,
      `"${module}" does not export ${unknown.name}; it has ${known.join(", ") || "no exports"}`,
    );
}
