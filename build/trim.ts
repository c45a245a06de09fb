// Leaves out of a library module what a program cannot reach.
import type { PluginObj, types } from "@babel/core";
import { minify_sync as terser } from "terser";
import { t, transform } from "./app/babel";
import { minify } from "./minify";
import { nestFunctions } from "./nest";

/** These stay in every build, for use at the board's prompt. */
const CORE_METHODS = ["print", "show", "setCursor", "clear"];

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
  const marked = transform({ code: module }, { plugins: [dropUnused((name) => words?.has(name) ?? true)] });
  // Dead code has to go first, or its calls would count.
  const options = {
    toplevel: true,
    compress: { inline: 0, reduce_funcs: false, lhs_constants: false },
    mangle: false,
  } as const;
  const live = terser(marked.code, { ...options, format: { preserve_annotations: true } }).code!;
  return minify(transform({ code: live }, { plugins: [nestFunctions] }), { toplevel: true, inlinesFunctions: true })
    .code;
}
