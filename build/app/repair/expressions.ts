import type { NodePath, PluginObj, types } from "@babel/core";
import { t } from "../babel";

function contains(root: types.Node, matches: (node: types.Node) => boolean): boolean {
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
  const [first, ...texts] = quasis.map(({ value }) => t.stringLiteral(value.cooked!));
  const rest = texts.flatMap((text, index) => [expressions[index] as types.Expression, ...(text.value ? [text] : [])]);
  return rest.length > 0 ? t.callExpression(t.memberExpression(first, t.identifier("concat")), rest) : first;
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
