import type { NodePath, types } from "@babel/core";
import { t } from "./babel";
import type { ModuleUse } from "./library";

type Taken = ModuleUse["taken"];

function nameOf(key: types.Node): string {
  return t.isStringLiteral(key) ? key.value : (key as types.Identifier).name;
}

/** The exports read from an expression that is a whole module. */
function takenFrom({ parent, key }: NodePath): Taken {
  if (t.isMemberExpression(parent, { computed: false }) && key === "object") {
    return [{ name: nameOf(parent.property), node: parent.property }];
  }
  if (!t.isVariableDeclarator(parent) || !t.isObjectPattern(parent.id)) return [];
  return parent.id.properties.flatMap((node) =>
    t.isObjectProperty(node, { computed: false }) ? [{ name: nameOf(node.key), node }] : [],
  );
}

function takenBy(node: types.Node, scope: NodePath["scope"]): Taken {
  if (t.isImportSpecifier(node)) return [{ name: nameOf(node.imported), node }];
  if (t.isExportSpecifier(node)) return [{ name: nameOf(node.local), node }];
  if (t.isImportDefaultSpecifier(node)) return [{ name: "default", node }];
  if (t.isImportNamespaceSpecifier(node)) return scope.getBinding(node.local.name)!.referencePaths.flatMap(takenFrom);
  return [];
}

/** Every `import` in a file, and every `require` of a fixed name, with its callee. */
export function moduleUses(program: NodePath<types.Program>): (ModuleUse & { callee?: types.Identifier })[] {
  const uses: ReturnType<typeof moduleUses> = [];
  for (const node of program.node.body) {
    if (!("source" in node) || !node.source) continue;
    const specifiers: types.Node[] = ("specifiers" in node && node.specifiers) || [];
    const taken = specifiers.flatMap((specifier) => takenBy(specifier, program.scope));
    uses.push({ source: node.source, taken, isImport: true });
  }
  program.traverse({
    CallExpression(call) {
      const { callee } = call.node;
      if (!t.isIdentifier(callee, { name: "require" }) || call.scope.hasBinding("require")) return;
      const argument = call.get("arguments")[0];
      const name: unknown = argument?.evaluate().value;
      if (typeof name !== "string") return;
      const source = t.inherits(t.stringLiteral(name), argument.node);
      call.node.arguments = [source];
      uses.push({ source, taken: takenFrom(call), isImport: false, callee });
    },
  });
  return uses;
}
