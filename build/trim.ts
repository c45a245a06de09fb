// Leaves out of a library module what a program cannot reach.
import type { PluginObj, types } from "@babel/core";
import { t, transform } from "./app/babel";
import { minify } from "./minify";

/** These stay in every build, for use at the board's prompt. */
const CORE_METHODS = ["constructor", "print", "show", "setCursor", "clear", "createChar", "recover"];

function dropUnused(isUsed: (name: string) => boolean): PluginObj {
  return {
    visitor: {
      CallExpression(path) {
        if (!t.isIdentifier(path.node.callee, { name: "uses" })) return;
        path.replaceWith(t.booleanLiteral(isUsed((path.node.arguments[0] as types.StringLiteral).value)));
      },
      ClassMethod(path) {
        const { name } = path.node.key as types.Identifier;
        if (!CORE_METHODS.includes(name) && !isUsed(name)) path.remove();
      },
    },
  };
}

/** Minifies a module. Given the words of a program, it keeps only the options and methods that are among them. */
export function trim(module: string, words?: ReadonlySet<string>): string {
  const { code } = transform({ code: module }, { plugins: [dropUnused((name) => words?.has(name) ?? true)] });
  return minify({ code }, { toplevel: true, inlinesFunctions: true }).code;
}
