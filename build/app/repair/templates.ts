import type { PluginObj, types } from "@babel/core";
import { t } from "../babel";

/** Whether a literal anywhere in the node is printed with a backslash, or holds a backtick. */
function hasEscape(root: types.Node): boolean {
  let isFound = false;
  t.traverseFast(root, (node) => {
    const text = t.isTemplateElement(node) ? node.value.cooked : t.isStringLiteral(node) ? node.value : undefined;
    isFound ||= t.isRegExpLiteral(node) || /[^ -~]|["\\`]/.test(text ?? "");
  });
  return isFound;
}

/** Before 2v28, Espruino undoes the escapes inside `${}` before it reads the expression. Such a template becomes a sum. */
export const repairTemplates: PluginObj = {
  visitor: {
    TemplateLiteral(path) {
      const { quasis, expressions } = path.node;
      if (!expressions.some(hasEscape)) return;
      const [first, ...texts] = quasis.map(({ value }) => t.stringLiteral(value.cooked!));
      const values = expressions.map((value) => t.callExpression(t.identifier("String"), [value as types.Expression]));
      const parts = values.flatMap((value, index) => [value, texts[index]]);
      path.replaceWith(parts.reduce<types.Expression>((sum, part) => t.binaryExpression("+", sum, part), first));
    },
  },
};
