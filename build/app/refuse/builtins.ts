import type { NodePath, types, Visitor } from "@babel/core";
import { MISSING_GLOBALS, missingMembers, STANDARD_LIBRARY } from "../../../common/standard-library";
import { compilerAdvice } from "../../stock/gather";
import { COMPILER_CALLS } from "../../stock/strip";
import { t } from "../babel";
import { COLLECTIONS, METHODS, STATICS } from "../lower/standard";
import { Refusal } from "../refusal";
import { isAscii } from "../text";
import { adviceFor } from "./advice";
import { globalName, isFromModule, isTypedArray, memberName, typeOf, type Member, type OwnNames } from "./inference";

const HOST_GLOBALS = `
  AbortController Buffer TextDecoder TextEncoder URL URLSearchParams __dirname __filename document fetch localStorage
  navigator performance queueMicrotask requestAnimationFrame setImmediate structuredClone window`
  .trim()
  .split(/\s+/);

/** Names that a driver's object might have as well as a standard type, so that alone they prove nothing. */
const EVERYDAY_NAMES =
  /^(anchor|big|blink|bold|entries|fixed|font\w+|italics|keys|link|search|small|strike|su[bp]|values|with|compile|resize|transfer|normalize|[gs]etYear)$/;

const MISSING = missingMembers(globalThis);
const PRESENT_METHODS = new Set(Object.values(STANDARD_LIBRARY).flatMap(({ instance }) => instance));

/** What newer engines have on a Map or a Set, and ours do not. */
const NEWER_METHODS = /^(groupBy|union|intersection|(symmetricD|d)ifference|is(Subset|Superset)Of|isDisjointFrom)$/;

function isMissing(side: string, name: string, type?: string): boolean {
  if (side === "statics" ? `${type}.${name}` in STATICS : Object.hasOwn(METHODS, name)) return false;
  return MISSING.some(
    (member) => member.side === side && member.name === name && (type ?? member.type) === member.type,
  );
}

function lacks(title: string, name: string): string {
  return `Espruino has no ${title}; ${adviceFor(name)}`;
}

function globalFault(path: NodePath, own: OwnNames): string | undefined {
  const name = globalName(path) ?? "";
  if (path.isIdentifier() && !isAscii(name)) return `${name} is not declared, and Espruino's own names are ASCII`;
  const isAbsent = (MISSING_GLOBALS.includes(name) && !COLLECTIONS.includes(name)) || HOST_GLOBALS.includes(name);
  return isAbsent && !own.globals.has(name) ? lacks(name, name) : undefined;
}

function staticFault(owner: string | undefined, name: string, own: OwnNames): string | undefined {
  const title = `${owner}.${name}`;
  return owner !== undefined && isMissing("statics", name, owner) && !own.members.has(title)
    ? lacks(title, name)
    : undefined;
}

function methodFault(member: Member, name: string, own: OwnNames): string | undefined {
  const receiver = member.get("object");
  const type = typeOf(receiver);
  if (type !== undefined) {
    const isOwn = own.members.has(`${type}.${name}`) || own.members.has(`*.${name}`);
    return isMissing("instance", name, type) && !isOwn ? lacks(`${type}.prototype.${name}`, name) : undefined;
  }
  const mayExist = own.members.has(name) || PRESENT_METHODS.has(name) || EVERYDAY_NAMES.test(name);
  if (member.key !== "callee" || mayExist || isFromModule(receiver)) return undefined;
  return isMissing("instance", name) ? lacks(`${name} method`, name) : undefined;
}

