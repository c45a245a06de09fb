import type { NodePath, types } from "@babel/core";
import { t, template } from "./babel";
import { isKeyword } from "./repair/tokens";

const MARKER = "__entryGlobals";
/** A global of the program's would hide these from the library. `E` is a natural name for a display's enable pin. */
const NEEDED_BY_LIBRARY = "E Pin Graphics Modules getTime pinMode digitalRead digitalWrite analogWrite atob".split(" ");

/**
 * Adds a call that hands the entry file's variables to unknown code, as the board's prompt is. The bundler then
 * neither drops them nor relies on their values, and the call records what it renames them to.
 */
export function markGlobals(program: NodePath<types.Program>): void {
  const bindings = Object.entries(program.scope.bindings).filter(([, { kind }]) => kind !== "module");
  const pairs = bindings.map(([name]) => `["${name}", ${name}]`);
  const writes = bindings.filter(([, { kind }]) => kind !== "const").map(([name]) => `${name} = ${MARKER};`);
  // It comes first, where no throw can make it dead code. The export keeps the bundler from wrapping the file.
  const marker = `${MARKER}(() => { ${MARKER}([${pairs}]); ${writes.join("")} }); export {};`;
  program.node.body.unshift(...template.statements.ast(marker));
}

function markerArgument(statement: types.Node): types.Node | undefined {
  const call = t.isExpressionStatement(statement) ? statement.expression : undefined;
  return t.isCallExpression(call) && t.isIdentifier(call.callee, { name: MARKER }) ? call.arguments[0] : undefined;
}

/** Removes that call from the bundle, gives the variables their own names back, and returns the names. */
export function restoreGlobals(program: NodePath<types.Program>): string[] {
  const { scope, node } = program;
  const marker = node.body.find(markerArgument)!;
  const { body } = (markerArgument(marker) as types.ArrowFunctionExpression).body as types.BlockStatement;
  const pairs = ((markerArgument(body[0]) as types.ArrayExpression).elements as types.ArrayExpression[])
    .map(({ elements }) => elements as [types.StringLiteral, types.Identifier])
    .map(([own, bundled]) => ({ own: own.value, bundled: bundled.name }))
    .filter(({ own }) => /^[\w$]+$/.test(own) && !isKeyword(own) && !NEEDED_BY_LIBRARY.includes(own));
  node.body = node.body.filter((statement) => statement !== marker);
  scope.crawl();

  const renamed = pairs.filter(({ own, bundled }) => own !== bundled);
  for (const { own, bundled } of renamed) {
    // Whatever else has the name, at the top or around a use, gives it up.
    const { referencePaths, constantViolations } = scope.getBinding(bundled)!;
    for (const use of [program, ...referencePaths, ...constantViolations]) {
      while (use.scope.getBinding(own)) use.scope.rename(own);
    }
    scope.rename(bundled, own);
  }
  return pairs.map(({ own }) => own);
}

/** Shortens the other top-level names, to ones that nobody at the board's prompt will overwrite by accident. */
export function shortenGlobals({ scope }: NodePath<types.Program>, kept: string[]): void {
  scope.crawl();
  let count = 0;
  for (const name of Object.keys(scope.bindings).filter((name) => !kept.includes(name))) {
    let short;
    do short = `$${(count++).toString(36)}`;
    while (scope.hasReference(short) || scope.hasGlobal(short));
    scope.rename(name, short);
  }
}
