import type { NodePath, PluginObj, types } from "@babel/core";
import { t } from "../babel";

/** Espruino takes no `case` after `default`, so the branch is chosen first and the switch goes by its number. */
function numberCases({ node, scope }: NodePath<types.SwitchStatement>): types.Statement {
  const value = scope.generateUidIdentifier("s");
  const fallback: types.Expression = t.numericLiteral(node.cases.findIndex(({ test }) => !test));
  const chosen = node.cases.reduceRight<types.Expression>(
    (otherwise, { test }, index) =>
      test
        ? t.conditionalExpression(t.binaryExpression("===", value, test), t.numericLiteral(index), otherwise)
        : otherwise,
    fallback,
  );
  const cases = node.cases.map(({ consequent }, index) => t.switchCase(t.numericLiteral(index), consequent));
  return t.blockStatement([
    t.variableDeclaration("var", [t.variableDeclarator(value, node.discriminant)]),
    t.switchStatement(chosen, cases),
  ]);
}

/** Rewrites the statements that Espruino's parser gets wrong. */
export const repairStatements: PluginObj = {
  visitor: {
    SwitchStatement(path) {
      const { cases } = path.node;
      if (cases.slice(0, -1).some(({ test }) => !test)) path.replaceWith(numberCases(path));
      // Espruino gives a switch no scope of its own.
      else if (cases.some(({ consequent }) => consequent.some((statement) => t.isBlockScoped(statement)))) {
        const isAlone = t.isBlockStatement(path.parent) && path.parent.body.length === 1;
        if (!isAlone || path.parentPath.parentPath!.isFunction()) path.replaceWith(t.blockStatement([path.node]));
      }
    },
    // It wants a semicolon after a bare body, even one that ends in a brace or has used its semicolon up.
    DoWhileStatement({ node }) {
      if (!t.isBlockStatement(node.body)) node.body = t.blockStatement([node.body]);
    },
  },
};
