import type { PluginObj, types } from "@babel/core";
import { t } from "./app/babel";

/** Savings that are safe only in firmware/, whose types are checked. */
export const tighten: PluginObj = {
  visitor: {
    // Both sides always have one type, or one is undefined. A user's null then counts as undefined too.
    BinaryExpression({ node }) {
      if (node.operator !== "===" && node.operator !== "!==") return;
      node.operator = node.operator === "===" ? "==" : "!=";
      if (t.isIdentifier(node.right, { name: "undefined" })) node.right = t.nullLiteral();
    },
    // A constant, or another name for one of Espruino's functions, would take RAM and a look-up.
    VariableDeclarator(path) {
      const binding = path.scope.getBinding((path.node.id as types.Identifier).name)!;
      const init = path.get("init");
      if (!path.scope.path.isProgram() || !binding.constant || !init.node) return;
      const { confident, value } = init.evaluate();
      const isAlias = init.isIdentifier() && !path.scope.getBinding(init.node.name);
      const isLiteral = confident && (typeof value === "number" || typeof value === "string");
      if (binding.referencePaths.some((use) => use.parentPath!.isExportSpecifier())) return;
      if (!isLiteral && !isAlias && !init.isRegExpLiteral()) return;
      for (const use of binding.referencePaths)
        use.replaceWith(isLiteral ? t.valueToNode(value) : t.cloneNode(init.node));
      path.remove();
    },
  },
};

export const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".replace("e", "");

/** The members of firmware/bus/ and firmware/text/ that no other module sees. */
const INTERNAL =
  /^(encode|unknownAt|define|cells|update|held|remember|broadcast|piece|rest|cellCount|spelling|wiring|enable|register|delayUs|gapUs|isTimed)$/;

/** Gives one letter to each of those, and to each property whose name starts with an underscore. `e` is an option. */
export function shortenPrivateNames(): PluginObj {
  const names: string[] = [];
  const shorten = (key: types.Node, computed: boolean): void => {
    if (computed || !t.isIdentifier(key) || !(/^_./.test(key.name) || INTERNAL.test(key.name))) return;
    if (!names.includes(key.name)) names.push(key.name);
    const index = names.indexOf(key.name);
    key.name = LETTERS[index] ?? `$${index - LETTERS.length}`;
  };
  return {
    visitor: {
      MemberExpression: ({ node }) => shorten(node.property, node.computed),
      Method: ({ node }) => shorten(node.key, !!node.computed),
      ObjectProperty({ node }) {
        node.shorthand = false;
        shorten((node.key = t.cloneNode(node.key)), node.computed);
      },
    },
  };
}
