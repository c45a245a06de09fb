import type { NodePath, types, Visitor } from "@babel/core";
import { decodeUtf8Lossily } from "../../../common/bytes";
import { ERRORS, STANDARD_LIBRARY } from "../../../common/standard-library";
import { t } from "../babel";
import { Refusal } from "../refusal";
import { isKeyword } from "../repair/tokens";
import { globalName } from "./inference";
import { regexFault } from "./regex";

function refuse(path: NodePath, reason: string | undefined): void {
  if (reason !== undefined) throw new Refusal(path.node, reason);
}

/** For what no script may hold, even where it never runs. */
function forbid(path: NodePath, reason: string): never {
  throw new Refusal(path.node, reason, true);
}

/** Espruino forgets a jump or a throw that leaves a `finally` block. */
function checkLeavingFinally(jump: NodePath, isCaughtBy: (ancestor: NodePath) => boolean): void {
  const boundary = jump.findParent((path) => path.isFunction() || path.key === "finalizer" || isCaughtBy(path));
  if (boundary?.key !== "finalizer") return;
  refuse(jump, "Espruino ignores a return, break, continue or throw inside finally; move it after the try statement");
}

function checkJump(jump: NodePath<types.BreakStatement | types.ContinueStatement>): void {
  const label = jump.node.label?.name;
  checkLeavingFinally(jump, (path) =>
    label === undefined
      ? path.isLoop() || (jump.isBreakStatement() && path.isSwitchStatement())
      : path.isLabeledStatement() && path.node.label.name === label,
  );
}

function checkRegExpCall(call: NodePath<types.CallExpression | types.NewExpression>): void {
  if (globalName(call.get("callee")) !== "RegExp") return;
  const [pattern, flags]: unknown[] = call.get("arguments").map((argument) => argument.evaluate().value);
  // A string holds bytes by now; text is what the check explains.
  const text = typeof pattern === "string" ? decodeUtf8Lossily(pattern) : "";
  refuse(call, regexFault(text, typeof flags === "string" ? flags : ""));
}

/** Refuses the syntax that cannot be lowered. */
export const unsupportedSyntax: Visitor = {
  VariableDeclaration(path) {
    if (path.node.kind.endsWith("using")) forbid(path, "Espruino has no using; release it in try...finally");
    if (path.node.kind !== "const") return;
    for (const name of Object.keys(path.getBindingIdentifiers())) {
      const write = path.scope
        .getBinding(name)
        ?.constantViolations.find((use) => use.node !== path.parent && use.node !== path.node);
      if (write) refuse(write, `${name} is a const, so it cannot be changed; declare it with let`);
    }
  },
  BigIntLiteral: (path) => refuse(path, "Espruino has no BigInt; use a number, which is exact up to 2^53"),
  Function(path) {
    if (path.node.generator) refuse(path, "Espruino has no generators; return an array, or take a callback");
  },
  ForOfStatement(path) {
    if (path.node.await) forbid(path, "Espruino has no for await; use for...of with await in its body");
  },
  AwaitExpression(path) {
    if (!path.getFunctionParent())
      forbid(path, "await cannot be at the top level; put it in an async function and call that");
  },
  Import: (path) => refuse(path.parentPath, "Espruino has no import(); use an import statement or require()"),
  MetaProperty(path) {
    const { meta, property } = path.node;
    (meta.name === "import" ? forbid : refuse)(
      path,
      `Espruino has no ${meta.name}.${property.name}; pass the value in instead`,
    );
  },
  Class(path) {
    const parent = path.node.superClass && globalName(path.get("superClass") as NodePath);
    if (parent && Object.hasOwn(STANDARD_LIBRARY, parent) && !ERRORS.includes(parent)) {
      refuse(path, `a class cannot extend ${parent} on Espruino; keep one in a field instead`);
    }
  },
  Super(path) {
    if (path.key === "object" && path.parentPath.key !== "callee") {
      refuse(path, "on Espruino super can only be called; turn the parent's accessor into a method");
    }
  },
  ObjectMethod(path) {
    const { kind, key, computed } = path.node;
    if (kind !== "method" && !computed && (!t.isIdentifier(key) || isKeyword(key.name))) {
      refuse(path, `on Espruino a ${kind}ter's name must be a plain word that is no keyword; rename it`);
    }
  },
  ReturnStatement: (path) => checkLeavingFinally(path, () => false),
  ThrowStatement: (path) =>
    checkLeavingFinally(
      path,
      ({ key, parent }) => key === "block" && t.isTryStatement(parent) && Boolean(parent.handler),
    ),
  BreakStatement: checkJump,
  ContinueStatement: checkJump,
  RegExpLiteral(path) {
    if (!path.node.extra?.isExact) refuse(path, regexFault(path.node.pattern, path.node.flags));
  },
  CallExpression: checkRegExpCall,
  NewExpression: checkRegExpCall,
};
