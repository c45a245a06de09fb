import type { NodePath, PluginObj, types } from "@babel/core";
import { t, template } from "../babel";

/** Espruino gives a function declared in a block to the whole function, and redeclaring it changes the old one. */
function scopeToBlock(statements: types.Statement[]): types.Statement[] {
  const variables = statements
    .filter((statement) => t.isFunctionDeclaration(statement))
    .map(({ id, params, body, generator, async }) =>
      t.variableDeclaration("let", [
        t.variableDeclarator(id!, t.functionExpression(null, params, body, generator, async)),
      ]),
    );
  return [...variables, ...statements.filter((statement) => !t.isFunctionDeclaration(statement))];
}

/** Babel's own form copies the arguments in an interpreted loop, and Espruino builds `arguments` anew at each use. */
function lowerRest(path: NodePath<types.Function>): void {
  const rest = path.node.params.at(-1);
  if (!t.isRestElement(rest)) return;
  if (path.isArrowFunctionExpression()) path.arrowFunctionToExpression({ allowInsertArrow: false });
  const { params, body } = path.node;
  params.pop();
  const start = t.numericLiteral(params.length);
  (body as types.BlockStatement).body.unshift(
    template.statement.ast`var ${rest.argument} = [].slice.call(arguments, ${start})`,
  );
}

/** On Espruino `arguments.length` is at least the number of parameters, so a function that reads it has none. */
function lowerCounted(path: NodePath<types.Function>): void {
  const { node } = path;
  if (t.isArrowFunctionExpression(node) || node.params.length === 0 || ("kind" in node && node.kind === "set")) return;
  let isCounted = false;
  path.traverse({
    Function: (inner) => void (inner.isArrowFunctionExpression() || inner.skip()),
    MemberExpression: (member) => void (isCounted ||= member.matchesPattern("arguments.length")),
  });
  if (!isCounted) return;
  const pattern = t.arrayPattern(node.params.splice(0) as types.PatternLike[]);
  node.body.body.unshift(t.variableDeclaration("var", [t.variableDeclarator(pattern, t.identifier("arguments"))]));
}

/** The lowering of functions that Babel's plugins do not do, or do at greater cost. */
export const lowerFunctions: PluginObj = {
  visitor: {
    BlockStatement({ node, parent }) {
      if (!t.isFunction(parent)) node.body = scopeToBlock(node.body);
    },
    SwitchCase({ node }) {
      node.consequent = scopeToBlock(node.consequent);
    },
    Function(path) {
      lowerRest(path);
      lowerCounted(path);
    },
    // An arrow function has `arguments` of its own on Espruino.
    Identifier(path) {
      const owner = path.node.name === "arguments" && path.isReferencedIdentifier() && path.getFunctionParent();
      if (owner && owner.isArrowFunctionExpression()) owner.unwrapFunctionEnvironment();
    },
  },
};
