// Strings are bytes on a board, so padding makes a text that is beyond ASCII too short.
import type { NodePath, types, Visitor } from "@babel/core";
import { PADDING_ADVICE } from "../padding-advice";

/** Literals are bytes by now. One such as "\xDF" is a character of one byte, and pads rightly. */
function hasLongCharacter(bytes: string): boolean {
  return /[\xC2-\xF4][\x80-\xBF]/.test(bytes);
}

/** The expressions whose text may end up in this one's. */
function sourcesOf(path: NodePath): NodePath[] {
  if (path.isBinaryExpression({ operator: "+" }) || path.isLogicalExpression())
    return [path.get("left"), path.get("right")].flat();
  if (path.isConditionalExpression()) return [path.get("consequent"), path.get("alternate")];
  if (path.isTemplateLiteral()) return [...path.get("quasis"), ...path.get("expressions")];
  if (path.isArrayExpression()) return path.get("elements") as NodePath[];
  if (path.isMemberExpression({ computed: true })) return [path.get("object") as NodePath];
  if (path.isCallExpression()) return [path.get("callee")];
  if (path.isVariableDeclarator()) return [path.get("init") as NodePath];
  if (path.isIdentifier()) return [path.scope.getBinding(path.node.name)?.path ?? []].flat();
  if (!path.isFunction()) return [];
  const results: NodePath[] = [path.get("body") as NodePath];
  path.traverse({
    Function: (inner) => inner.skip(),
    ReturnStatement: (statement) => void results.push(statement.get("argument") as NodePath),
  });
  return results;
}

function mayBeBeyondAscii(start: NodePath): boolean {
  const paths = new Set([start]);
  for (const path of paths) {
    if (path.isStringLiteral() && hasLongCharacter(path.node.value)) return true;
    if (path.isTemplateElement() && hasLongCharacter(path.node.value.cooked ?? "")) return true;
    for (const source of sourcesOf(path)) paths.add(source);
  }
  return false;
}

export function bytePadding(warn: (node: types.Node, reason: string) => void): Visitor {
  return {
    MemberExpression(path) {
      const property = path.get("property");
      const isPadding = property.isIdentifier() && !path.node.computed && /^pad(Start|End)$/.test(property.node.name);
      if (isPadding && mayBeBeyondAscii(path.get("object"))) warn(property.node, PADDING_ADVICE);
    },
  };
}
