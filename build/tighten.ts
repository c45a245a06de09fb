import type { PluginObj, types } from "@babel/core";
import { t, template } from "./app/babel";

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

/** Gives each function that comes from another module a variable, whose name the minifier can shorten. */
export const nameImports: PluginObj = {
  pre({ path: program }) {
    for (const binding of Object.values(program.scope.bindings)) {
      const init = binding.path.isVariableDeclarator() ? binding.path.node.init : undefined;
      if (!t.isCallExpression(init) || !t.isIdentifier(init.callee, { name: "require" })) continue;
      const names = new Set<string>();
      for (const { parentPath: member } of binding.referencePaths) {
        const { name } = (member!.node as types.MemberExpression).property as types.Identifier;
        names.add(name);
        member!.replaceWith(t.identifier(`imported$${name}`));
      }
      const declarations = [...names].map((name) => `imported$${name} = ${binding.identifier.name}.${name}`);
      binding.path.parentPath!.insertAfter(template.statement.ast(`var ${declarations.join()}`));
    }
  },
  visitor: {},
};
