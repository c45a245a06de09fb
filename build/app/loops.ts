// The bundler drops a loop that has no effect. On a board such a loop is a delay or a halt, and has to stay.
import type { NodePath, types } from "@babel/core";
import { t } from "./babel";

const MARKER = "__loopBody";

export function markLoops(program: NodePath<types.Program>): void {
  t.traverseFast(program.node, (node) => {
    if (!t.isWhile(node) && !t.isForStatement(node)) return;
    const marker = t.expressionStatement(t.callExpression(t.identifier(MARKER), []));
    node.body = t.blockStatement([marker, ...(t.isBlockStatement(node.body) ? node.body.body : [node.body])]);
  });
}

export function unmarkLoops(program: NodePath<types.Program>): void {
  program.traverse({
    CallExpression(path) {
      if (t.isIdentifier(path.node.callee, { name: MARKER })) path.parentPath.remove();
    },
  });
}
