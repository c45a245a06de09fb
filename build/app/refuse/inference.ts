// What can be told about a program without its types. Each answer is either sure or undefined.
import type { NodePath, types } from "@babel/core";
import { STANDARD_LIBRARY, TYPED_ARRAYS } from "../../../common/standard-library";
import { t } from "../babel";
import { COLLECTIONS } from "../lower/standard";

export type Member = NodePath<types.MemberExpression | types.OptionalMemberExpression>;

export function isMember(path: NodePath): path is Member {
  return path.isMemberExpression() || path.isOptionalMemberExpression();
}

function keyName(key: types.Node, computed: boolean | null | undefined): string | undefined {
  if (t.isStringLiteral(key)) return key.value;
  return t.isIdentifier(key) && !computed ? key.name : undefined;
}

export function memberName({ node }: Member): string | undefined {
  return keyName(node.property, node.computed);
}

/** The global that an expression names, as `Math` and `globalThis.Math` do. */
export function globalName(path: NodePath): string | undefined {
  if (path.isIdentifier()) return path.scope.getBinding(path.node.name) ? undefined : path.node.name;
  return isMember(path) && /^global(This)?$/.test(globalName(path.get("object")) ?? "") ? memberName(path) : undefined;
}

/** The expression that gives a variable its only value; any other expression is its own origin. */
function originOf(path: NodePath, seen = new Set<types.Node>()): NodePath {
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  const declarator = binding?.constant ? binding.path : undefined;
  if (!declarator?.isVariableDeclarator() || !t.isIdentifier(declarator.node.id) || !declarator.node.init) return path;
  return seen.has(declarator.node) ? path : originOf(declarator.get("init") as NodePath, seen.add(declarator.node));
}

const LITERAL_TYPES: Record<string, string> = {
  ArrayExpression: "Array",
  NumericLiteral: "Number",
  RegExpLiteral: "RegExp",
  StringLiteral: "String",
  TemplateLiteral: "String",
};
const KEEPS_TYPE = /^(concat|fill|map|reverse|sort|subarray)$/;
const LONGEST_CHAIN = 20;

/** The standard type of an expression's value. */
export function typeOf(expression: NodePath, depth = 0): string | undefined {
  const path = originOf(expression);
  if (path.isNewExpression()) {
    const type = globalName(path.get("callee"));
    if (type === undefined || type === "Object") return undefined;
    return Object.hasOwn(STANDARD_LIBRARY, type) || COLLECTIONS.includes(type) ? type : undefined;
  }
  const callee = path.isCallExpression() ? path.get("callee") : undefined;
  if (callee && isMember(callee) && KEEPS_TYPE.test(memberName(callee) ?? "") && depth < LONGEST_CHAIN) {
    return typeOf(callee.get("object"), depth + 1);
  }
  if (isMember(path) && memberName(path) === "prototype") return globalName(path.get("object"));
  return LITERAL_TYPES[path.type];
}

export function isTypedArray(path: NodePath): boolean {
  return TYPED_ARRAYS.includes(typeOf(path) ?? "");
}

/** Whether a value is a module on the board or was made by one, and so may have any method. */
export function isFromModule(expression: NodePath, depth = 0): boolean {
  const path = originOf(expression);
  if (depth > LONGEST_CHAIN) return false;
  if (isMember(path)) return isFromModule(path.get("object"), depth + 1);
  if (path.isCallExpression() || path.isNewExpression()) return isFromModule(path.get("callee") as NodePath, depth + 1);
  return globalName(path) === "require";
}

/** Whether an expression is only tested, as in `typeof Map` or `Math.trunc || fallback`. */
export function isTested({ key, parent, parentPath }: NodePath): boolean {
  if (t.isUnaryExpression(parent)) return parent.operator === "typeof" || parent.operator === "!";
  if (t.isLogicalExpression(parent)) return key === "left" || isTested(parentPath!);
  if (t.isOptionalCallExpression(parent)) return key === "callee" && parent.optional;
  if (t.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operator)) {
    return [parent.left, parent.right].some(
      (side) => t.isIdentifier(side, { name: "undefined" }) || t.isNullLiteral(side),
    );
  }
  return key === "test" && !t.isSwitchCase(parent);
}

/** The names that a program defines for itself or tests for. It knows that Espruino may lack these. */
export interface OwnNames {
  globals: Set<string | undefined>;
  /** As `at`, and also as `Math.trunc` or `Array.at` where the owner is a standard type. */
  members: Set<string | undefined>;
  /** Those that it does more than test for, as `Map` or `Math.trunc`. */
  assigned: Set<string | undefined>;
}

export function ownNames(program: NodePath<types.Program>): OwnNames {
  const own: OwnNames = { globals: new Set(), members: new Set(), assigned: new Set() };
  const addMember = (owner: NodePath, name: string | undefined, isAssigned: boolean): void => {
    const type = globalName(owner) ?? typeOf(owner);
    if (type?.startsWith("global")) own.globals.add(name);
    if (isAssigned) own.assigned.add(type?.startsWith("global") ? name : `${type}.${name}`);
    // A test of a value of unknown type may be about any type.
    own.members.add(name).add(`${type ?? "*"}.${name}`);
  };
  program.traverse({
    enter(path) {
      const { node, parent, key } = path;
      const isAssigned = key === "left" && t.isAssignmentExpression(parent);
      if (t.isObjectMember(node) || t.isClassMethod(node) || t.isClassProperty(node)) {
        own.members.add(keyName(node.key, node.computed));
      } else if (path.isBinaryExpression({ operator: "in" })) {
        addMember(path.get("right"), keyName(path.node.left, true), false);
      } else if (path.isCallExpression() && path.get("callee").matchesPattern("Object.defineProperty")) {
        const [owner, name] = path.get("arguments");
        if (name) addMember(owner, keyName(name.node, true), true);
      } else if (isMember(path) && (isAssigned || isTested(path))) {
        addMember(path.get("object"), memberName(path), isAssigned);
      } else if (t.isIdentifier(node) && (isAssigned || isTested(path))) {
        own.globals.add(globalName(path));
        if (isAssigned) own.assigned.add(globalName(path));
      }
    },
  });
  return own;
}
