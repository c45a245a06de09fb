import type { PluginObj } from "@babel/core";
import { t } from "../babel";

/** Terser writes an inlined function as a function expression. An arrow is shorter. */
export const shortenInlined: PluginObj = {
  visitor: {
    FunctionExpression(path) {
      const { id, params, body } = path.node;
      let needsOwnScope = false;
      t.traverseFast(
        body,
        (node) => void (needsOwnScope ||= t.isThisExpression(node) || t.isIdentifier(node, { name: "arguments" })),
      );
      if (path.key !== "callee" || id || needsOwnScope) return;
      const [first, second] = body.body;
      const value = t.isReturnStatement(first) && !second ? first.argument : undefined;
      path.replaceWith(t.arrowFunctionExpression(params, value ?? body));
    },
  },
};
