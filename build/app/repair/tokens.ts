import type { PluginObj, types } from "@babel/core";
import { t } from "../babel";
import { escapeBytes, isAscii, templateSource } from "../text";

const LARGEST_INTEGER = 2 ** 31 - 1;

/** Whether Espruino reads a name as a keyword. */
export function isKeyword(name: string): boolean {
  return name === "of" || name === "undefined" || !t.isValidIdentifier(name);
}

/** The node whose token comes first, as far as it matters here. */
function leftmost(node: types.Node): types.Node {
  if (t.isBinary(node) || t.isAssignmentExpression(node)) return leftmost(node.left);
  if (t.isMemberExpression(node)) return leftmost(node.object);
  if (t.isCallExpression(node)) return leftmost(node.callee);
  if (t.isConditionalExpression(node)) return leftmost(node.test);
  return t.isSequenceExpression(node) ? leftmost(node.expressions[0]) : node;
}

/** After `++`, a keyword or a brace, Espruino takes `/` as the start of a regular expression. */
function endsLikeOperator(node: types.Node): boolean {
  if (t.isBinary(node)) return endsLikeOperator(node.right);
  if (t.isUnaryExpression(node)) return endsLikeOperator(node.argument);
  if (t.isUpdateExpression(node)) return !node.prefix || endsLikeOperator(node.argument);
  if (t.isMemberExpression(node))
    return !node.computed && t.isIdentifier(node.property) && isKeyword(node.property.name);
  return t.isThisExpression(node) || t.isObjectExpression(node);
}

function bracketSequence<Node extends types.Node>(node: Node): Node | types.Expression {
  return t.isSequenceExpression(node) ? t.parenthesizedExpression(node) : node;
}

function repair(node: types.Node): void {
  switch (node.type) {
    case "ExpressionStatement": {
      // The first token after skipped code is read as if skipped too, which leaves a string empty.
      const first = leftmost(node.expression);
      if (t.isStringLiteral(first) || t.isTemplateLiteral(first) || t.isRegExpLiteral(first)) {
        node.expression = t.parenthesizedExpression(node.expression);
      }
      break;
    }
    case "BinaryExpression":
      if (node.operator === "/" && endsLikeOperator(node.left)) {
        node.left = t.parenthesizedExpression(node.left as types.Expression);
      }
      break;
    case "MemberExpression":
      if (t.isIdentifier(node.property) && !node.computed && !isAscii(node.property.name)) {
        node.property = t.stringLiteral(node.property.name);
        node.computed = true;
      }
      node.property = bracketSequence(node.property);
      break;
    case "ObjectProperty":
    case "ObjectMethod":
      if (t.isIdentifier(node.key) && !isAscii(node.key.name)) node.key = t.stringLiteral(node.key.name);
      break;
    case "SwitchCase":
      node.test &&= bracketSequence(node.test);
      break;
    case "NewExpression":
      if (t.isNewExpression(node.callee)) node.callee = t.parenthesizedExpression(node.callee);
      break;
    case "NumericLiteral":
      // 1e3 is a float to Espruino, and floats are slow.
      if (Number.isInteger(node.value) && node.value <= LARGEST_INTEGER) node.extra = undefined;
      break;
    case "TemplateElement":
      node.value.raw = templateSource(node.value.cooked!);
      break;
    case "RegExpLiteral":
      // A slash ends the literal even between square brackets.
      node.pattern = escapeBytes(node.pattern.replace(/\\.|\//g, (match) => (match === "/" ? "\\/" : match)));
      break;
  }
}

/** Respells what Espruino's lexer would misread. It runs last, on the tree as it will be printed. */
export const repairTokens: PluginObj = {
  visitor: { Program: { exit: ({ node }) => t.traverseFast(node, repair) } },
};
