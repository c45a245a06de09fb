import type { NodePath, PluginObj, types } from "@babel/core";
import { t } from "../babel";

export function contains(root: types.Node, matches: (node: types.Node) => boolean): boolean {
  let found = false;
  t.traverseFast(root, (node) => void (found ||= matches(node)));
  return found;
}

/** Espruino finds the end of `${` by counting braces, and does not look inside for `this`. */
function confusesTemplate(node: types.Node): boolean {
  if (t.isStringLiteral(node)) return /[{}]/.test(node.value);
  return t.isThisExpression(node) || t.isTemplateLiteral(node) || t.isRegExpLiteral(node);
}

function concatenation({ quasis, expressions }: types.TemplateLiteral): types.Expression {
  const parts = quasis.flatMap(({ value }, index): types.Expression[] => [
    ...(value.cooked ? [t.stringLiteral(value.cooked)] : []),
    // `+` alone would ask a Date for its number.
    ...expressions
      .slice(index, index + 1)
      .map((part) => t.callExpression(t.identifier("String"), [part as types.Expression])),
  ]);
  return parts.reduce((left, right) => t.binaryExpression("+", left, right));
}

/** Whether working out the right side of `x += ...` could change `x`. */
function mayChangeTarget(path: NodePath<types.AssignmentExpression>, name: string): boolean {
  const { right } = path.node;
  const calls = contains(right, (node) => t.isCallExpression(node) || t.isNewExpression(node));
  return (path.scope.getBinding(name)?.constantViolations ?? []).some(
    (write) =>
      (calls && write.getFunctionParent()?.node !== path.getFunctionParent()?.node) ||
      contains(right, (node) => node === write.node),
  );
}

/** Rewrites the expressions that Espruino works out differently. */
export const repairExpressions: PluginObj = {
  visitor: {
    // An arrow without braces forgets that it uses `this` when it meets another function.
    ArrowFunctionExpression({ node }) {
      const { body } = node;
      if (t.isExpression(body) && contains(body, t.isThisExpression) && contains(body, t.isFunction)) {
        node.body = t.blockStatement([t.returnStatement(body)]);
      }
    },
    TemplateLiteral(path) {
      const { quasis, expressions } = path.node;
      const isConfusing =
        quasis.some(({ value }) => value.cooked!.includes("${")) ||
        expressions.some((expression) => contains(expression, confusesTemplate));
      if (isConfusing) path.replaceWith(concatenation(path.node));
    },
    // Espruino reads the target of `+=` after the right side, not before.
    AssignmentExpression(path) {
      const { left, operator, right } = path.node;
      if (operator === "=" || !t.isIdentifier(left) || !mayChangeTarget(path, left.name)) return;
      path.node.right = t.binaryExpression(operator.slice(0, -1) as "+", t.cloneNode(left), right);
      path.node.operator = "=";
    },
  },
};
