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
    // The pin interface gives some of Espruino's functions other names, which would each take RAM.
    VariableDeclarator(path) {
      const { id, init } = path.node;
      if (!path.scope.path.isProgram() || !t.isIdentifier(init) || path.scope.getBinding(init.name)) return;
      const uses = path.scope.getBinding((id as types.Identifier).name)!.referencePaths;
      for (const use of uses) (use.node as types.Identifier).name = init.name;
      path.remove();
    },
  },
};

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".replace("e", "");

/** Gives one letter to each property whose name starts with an underscore. `e` is taken: it is an option. */
export function shortenPrivateNames(): PluginObj {
  const names: string[] = [];
  const shorten = (key: types.Node, computed: boolean): void => {
    if (computed || !t.isIdentifier(key) || !/^_./.test(key.name)) return;
    if (!names.includes(key.name)) names.push(key.name);
    key.name = LETTERS[names.indexOf(key.name)];
  };
  return {
    visitor: {
      MemberExpression: ({ node }) => shorten(node.property, node.computed),
      ObjectProperty: ({ node }) => shorten(node.key, node.computed),
    },
  };
}
