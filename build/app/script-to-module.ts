// Files are bundled as modules, whose rules are stricter than those of Espruino's scripts.
import type { NodePath, types } from "@babel/core";
import { t, template } from "./babel";
import { Refusal } from "./refusal";

function isDeclaration(node: types.Node): node is types.FunctionDeclaration | types.VariableDeclarator {
  return t.isFunctionDeclaration(node) || t.isVariableDeclarator(node);
}

/** As on Espruino, a function that is declared again changes from there on, also for whoever holds it already. */
function redeclareInTurn(program: NodePath<types.Program>): void {
  const { body } = program.node;
  for (const [name, { path, constantViolations }] of Object.entries(program.scope.bindings)) {
    const declarations = new Set([path, ...constantViolations].map(({ node }) => node).filter(isDeclaration));
    const functions = body.filter((node) => t.isFunctionDeclaration(node)).filter((node) => declarations.has(node));
    if (declarations.size < 2 || functions.length === 0) continue;
    const current = program.scope.generateUid(name);
    const [first, ...later] = functions.map((node) => {
      const value = t.inherits(t.functionExpression(null, node.params, node.body, node.generator, node.async), node);
      return (body[body.indexOf(node)] = t.variableDeclaration("var", [
        t.variableDeclarator(t.identifier(current), value),
      ]));
    });
    body.splice(body.indexOf(first), 1);
    const held = later.length > 0 ? `function () { return ${current}.apply(this, arguments); }` : current;
    body.unshift(first, template.statement.ast(`var ${name} = ${held};`));
  }
}

export function fitForModule(program: NodePath<types.Program>): void {
  program.traverse({
    // A module reserves a few more words, such as `package`.
    BindingIdentifier({ node, scope }) {
      if (!t.isValidIdentifier(node.name)) scope.rename(node.name);
    },
    // Of two parameters with one name, the last counts.
    Function({ node: { params }, scope }) {
      params.forEach((param, index) => {
        const isRepeated =
          t.isIdentifier(param) && params.slice(index + 1).some((later) => t.isIdentifier(later, { name: param.name }));
        if (isRepeated) params[index] = scope.generateUidIdentifier();
      });
    },
    WithStatement({ node }) {
      throw new Refusal(node, "Espruino has no with statement; name the object at each use");
    },
  });
  redeclareInTurn(program);
  program.scope.crawl();
}

/** On Espruino `exports` is `module.exports`, so assigning to either exports the value. A package may mean Node's rule. */
export function aliasExports(program: NodePath<types.Program>, isPackage: boolean): void {
  if (program.scope.hasBinding("module") || (isPackage && program.scope.hasGlobal("module"))) return;
  const uses: NodePath[] = [];
  program.traverse({
    Identifier(path) {
      const isVariable = path.key === "left" || t.isReferenced(path.node, path.parent);
      if (path.node.name === "exports" && isVariable && !path.scope.hasBinding("exports")) uses.push(path);
    },
  });
  if (!uses.some(({ key, parent }) => key === "left" && t.isAssignmentExpression(parent))) return;
  for (const use of uses) use.replaceWith(template.expression.ast("module.exports"));
}
