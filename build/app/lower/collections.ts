// Espruino has no iterators. In a program with a Map or a Set, whatever iterates goes through a helper.
import type { NodePath, PluginObj, types } from "@babel/core";
import { TYPED_ARRAYS } from "../../../common/standard-library";
import { t, template } from "../babel";
import { globalName, isTested, typeOf, type OwnNames } from "../refuse/inference";
import type { HelperSource } from "./helpers";
import { COLLECTIONS } from "./standard";

const TAKE_ITERABLES = ["Object.fromEntries", "Promise.all", ...TYPED_ARRAYS];

function mayBeCollection(value: NodePath): boolean {
  const type = typeOf(value);
  return (type === undefined || COLLECTIONS.includes(type)) && !value.isSpreadElement();
}

function countedLoop({ node, scope }: NodePath<types.ForOfStatement>, growing: types.Identifier): types.Statement {
  const [all, index] = ["all", "index"].map((name) => scope.generateUid(name));
  const item = template.expression.ast(`${all}[${index}++]`);
  const { left, right, body } = node;
  const take = t.isVariableDeclaration(left)
    ? t.variableDeclaration(left.kind, [t.variableDeclarator(left.declarations[0].id, item)])
    : t.expressionStatement(t.assignmentExpression("=", left, item));
  const loop = template.statement(
    `for (var ${all} = %%source%%, ${index} = 0; ${index} < ${all}.length || (${all}.$more && ${all}.$more()); ) %%body%%`,
  );
  return loop({ source: t.callExpression(growing, [right]), body: t.blockStatement([take, body]) });
}

/** It runs before Babel's plugins, which would take `Map` for the engine's own. */
export function lowerCollections(own: OwnNames): PluginObj<HelperSource> {
  return {
    visitor: {
      Program(program, { file }) {
        const uses: NodePath[] = [];
        const iterated: NodePath[] = [];
        const loops: NodePath<types.ForOfStatement>[] = [];
        program.traverse({
          Expression(path) {
            const name = globalName(path) ?? "";
            if (COLLECTIONS.includes(name) && !own.assigned.has(name) && !isTested(path)) uses.push(path);
            if (path.listKey !== "arguments" || path.key !== 0 || !mayBeCollection(path)) return;
            const callee = path.parentPath.get("callee") as NodePath;
            if (TAKE_ITERABLES.some((title) => globalName(callee) === title || callee.matchesPattern(title)))
              iterated.push(path);
          },
          ForOfStatement(loop) {
            if (mayBeCollection(loop.get("right"))) loops.unshift(loop);
          },
        });
        if (uses.length === 0) return;
        file.set("hasCollections", true);
        for (const use of uses) use.replaceWith(file.addHelper(globalName(use)!));
        for (const value of iterated.reverse())
          value.replaceWith(t.callExpression(file.addHelper("items"), [value.node as types.Expression]));
        for (const loop of loops) loop.replaceWith(countedLoop(loop, file.addHelper("growing")));
        program.scope.crawl();
      },
    },
  };
}
