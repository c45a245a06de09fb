import ts from "typescript";
import * as tstl from "typescript-to-lua";

/**
 * typescript-to-lua masks the left side of `>>>` with 4294967295, which to a 32-bit Lua is a float, and an error.
 * There Lua's own shift is already unsigned. It refuses a fraction, so that is dropped first.
 */
function shift(left: tstl.Expression, right: tstl.Expression, node: ts.Node): tstl.Expression {
  const whole = tstl.createBinaryExpression(left, tstl.createNumericLiteral(1), tstl.SyntaxKind.FloorDivisionOperator);
  return tstl.createBinaryExpression(whole, right, tstl.SyntaxKind.BitwiseRightShiftOperator, node);
}

export const unsignedShift: tstl.Plugin = {
  visitors: {
    [ts.SyntaxKind.BinaryExpression]: (node, context) =>
      node.operatorToken.kind === ts.SyntaxKind.GreaterThanGreaterThanGreaterThanToken
        ? shift(context.transformExpression(node.left), context.transformExpression(node.right), node)
        : context.superTransformExpression(node),
  },
  // This reaches `>>>=` too, which no expression visitor sees.
  afterPrint(_program, _options, _host, files) {
    for (const file of files) file.code = file.code.replaceAll("& 4294967295", "& 0xFFFFFFFF");
  },
};
