import type { types } from "@babel/core";
import { stockPlugin, t, transform, type Script } from "../babel";
import { isKeyword } from "../repair/tokens";
import { isAscii } from "../text";
import type { OwnNames } from "../refuse/inference";
import { mendBuiltins } from "./builtins";
import { lowerCollections } from "./collections";
import { espruinoHelpers } from "./helpers";

/** What lets Babel write its short forms, which need no Symbol and no property descriptors. */
const ASSUMPTIONS = Object.fromEntries(
  `constantSuper ignoreFunctionLength ignoreToPrimitiveHint mutableTemplateObject noClassCalls noDocumentAll
   objectRestNoSymbols privateFieldsAsProperties setClassMethods setComputedProperties setPublicClassFields
   setSpreadProperties superIsCallableConstructor`
    .split(/\s+/)
    .map((name) => [name, true]),
);

function isPlain(member: types.Node): boolean {
  // Babel wraps a class with these in a function, whose variables Espruino's static accessors then cannot see.
  if (t.isStaticBlock(member) || (t.isPrivate(member) && "static" in member && member.static)) return false;
  if (!t.isClassMethod(member)) return true;
  return !member.computed && t.isIdentifier(member.key) && !isKeyword(member.key.name) && isAscii(member.key.name);
}

/**
 * Espruino's own classes serve only for the plainest kind. Its `super` goes wrong from the third generation on, it
 * cannot skip over a class in code that does not run, and a member's name must be a plain word.
 */
function needsFunctions(node: types.Node, program: types.Program): boolean {
  if (!t.isClass(node)) return false;
  return Boolean(node.superClass) || !program.body.includes(node as types.Statement) || !node.body.body.every(isPlain);
}

function isAsync(node: types.Node): boolean {
  return t.isFunction(node) && node.async === true;
}

function isPattern(node: types.Node): boolean {
  return t.isPattern(node) || t.isSpreadElement(node);
}

/** Babel's plugins in the order that they run, each with the syntax that calls for it. */
const PLUGINS: [name: string, isNeeded: (node: types.Node, program: types.Program) => boolean, options?: object][] = [
  ["class-static-block", (node) => t.isStaticBlock(node)],
  ["class-properties", (node) => t.isClass(node)],
  ["private-methods", (node) => t.isClassPrivateMethod(node)],
  ["private-property-in-object", (node) => t.isBinaryExpression(node) && t.isPrivateName(node.left)],
  ["logical-assignment-operators", (node) => t.isAssignmentExpression(node) && /^(&&|\|\||\?\?)=$/.test(node.operator)],
  ["optional-chaining", (node) => t.isOptionalMemberExpression(node) || t.isOptionalCallExpression(node)],
  ["object-rest-spread", isPattern],
  ["async-to-generator", isAsync],
  ["exponentiation-operator", (node) => "operator" in node && node.operator.startsWith("**")],
  ["template-literals", (node) => t.isTaggedTemplateExpression(node)],
  ["classes", needsFunctions],
  ["object-super", (node) => t.isSuper(node)],
  ["computed-properties", (node) => t.isObjectMember(node) && node.computed],
  // An await can only suspend a loop that counts.
  ["for-of", isAsync, { assumeArray: true }],
  ["spread", (node) => t.isSpreadElement(node) || t.isClass(node)],
  ["parameters", (node) => t.isPattern(node) || t.isClass(node)],
  ["destructuring", isPattern],
  // `var` is as short as `let` and quicker, and Espruino's block scopes are wrong in loops, switches and closures.
  ["block-scoping", () => true],
  ["regenerator", isAsync],
];

/** Rewrites the syntax that Espruino lacks. `program` is the script's tree, and decides which plugins are loaded. */
export function lower(script: Script, program: types.Program, own: OwnNames): Script {
  const nodes: types.Node[] = [];
  t.traverseFast(program, (node) => void nodes.push(node));
  const plugins = PLUGINS.filter(([, isNeeded]) => nodes.some((node) => isNeeded(node, program)));
  return transform(script, {
    assumptions: ASSUMPTIONS,
    // In a script, Babel would put "use strict" into every class.
    sourceType: "module",
    plugins: [
      espruinoHelpers,
      lowerCollections(own),
      mendBuiltins(own),
      ...plugins.map(([name, , options]) => stockPlugin(name, options)),
    ],
  });
}
