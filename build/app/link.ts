import type { NodePath, types } from "@babel/core";
import { t } from "./babel";
import { isForEffect, isLibraryName, type Library } from "./library";
import { BOARD_REQUIRE } from "./prepare-file";

function requireCall(source: types.StringLiteral): types.Expression {
  return t.callExpression(t.identifier(BOARD_REQUIRE), [t.stringLiteral(source.value)]);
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

/** Turns the bundle into a script: imports become calls of `require`. Returns the library modules that it needs. */
export function link(program: NodePath<types.Program>, library: Library): string[] {
  for (const statement of program.get("body")) {
    if (statement.isExportDeclaration()) statement.remove();
  }
  program.scope.crawl();
  for (const statement of program.get("body")) {
    if (statement.isImportDeclaration()) replaceImport(statement, library);
  }
  const requires = new Set<string>();
  t.traverseFast(program.node, (node) => {
    if (!t.isCallExpression(node) || !t.isIdentifier(node.callee, { name: BOARD_REQUIRE })) return;
    node.callee.name = "require";
    const { value } = node.arguments[0] as types.StringLiteral;
    if (isLibraryName(value)) requires.add(value);
  });
  program.scope.crawl();
  return [...requires];
}
