// Espruino's regular expressions have no `?` and no counts. Where that changes no match, they are written out.
import type { NodePath, types, Visitor } from "@babel/core";
import { RegExpParser, type AST } from "@eslint-community/regexpp";
import { decodeUtf8Lossily } from "../../../common/bytes";
import { t, template } from "../babel";
import { globalName } from "../refuse/inference";
import { regexFault } from "../refuse/regex";

/** One way through a pattern: characters and sets, each perhaps with a star; anchors; and brackets. */
type Way = string[];

const MOST_WAYS = 32;
const MOST_SLOW_WAYS = 4;
const LONGEST_WAY = 64;
const EVERY_BYTE = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));

class Inexact extends Error {}

function joined(firsts: Way[], seconds: Way[]): Way[] {
  const ways = firsts.flatMap((first) => seconds.map((second) => [...first, ...second]));
  if (ways.length > MOST_WAYS || ways.some((way) => way.length > LONGEST_WAY)) throw new Inexact();
  return ways;
}

function repeatedWays({ element, min, max, greedy }: AST.Quantifier, keepsGroups: boolean): Way[] {
  const once = waysOf(element, keepsGroups);
  const isEndless = max === Infinity;
  const isSingle = element.type.startsWith("Character");
  if ((!greedy && keepsGroups) || (isEndless && !isSingle) || (isEndless ? min : max) > LONGEST_WAY)
    throw new Inexact();
  if (once.flat().includes("(")) throw new Inexact();
  // The longest comes first, as a greedy match tries them.
  let ways: Way[] = isEndless ? [[`${once[0][0]}*`]] : [[]];
  for (let count = min; count < max && !isEndless; count++) ways = [...joined(once, ways), []];
  for (let count = 0; count < min; count++) ways = joined(once, ways);
  return ways;
}

/** In the order in which a match tries them. */
function waysOf(node: AST.Pattern | AST.Element, keepsGroups: boolean): Way[] {
  if (node.type === "Quantifier") return repeatedWays(node, keepsGroups);
  if (node.type === "Backreference" || (node.type === "Assertion" && !"^$".includes(node.raw))) throw new Inexact();
  // Espruino's dot also matches a line's end.
  if (node.raw === "." && node.type === "CharacterSet") return [["[^\\n\\r]"]];
  // Espruino would take a bar in a set for the end of an alternative.
  if (!("alternatives" in node))
    return [[node.raw.replace(/\\.|\|/g, (part) => (part.endsWith("|") ? "\\x7C" : part))]];
  const ways = node.alternatives.flatMap(({ elements }) =>
    elements.reduce<Way[]>((ways, element) => joined(ways, waysOf(element, keepsGroups)), [[]]),
  );
  if (node.type !== "CapturingGroup" || !keepsGroups) return ways;
  if (node.name) throw new Inexact();
  return ways.map((way) => ["(", ...way, ")"]);
}

const isStarred = (part: string): boolean => /^(\\.|[^\\])+\*$/.test(part);

/** Espruino's search goes wrong across alternatives, unless no star has to give a character back. */
function neverBacktracks(way: Way, flags: string): boolean {
  const matcher = (part: string): RegExp => new RegExp(`^${part}$`, flags.replace("g", ""));
  const overlap = (...parts: string[]): boolean => {
    const [one, other] = parts.map(matcher);
    return EVERY_BYTE.some((byte) => one.test(byte) && other.test(byte));
  };
  return way.every((part, index) => {
    const rest = way.slice(index + 1);
    const needed = rest.findIndex((next) => !isStarred(next));
    return !isStarred(part) || needed < 0 || !rest.slice(0, needed + 1).some((next) => overlap(part, next));
  });
}

/** Whether all that the program does with an expression is to call its `test`. */
function isOnlyTested(path: NodePath): boolean {
  const { parent, parentPath, key, scope } = path;
  if (t.isMemberExpression(parent, { computed: false }))
    return key === "object" && parentPath!.key === "callee" && t.isIdentifier(parent.property, { name: "test" });
  const binding = t.isVariableDeclarator(parent) && t.isIdentifier(parent.id) && scope.getBinding(parent.id.name);
  if (!binding || path.isIdentifier()) return false;
  return binding.constant && binding.referenced && binding.referencePaths.every(isOnlyTested);
}

function rewritten(pattern: string, flags: string, isTest: boolean): types.Expression | undefined {
  const ways = waysOf(new RegExpParser().parsePattern(pattern), !isTest);
  const sources = [...new Set(ways.map((way) => way.join("")))];
  const literal = (source: string): types.Expression => ({
    ...t.regExpLiteral(source, flags),
    extra: { isExact: true },
  });
  if (sources.some((source) => source === "" || regexFault(source, flags))) return undefined;
  // Espruino looks for no empty match at a text's end.
  const emptyWays = ways.filter((way) => way.every((part) => isStarred(part) || "()$".includes(part)));
  if (emptyWays.some((way) => !isTest || way.includes("$"))) return undefined;
  if (sources.length === 1) return literal(sources[0]);
  if (isTest) {
    const all = t.arrayExpression(sources.map(literal));
    return template.expression
      .ast`({ all: ${all}, test: function (text) { return this.all.some((one) => one.test(text)); } })`;
  }
  // After a failed ^ Espruino tries no further alternative, and it numbers groups across all of them.
  const isAnchored = ways.every((way) => way.lastIndexOf("^") === 0);
  const isExact = ways.every(
    (way) => !way.includes("(") && (isAnchored || !way.includes("^")) && neverBacktracks(way, flags),
  );
  // At each turn of a star that is not last, Espruino tries all the later alternatives again.
  const slowWays = ways.filter((way) => way.some((part, at) => isStarred(part) && !way.slice(at).every(isStarred)));
  return isExact && slowWays.length <= MOST_SLOW_WAYS ? literal(sources.join("|")) : undefined;
}

function lower(path: NodePath, pattern: string, flags: string): void {
  if (regexFault(pattern, flags) === undefined || path.node.extra?.isExact) return;
  try {
    const exact = rewritten(pattern, flags, !flags.includes("g") && isOnlyTested(path));
    if (exact) path.replaceWith(exact);
  } catch (error) {
    // The refusal that follows says what is wrong.
    if (!(error instanceof Inexact || error instanceof SyntaxError)) throw error;
  }
}

function lowerCall(call: NodePath<types.CallExpression | types.NewExpression>): void {
  const values = call.get("arguments");
  if (globalName(call.get("callee")) !== "RegExp" || !values.every((value) => value.isPure())) return;
  const [pattern, flags = ""]: unknown[] = values.map((value) => value.evaluate().value ?? null);
  if (typeof pattern === "string" && typeof flags === "string") lower(call, decodeUtf8Lossily(pattern), flags);
}

export const lowerRegExps: Visitor = {
  RegExpLiteral: (path) => lower(path, path.node.pattern, path.node.flags),
  CallExpression: lowerCall,
  NewExpression: lowerCall,
};
