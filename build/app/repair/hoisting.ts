import type { NodePath, PluginObj, types } from "@babel/core";
import { t } from "../babel";

type Scope = NodePath["scope"];
type Binding = Scope["bindings"][string];

/** Where in its own scope's code a use may first happen: a use inside a declared function counts where that is used. */
function sitesOf(uses: NodePath[], scope: Scope, seen = new Set<types.Node>()): types.Node[] {
  return uses.flatMap((use) => {
    const holder = use.findParent((path) => path.isFunctionDeclaration() && path.parentPath.scope === scope);
    if (!holder?.isFunctionDeclaration()) return [use.node];
    if (seen.has(holder.node)) return [];
    seen.add(holder.node);
    return sitesOf(scope.getBinding(holder.node.id!.name)!.referencePaths, scope, seen);
  });
}

/** Whether the declarator has surely run by the time that the site does. */
function precedes(declarator: NodePath, site: types.Node): boolean {
  const declaration = declarator.parentPath!;
  const statement = declaration.key === "init" || declaration.key === "left" ? declaration.parentPath! : declaration;
  const reach = statement.inList ? statement.parent : statement.node;
  return site.start! >= declarator.node.start! && site.end! <= reach.end!;
}

function isUsedUndeclared(binding: Binding): boolean {
  const declarators = [binding.path, ...binding.constantViolations].filter((path) => path.isVariableDeclarator());
  const sites = sitesOf([...binding.referencePaths, ...binding.constantViolations], binding.scope);
  return sites.some((site) => !declarators.some((declarator) => precedes(declarator, site)));
}

function hoist(block: types.Program | types.BlockStatement, scope: Scope): void {
  const early = Object.values(scope.bindings)
    .filter((binding) => binding.kind === "var" && isUsedUndeclared(binding))
    .map((binding) => t.variableDeclarator(t.identifier(binding.identifier.name)));
  block.body = [
    ...block.body.filter((statement) => t.isFunctionDeclaration(statement)),
    ...(early.length > 0 ? [t.variableDeclaration("var", early)] : []),
    ...block.body.filter((statement) => !t.isFunctionDeclaration(statement)),
  ];
}

/** Espruino hoists nothing: a function or a `var` exists only once its declaration has run. */
export const hoistDeclarations: PluginObj = {
  // This reads source positions, so it runs before any other repair adds nodes that have none.
  pre({ path: program }) {
    const blocks: NodePath<types.Program | types.BlockStatement>[] = [program];
    program.traverse({ BlockStatement: (block) => void blocks.push(block) });
    for (const { node, scope } of blocks) hoist(node, scope);
  },
  visitor: {},
};
