// Refuses what cannot work on NodeMCU, and warns of what may not.
import ts from "typescript";
import type { InputError } from "../../common/input-error";
import { isLibraryName } from "../stock/find";
import { errorAt } from "../app/refusal";
import { globalUses, refusalOf } from "./globals";
import { missingModule } from "./missing-module";
import { isRelative, type Project } from "./project";
import { findTraps, type Trap } from "./traps";

/** TypeScript's codes for a name that a module does not export. */
const MISSING_EXPORT = [1192, 2305, 2459, 2460, 2613, 2614, 2724];

function errorIn(file: ts.SourceFile, position: number, reason: string): InputError {
  return errorAt(file.fileName, file.getLineAndCharacterOfPosition(position).line + 1, reason);
}

export function diagnosticError({ file, start, messageText }: ts.Diagnostic, entry: ts.SourceFile): InputError {
  const [reason] = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n");
  return file ? errorIn(file, start ?? 0, reason) : errorAt(entry.fileName, undefined, reason);
}

function moduleRefusal(node: ts.Node, project: Project, libraryNames: string[]): string | undefined {
  if (!ts.isStringLiteralLike(node)) return undefined;
  const { parent, text: name } = node;
  if (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return "import() does not work on NodeMCU; use an import statement";
  }
  const isRequire = ts.isCallExpression(parent) && parent.expression.getText() === "require";
  const isImport = ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent);
  if (!isRequire && !isImport && !ts.isExternalModuleReference(parent)) return undefined;
  if (isLibraryName(name)) return libraryNames.includes(name) ? undefined : missingModule(name, libraryNames);
  if (name.startsWith("nematic.")) return `write "${name.replace(".", "/")}" here; the dot is for Lua`;
  if (isRelative(name)) {
    if (isRequire) return `use import for "${name}"; on NodeMCU, require is for the board's own modules`;
    return project.find(name, node.getSourceFile()) ? undefined : `cannot find "${name}"`;
  }
  if (isRequire || project.program.getTypeChecker().getSymbolAtLocation(node)) return undefined;
  return `cannot bundle "${name}": a program for NodeMCU imports only its own files and the library`;
}

function pinRefusal(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  if (!ts.isPropertyAccessExpression(node) || !/^(write|read|set|reset|toggle|mode)$/.test(node.name.text)) return;
  if ((checker.getTypeAtLocation(node.expression).flags & ts.TypeFlags.NumberLike) === 0) return;
  return `on NodeMCU a pin is a number, with no ${node.name.text}; use gpio.config, gpio.write and gpio.read`;
}

function refusals(file: ts.SourceFile, project: Project, libraryNames: string[]): Trap[] {
  const found: Trap[] = [];
  const visit = (node: ts.Node): void => {
    const message = moduleRefusal(node, project, libraryNames) ?? pinRefusal(node, project.program.getTypeChecker());
    if (message) found.push({ node, message, isFatal: true });
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

function strangeGlobals(file: ts.SourceFile, { program, own }: Project): Trap[] {
  return globalUses(file, program.getTypeChecker(), own).flatMap(({ node, isDeclared }): Trap[] => {
    const { text: name, parent } = node;
    const refusal = refusalOf(name);
    // A program may ask which runtime it is on.
    if (ts.isTypeOfExpression(parent)) return [];
    if (refusal) return [{ node, message: refusal, isFatal: true }];
    if (/^clear(Timeout|Interval)$/.test(name) && ts.isCallExpression(parent) && parent.arguments.length === 0) {
      return [{ node, message: `only Espruino's ${name}() clears every timer; pass the timer`, isFatal: true }];
    }
    return isDeclared ? [] : [{ node, message: `${name} is not declared, so it is nil unless the firmware has it` }];
  });
}

/** Throws the first refusal, or returns the warnings. Other type errors pass, as they do for Espruino. */
export function inspect(project: Project, libraryNames: string[]): string[] {
  const { program, own, entry } = project;
  const [syntaxError] = own.flatMap((file) => program.getSyntacticDiagnostics(file));
  if (syntaxError) throw diagnosticError(syntaxError, entry);

  const warnings = own
    .filter((file) => !file.isDeclarationFile && !file.fileName.endsWith(".json"))
    .flatMap((file) => {
      const explain = ({ node, message }: Trap): InputError => errorIn(file, node.getStart(), message);
      const found = [
        ...refusals(file, project, libraryNames),
        ...strangeGlobals(file, project),
        ...findTraps(file, program.getTypeChecker()),
      ].sort((one, other) => one.node.getStart() - other.node.getStart());
      const fatal = found.find(({ isFatal }) => isFatal);
      if (fatal) throw explain(fatal);
      const missing = program.getSemanticDiagnostics(file).find(({ code }) => MISSING_EXPORT.includes(code));
      if (missing) throw diagnosticError(missing, entry);
      return found.map((trap) => explain(trap).message);
    });
  return [...new Set(warnings)];
}