/** A call that Espruino has, but answers differently. */
function callFault(member: Member, name: string, own: OwnNames): string | undefined {
  const receiver = member.get("object");
  const [first, second] = member.parentPath.get("arguments") as NodePath[];
  if (globalName(receiver) === "E" && COMPILER_CALLS.includes(name)) return compilerAdvice(name);
  const collection = globalName(receiver) ?? typeOf(receiver) ?? "";
  if (COLLECTIONS.includes(collection) && NEWER_METHODS.test(name) && !own.members.has(name)) {
    return `the ${collection} that the build supplies has no ${name}; write it with a loop`;
  }
  if (/^(slice|filter)$/.test(name) && isTypedArray(receiver)) {
    return `on Espruino a typed array's ${name} gives a plain array; use subarray, or write [...items].${name}(...)`;
  }
  if (globalName(receiver) === "JSON" && second && !second.isNullLiteral() && globalName(second) !== "undefined") {
    return `Espruino ignores the second argument of JSON.${name}; convert the value in a step of its own`;
  }
  if (receiver.matchesPattern("Object.prototype.toString") && name === "call") {
    return "on Espruino Object.prototype.toString does not name a type; use typeof, instanceof or Array.isArray";
  }
  if (!second || own.members.has(name) || isFromModule(receiver)) return undefined;
  if (name === "split") return "Espruino ignores split's limit; write split(separator).slice(0, limit)";
  if (!/^replace(All)?$/.test(name)) return undefined;
  if (second.isFunction() && typeOf(first) === "String") {
    return `on Espruino ${name} calls a function only for a regular expression; make the pattern one`;
  }
  const token = second.isStringLiteral() ? /\$[&`'$]/.exec(second.node.value)?.[0] : undefined;
  return token && `on Espruino ${name} does not know ${token}; use a group and $1, or a function`;
}

/** A property that Espruino has, but treats differently. */
function propertyFault(member: Member, name: string): string | undefined {
  const receiver = member.get("object");
  if (name === "name" && receiver.isMemberExpression() && memberName(receiver) === "constructor") {
    return "functions and classes have no name on Espruino; write the name as a string";
  }
  return undefined;
}

/** Whether the program makes objects with a `length` of their own. */
function definesLength(program: NodePath): boolean {
  let found = false;
  t.traverseFast(program.node, (node) => {
    const isOnThis =
      t.isAssignmentExpression(node) && t.isMemberExpression(node.left) && t.isThisExpression(node.left.object);
    const key = isOnThis ? (node.left as types.MemberExpression).property : "key" in node ? node.key : undefined;
    found ||= t.isIdentifier(key, { name: "length" });
  });
  return found;
}

function lengthFault(member: Member, name: string): string | undefined {
  const isWritten =
    (member.key === "left" && member.parentPath.isAssignmentExpression()) || member.parentPath.isUpdateExpression();
  if (name !== "length" || !isWritten) return undefined;
  const isArray = typeOf(member.get("object")) === "Array" || !definesLength(member.scope.getProgramParent().path);
  return isArray ? "an array's length cannot be set on Espruino; write items.splice(length)" : undefined;
}

function memberFault(member: Member, own: OwnNames): string | undefined {
  const name = memberName(member);
  if (name === undefined) return undefined;
  return (
    globalFault(member, own) ??
    staticFault(globalName(member.get("object")), name, own) ??
    methodFault(member, name, own) ??
    propertyFault(member, name) ??
    lengthFault(member, name) ??
    (member.key === "callee" ? callFault(member, name, own) : undefined)
  );
}

function refuse(node: types.Node, reason: string | undefined): void {
  if (reason !== undefined) throw new Refusal(node, reason);
}

/** Refuses the built-ins that Espruino lacks or runs differently, unless the program defines them or tests for them. */
export function unsupportedBuiltins(own: OwnNames): Visitor {
  const checkMember = (member: Member): void => refuse(member.node.property, memberFault(member, own));
  return {
    MemberExpression: checkMember,
    OptionalMemberExpression: checkMember,
    ReferencedIdentifier: (path) => refuse(path.node, globalFault(path, own)),
    VariableDeclarator(path) {
      const { id, init } = path.node;
      if (!t.isObjectPattern(id) || !init) return;
      for (const property of id.properties) {
        if (!t.isObjectProperty(property) || !t.isIdentifier(property.key) || t.isAssignmentPattern(property.value))
          continue;
        refuse(property, staticFault(globalName(path.get("init") as NodePath), property.key.name, own));
      }
    },
  };
}
