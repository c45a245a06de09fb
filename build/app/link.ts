import type { NodePath, types } from "@babel/core";
import { isLibraryName } from "../stock/find";
import { t } from "./babel";
import { isForEffect, type Library } from "./library";
import { BOARD_REQUIRE } from "./prepare-file";

function requireCall(source: types.StringLiteral): types.Expression {
  return t.callExpression(t.identifier(BOARD_REQUIRE), [t.inherits(t.stringLiteral(source.value), source)]);
}

function importedValue(specifier: types.Node, source: types.StringLiteral): types.Expression {
  // An Espruino module has no default export, so a default import means all of it.
  if (!t.isImportSpecifier(specifier) || t.isIdentifier(specifier.imported, { name: "default" })) {
    return requireCall(source);
  }
  return t.memberExpression(requireCall(source), specifier.imported, t.isStringLiteral(specifier.imported));
}

function replaceImport(path: NodePath<types.ImportDeclaration>, library: Library): void {
  const { source, specifiers } = path.node;
  const isLibrary = isLibraryName(source.value);
  const statements = specifiers.flatMap((specifier): types.Statement[] => {
    const value = importedValue(specifier, source);
    const uses = path.scope.getBinding(specifier.local.name)!.referencePaths;
    // Loading a library module does nothing, so it can wait until its one use.
    if (isLibrary && uses.length === 1 && !uses[0].getFunctionParent()) uses[0].replaceWith(value);
    else if (uses.length > 0) return [t.variableDeclaration("var", [t.variableDeclarator(specifier.local, value)])];
    return [];
  });
  if (statements.length === 0 && isForEffect(source.value, library))
    statements.push(t.expressionStatement(requireCall(source)));
  path.replaceWithMultiple(statements);
}

/** Turns the bundle into a script: imports become calls of `require`. Returns the names that it requires. */
export function link(program: NodePath<types.Program>, library: Library): types.StringLiteral[] {
  for (const statement of program.get("body")) {
    if (statement.isExportDeclaration()) statement.remove();
  }
  program.scope.crawl();
  for (const statement of program.get("body")) {
    if (statement.isImportDeclaration()) replaceImport(statement, library);
  }
  const required: types.StringLiteral[] = [];
  const cached: string[] = [];
  t.traverseFast(program.node, (node) => {
    if (!t.isCallExpression(node) || !t.isStringLiteral(node.arguments[0])) return;
    if (t.matchesPattern(node.callee, "Modules.addCached")) cached.push(node.arguments[0].value);
    if (!t.isIdentifier(node.callee, { name: BOARD_REQUIRE })) return;
    node.callee.name = "require";
    required.push(node.arguments[0]);
  });
  program.scope.crawl();
  return required.filter(({ value }) => isLibraryName(value) || !cached.includes(value));
}
