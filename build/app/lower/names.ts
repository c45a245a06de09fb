import type { PluginObj, types } from "@babel/core";
import { t } from "../babel";
import { isAscii, toBytes } from "../text";

function encodeKey(node: types.ObjectMember | types.ClassMethod | types.ClassProperty): void {
  if (node.computed || !t.isIdentifier(node.key) || isAscii(node.key.name)) return;
  node.key = t.stringLiteral(toBytes(node.key.name));
  if (t.isObjectProperty(node)) node.shorthand = false;
}

function encodeProperty(node: types.MemberExpression | types.OptionalMemberExpression): void {
  if (node.computed || !t.isIdentifier(node.property) || isAscii(node.property.name)) return;
  node.property = t.stringLiteral(toBytes(node.property.name));
  node.computed = true;
}

/** Encodes the text outside string literals, so that `o.é`, `o["é"]` and `/é/` all mean the same bytes. */
export const encodeNames: PluginObj = {
  pre({ path }) {
    t.traverseFast(path.node, (node) => {
      if (t.isObjectMember(node) || t.isClassMethod(node) || t.isClassProperty(node)) encodeKey(node);
      else if (t.isMemberExpression(node) || t.isOptionalMemberExpression(node)) encodeProperty(node);
      else if (t.isRegExpLiteral(node)) node.pattern = toBytes(node.pattern);
    });
  },
  visitor: {},
};
