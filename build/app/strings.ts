import type { types } from "@babel/core";
import { t } from "./babel";

/** A program's strings and the pieces of its templates, but for the literals in `leftOut`. */
export function stringsIn(program: types.Program, leftOut: types.Node[] = []): string[] {
  const strings: string[] = [];
  t.traverseFast(program, (node) => {
    if (t.isStringLiteral(node) && !leftOut.includes(node)) strings.push(node.value);
    else if (t.isTemplateElement(node)) strings.push(node.value.cooked ?? "");
  });
  return strings;
}
