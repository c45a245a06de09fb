// Finds the constructs that mean something else in Lua. `nematic build` and the lint rule both ask here.
import ts from "typescript";
import { PADDING_ADVICE } from "../padding-advice";

export interface Trap {
  node: ts.Node;
  /** What happens in Lua, and what to write instead. */
  message: string;
  /** It cannot run at all. */
  isFatal?: boolean;
}

type Finder = (node: ts.Node, checker: ts.TypeChecker) => Trap | undefined;

const { SyntaxKind: Kind, TypeFlags: Flags } = ts;
const LOGICAL = [Kind.AmpersandAmpersandToken, Kind.BarBarToken];
const LOGICAL_ASSIGNMENT = [Kind.AmpersandAmpersandEqualsToken, Kind.BarBarEqualsToken];
const EQUALITY = [
  Kind.EqualsEqualsToken,
  Kind.EqualsEqualsEqualsToken,
  Kind.ExclamationEqualsToken,
  Kind.ExclamationEqualsEqualsToken,
];
const ARITHMETIC = [Kind.PlusToken, Kind.MinusToken, Kind.AsteriskToken, Kind.PercentToken];
const BINARY_CLASS = /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|(Shared)?ArrayBuffer|DataView)$/;
const GIVE_A_TYPE = "give it a type (in JavaScript, with a JSDoc comment)";

function isOperation(node: ts.Node, ...operators: ts.SyntaxKind[]): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}

function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isNonNullExpression(node);
}

function unwrap(node: ts.Node): ts.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The expression that uses this one's value. */
function userOf({ parent }: ts.Node): ts.Node {
  return isWrapper(parent) ? userOf(parent) : parent;
}

/** The types that a value may have. */
function typesOf(node: ts.Node, checker: ts.TypeChecker): ts.Type[] {
  const members = (type: ts.Type): ts.Type[] => (type.isUnionOrIntersection() ? type.types.flatMap(members) : [type]);
  const type = checker.getTypeAtLocation(node);
  return members(checker.getBaseConstraintOfType(type) ?? type);
}

function mayBe(flags: ts.TypeFlags, node: ts.Node, checker: ts.TypeChecker): boolean {
  return typesOf(node, checker).some((type) => (type.flags & flags) !== 0);
}

function isTested(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return isTested(parent);
  if (isOperation(parent, ...LOGICAL)) return parent.left === node || (parent.right === node && isTested(parent));
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent)) {
    return parent.expression === node;
  }
  if (ts.isForStatement(parent) || ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === Kind.ExclamationToken;
  return (isOperation(parent, ...LOGICAL_ASSIGNMENT) && parent.left === node) || isVerdict(node);
}

/** The result of the callback of an array's `filter` or the like. */
function isVerdict(node: ts.Node): boolean {
  const { parent } = node;
  const isResult =
    ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node && !ts.isBlock(node));
  const call = isResult ? ts.findAncestor(parent, ts.isFunctionLike)?.parent : undefined;
  if (call === undefined || !ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return false;
  return /^(filter|some|every|find|findIndex)$/.test(call.expression.name.text);
}

const truth: Finder = (node, checker) => {
  // Of a compound condition, each part is judged.
  if (ts.isParenthesizedExpression(node) || isOperation(node, ...LOGICAL) || !isTested(node)) return undefined;
  const falsy = typesOf(node, checker).filter((type) => !type.isLiteral() || !type.value);
  const has = (flags: ts.TypeFlags): boolean => falsy.some((type) => (type.flags & flags) !== 0);
  if (has(Flags.NumberLike)) return { node, message: "0 is true in Lua; compare with 0 or undefined, or use ??" };
  if (has(Flags.StringLike)) return { node, message: '"" is true in Lua; compare with "" or undefined, or use ??' };
  if (!has(Flags.Any | Flags.Unknown)) return undefined;
  return { node, message: `this may be 0 or "", which are true in Lua; compare it, or ${GIVE_A_TYPE}` };
};

const signedShift: Finder = (node) => {
  if (!isOperation(node, Kind.GreaterThanGreaterThanToken, Kind.GreaterThanGreaterThanEqualsToken)) return undefined;
  const message = "Lua has no >>; write >>>, or Math.floor(a / b) if the number may be negative";
  return { node, message, isFatal: true };
};

const typedArray: Finder = (node, checker) => {
  if (!ts.isIdentifier(node) || !BINARY_CLASS.test(node.text) || ts.isPartOfTypeNode(node)) return undefined;
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (!declaration?.getSourceFile().isDeclarationFile) return undefined;
  return { node, message: `Lua has no ${node.text}; use a plain array`, isFatal: true };
};

function firstValueOf(node: ts.Node, checker: ts.TypeChecker): ts.Expression | undefined {
  const declaration = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
  return declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
}

/** Whether Lua holds this as a float even when it is whole. It looks through variables to their first values. */
function isFloat(wrapped: ts.Node, checker: ts.TypeChecker, seen = new Set<ts.Node>()): boolean {
  const node = unwrap(wrapped);
  if (seen.has(node)) return false;
  seen.add(node);
  const some = (...parts: ts.Node[]): boolean => parts.some((part) => isFloat(part, checker, seen));
  if (isOperation(node, Kind.SlashToken, Kind.AsteriskAsteriskToken)) return true;
  if (ts.isCallExpression(node)) return /^Math\.(pow|sqrt)$/.test(node.expression.getText());
  if (ts.isConditionalExpression(node)) return some(node.whenTrue, node.whenFalse);
  if (ts.isPrefixUnaryExpression(node)) return node.operator === Kind.MinusToken && some(node.operand);
  if (isOperation(node, ...ARITHMETIC)) return !mayBe(Flags.StringLike, node, checker) && some(node.left, node.right);
  const first = firstValueOf(node, checker);
  return first !== undefined && some(first);
}

