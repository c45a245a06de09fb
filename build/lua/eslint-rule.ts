// The lint rule for firmware that runs both as JavaScript and as Lua. It needs typescript-eslint's type information.
import type { Rule } from "eslint";
import type ts from "typescript";
import { findTraps } from "./traps";

export const sameInLua: Rule.RuleModule = {
  meta: { type: "problem", schema: [], docs: { description: "Refuse constructs that mean something else in Lua" } },
  create: (context) => ({
    Program(root) {
      const { sourceCode } = context;
      const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices;
      const file: ts.SourceFile = esTreeNodeToTSNodeMap.get(root);
      for (const { node, message } of findTraps(file, program.getTypeChecker())) {
        const [start, end] = [node.getStart(), node.getEnd()].map((index) => sourceCode.getLocFromIndex(index));
        context.report({ loc: { start, end }, message });
      }
    },
  }),
};
