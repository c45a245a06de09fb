// A Lua table forgets the order of its keys, which is the order of a menu. So a literal that could be one notes it.
import ts from "typescript";
import tstl from "typescript-to-lua";

/** Each of a menu's values is a function, an object or nothing. */
function labelsOf(literal: ts.ObjectLiteralExpression, checker: ts.TypeChecker): ts.Symbol[] {
  const properties = checker.getTypeAtLocation(literal).getProperties();
  const { StringLike, NumberLike, BooleanLike } = ts.TypeFlags;
  const isPlain = (property: ts.Symbol): boolean =>
    (checker.getTypeOfSymbol(property).flags & (StringLike | NumberLike | BooleanLike)) !== 0;
  return properties.some(isPlain) ? [] : properties;
}

/** To Lua, 9600 and "9600" are two keys. */
function keyOf({ name, valueDeclaration }: ts.Symbol): tstl.Expression {
  const written = ts.getNameOfDeclaration(valueDeclaration);
  return written && ts.isNumericLiteral(written)
    ? tstl.createNumericLiteral(Number(name))
    : tstl.createStringLiteral(name);
}

/** For a program that uses nematic/menu. `keysOf`, in firmware/platform/nodemcu/values.ts, reads the note. */
export const keyOrder: tstl.Plugin = {
  visitors: {
    [ts.SyntaxKind.ObjectLiteralExpression](node, context) {
      const table = context.superTransformExpression(node);
      const labels = labelsOf(node, context.checker);
      if (labels.length === 0) return table;
      const keys = labels.map((label) => tstl.createTableFieldExpression(keyOf(label)));
      const note = tstl.createTableFieldExpression(tstl.createTableExpression(keys), tstl.createStringLiteral("keys"));
      const values = [table, tstl.createTableExpression([note])];
      return tstl.createCallExpression(tstl.createIdentifier("setmetatable"), values, node);
    },
  },
};