function becomesText(node: ts.Node, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  if (ts.isTemplateSpan(parent)) return parent.expression === node;
  if (isOperation(parent, Kind.PlusToken, Kind.PlusEqualsToken)) {
    return node !== parent.operatorToken && mayBe(Flags.StringLike, parent, checker);
  }
  if (ts.isPropertyAccessExpression(parent)) return parent.expression === node && parent.name.text === "toString";
  return ts.isCallExpression(parent) && parent.arguments[0] === node && parent.expression.getText() === "String";
}

const quotientAsText: Finder = (node, checker) => {
  if (!becomesText(node, checker) || !isFloat(node, checker)) return undefined;
  return { node, message: 'Lua writes 6 / 2 as "3.0"; use Math.floor, Math.round or toFixed' };
};

function mayBeNegative(wrapped: ts.Node): boolean {
  const node = unwrap(wrapped);
  if (ts.isPrefixUnaryExpression(node)) return [Kind.MinusToken, Kind.MinusMinusToken].includes(node.operator);
  if (isOperation(node, Kind.AsteriskToken)) return mayBeNegative(node.left) || mayBeNegative(node.right);
  return isOperation(node, Kind.MinusToken);
}

/** `a % n === 0` and `((a % n) + n) % n` come out the same whichever sign the remainder has. */
function ignoresSign(remainder: ts.BinaryExpression): boolean {
  const user = userOf(remainder);
  if (isOperation(user, ...EQUALITY)) return [user.left.getText(), user.right.getText()].includes("0");
  const outer = userOf(user);
  if (!isOperation(user, Kind.PlusToken) || !isOperation(outer, Kind.PercentToken)) return false;
  return outer.right.getText() === remainder.right.getText() && user.right.getText() === remainder.right.getText();
}

const negativeRemainder: Finder = (node) => {
  if (!isOperation(node, Kind.PercentToken) || !mayBeNegative(node.left) || ignoresSign(node)) return undefined;
  return { node, message: "-1 % 4 is 3 in Lua, not -1; keep the left side from being negative, as in (a - b + n) % n" };
};

const byteEscape: Finder = (node) => {
  if (!ts.isStringLiteral(node) && !ts.isTemplateLiteralToken(node)) return undefined;
  const escapes = node.getText().match(/\\(x[89a-f][\da-f]|[23][0-7]{2}|[^])/gi) ?? [];
  const escape = escapes.find((text) => text.length > 2);
  if (escape === undefined) return undefined;
  const code = escape[1] === "x" ? `0${escape.slice(1)}` : `0o${escape.slice(1)}`;
  return { node, message: `"${escape}" is two bytes in Lua; write String.fromCharCode(${code})` };
};

const countedText: Finder = (node, checker) => {
  const isCounted = ts.isPropertyAccessExpression(node) && /^(length|charAt|charCodeAt)$/.test(node.name.text);
  if (!isCounted && !ts.isElementAccessExpression(node)) return undefined;
  const types = typesOf((node as ts.AccessExpression).expression, checker);
  if (!types.some((type) => type.isStringLiteral() && /[^\0-\x7f]/.test(type.value))) return undefined;
  return { node, message: "Lua counts this text in UTF-8 bytes; keep its characters in an array" };
};

/** It looks through variables to their first values. */
function mayBeBeyondAscii(wrapped: ts.Node, checker: ts.TypeChecker, seen = new Set<ts.Node>()): boolean {
  const node = unwrap(wrapped);
  if (seen.has(node)) return false;
  seen.add(node);
  const some = (...parts: ts.Node[]): boolean => parts.some((part) => mayBeBeyondAscii(part, checker, seen));
  if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) return /[^\0-\x7f]/.test(node.text);
  if (ts.isTemplateExpression(node))
    return some(node.head, ...node.templateSpans.flatMap(({ expression, literal }) => [expression, literal]));
  if (isOperation(node, Kind.PlusToken)) return some(node.left, node.right);
  if (ts.isConditionalExpression(node)) return some(node.whenTrue, node.whenFalse);
  const first = firstValueOf(node, checker);
  return first !== undefined && some(first);
}

const paddedText: Finder = (node, checker) => {
  const isPadding = ts.isPropertyAccessExpression(node) && /^pad(Start|End)$/.test(node.name.text);
  return isPadding && mayBeBeyondAscii(node.expression, checker) ? { node, message: PADDING_ADVICE } : undefined;
};

/** Only a type tells the compiler to pass `self`, to add 1 to an index, and to write `#` for `length`. */
const untyped: Finder = (node, checker) => {
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return undefined;
  const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
  const needsType = ts.isPropertyAccessExpression(node)
    ? isCalled || node.name.text === "length"
    : mayBe(Flags.NumberLike | Flags.Any, node.argumentExpression, checker);
  if (!needsType || !mayBe(Flags.Any, node.expression, checker)) return undefined;
  return { node, message: `Lua's methods, indexes and lengths go wrong on a value of unknown type; ${GIVE_A_TYPE}` };
};

const FINDERS = [
  truth,
  signedShift,
  typedArray,
  quotientAsText,
  negativeRemainder,
  byteEscape,
  countedText,
  paddedText,
  untyped,
];

export function findTraps(file: ts.SourceFile, checker: ts.TypeChecker): Trap[] {
  const traps: Trap[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isPartOfTypeNode(node)) return;
    traps.push(...FINDERS.flatMap((find) => find(node, checker) ?? []));
    ts.forEachChild(node, visit);
  };
  if (!file.isDeclarationFile) ts.forEachChild(file, visit);
  return traps;
}
