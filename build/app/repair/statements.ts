import type { NodePath, PluginObj, types } from "@babel/core";
import { t } from "../babel";
import { contains } from "./expressions";

function hasEffects(expression: types.Node | null | undefined): boolean {
  const isEffect = (node: types.Node): boolean =>
    t.isCallExpression(node) || t.isAssignmentExpression(node) || t.isUpdateExpression(node);
  return Boolean(expression) && contains(expression!, isEffect);
}

/**
 * Espruino works out a do loop's condition even after a `break` in the first turn. In a switch, it takes the `break`
 * of an earlier case as the loop's own, and runs on from there. A for loop has neither fault.
 */
function asForLoop({ node, scope }: NodePath<types.DoWhileStatement>): types.Statement {
  const isFirst = scope.generateUidIdentifier("d");
  return t.forStatement(
    t.variableDeclaration("var", [t.variableDeclarator(isFirst, t.numericLiteral(1))]),
    t.logicalExpression("||", isFirst, node.test),
    t.assignmentExpression("=", isFirst, t.numericLiteral(0)),
    node.body,
  );
}

/**
 * Espruino takes no `case` after `default`, and works out every case's value even after a match. So the branch is
 * chosen first, and the switch goes by its number.
 */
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
      const isMisread = cases.some(({ test }, index) => (test ? hasEffects(test) : index < cases.length - 1));
      if (isMisread) path.replaceWith(numberCases(path));
      // Espruino gives a switch no scope of its own.
      else if (cases.some(({ consequent }) => consequent.some((statement) => t.isBlockScoped(statement)))) {
        const isAlone = t.isBlockStatement(path.parent) && path.parent.body.length === 1;
        if (!isAlone || path.parentPath.parentPath!.isFunction()) path.replaceWith(t.blockStatement([path.node]));
      }
    },
    DoWhileStatement(path) {
      const { node } = path;
      const isInSwitch = path.findParent((parent) => parent.isSwitchCase() || parent.isFunction())?.isSwitchCase();
      if (isInSwitch || (hasEffects(node.test) && contains(node.body, t.isBreakStatement)))
        path.replaceWith(asForLoop(path));
      // Espruino wants a semicolon after a bare body, even one that ends in a brace or has used its semicolon up.
      else if (!t.isBlockStatement(node.body)) node.body = t.blockStatement([node.body]);
    },
  },
};
