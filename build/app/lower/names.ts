import type { PluginObj, types } from "@babel/core";
import { encodeUtf8 } from "../../../common/bytes";
import { t } from "../babel";
import { isAscii } from "../text";

function encodeKey(node: types.ObjectMember | types.ClassMethod | types.ClassProperty): void {
  if (node.computed || !t.isIdentifier(node.key) || isAscii(node.key.name)) return;
  node.key = t.stringLiteral(encodeUtf8(node.key.name));
  if (t.isObjectProperty(node)) node.shorthand = false;
}

function encodeProperty(node: types.MemberExpression | types.OptionalMemberExpression): void {
  if (node.computed || !t.isIdentifier(node.property) || isAscii(node.property.name)) return;
  node.property = t.stringLiteral(encodeUtf8(node.property.name));
  node.computed = true;
}

/** Encodes the text outside string literals, so that `o.é`, `o["é"]` and `/é/` all mean the same bytes. */
export const encodeNames: PluginObj = {
  pre({ path }) {
    t.traverseFast(path.node, (node) => {
      if (t.isObjectMember(node) || t.isClassMethod(node) || t.isClassProperty(node)) encodeKey(node);
      else if (t.isMemberExpression(node) || t.isOptionalMemberExpression(node)) encodeProperty(node);
      else if (t.isRegExpLiteral(node)) node.pattern = encodeUtf8(node.pattern);
    });
  },
  visitor: {},
};
