import type { NodePath, PluginObj, types } from "@babel/core";
import { STANDARD_LIBRARY } from "../../../common/standard-library";
import { t } from "../babel";
import { globalName, isMember, isTested, memberName, type OwnNames } from "../refuse/inference";
import { isInHelper, type HelperSource } from "./helpers";
import { helperName, METHODS, STATICS } from "./standard";

/** Below this, Espruino's Math.pow multiplies. */
const FIRST_INEXACT_POWER = 10;

function mendPower(call: NodePath<types.CallExpression>, { file }: HelperSource): void {
  const [base, exponent]: unknown[] = call.get("arguments").map((argument) => argument.evaluate().value);
  if (
    typeof exponent === "number" &&
    typeof base === "number" &&
    call.get("arguments").every((part) => part.isPure())
  ) {
    call.replaceWith(t.valueToNode(base ** exponent));
  } else if (typeof exponent !== "number" || exponent >= FIRST_INEXACT_POWER) {
    call.node.callee = file.addHelper("power");
  }
}

function suppliedStatic(owner: NodePath, name: string | undefined, own: OwnNames): string | undefined {
  const title = `${globalName(owner)}.${name}`;
  return title in STATICS && !own.assigned.has(title) ? helperName(title) : undefined;
}

/** Espruino finds a built-in method on a value, but not on its type's prototype. */
function mendPrototype(member: NodePath<types.MemberExpression>, own: OwnNames): void {
  const holder = member.get("object");
  if (!isMember(holder) || memberName(holder) !== "prototype") return;
  const [type, name] = [globalName(holder.get("object")), memberName(member)];
  if ((type !== "Array" && type !== "String") || own.members.has(`${type}.${name}`)) return;
  if (STANDARD_LIBRARY[type].instance.includes(name!))
    holder.replaceWith(type === "Array" ? t.arrayExpression() : t.stringLiteral(""));
}

/** Babel may visit a call again. */
function isWrapped(receiver: types.Node, helper: string): boolean {
  return t.isCallExpression(receiver) && receiver.callee.extra?.helper === helper;
}

/** `const { trunc } = Math` takes its names from an object of helpers instead. */
function mendPattern(path: NodePath<types.VariableDeclarator>, own: OwnNames, { file }: HelperSource): void {
  const { id, init } = path.node;
  if (!t.isObjectPattern(id) || !init) return;
  const names = id.properties.flatMap((node) => ("key" in node && t.isIdentifier(node.key) ? [node.key.name] : []));
  const helpers = names.map((name) => suppliedStatic(path.get("init") as NodePath, name, own));
  if (!helpers.some(Boolean)) return;
  const valueOf = (name: string, helper?: string): types.Expression =>
    helper ? file.addHelper(helper) : t.memberExpression(t.cloneNode(init), t.identifier(name));
  path.node.init = t.objectExpression(
    names.map((name, index) => t.objectProperty(t.identifier(name), valueOf(name, helpers[index]))),
  );
}

/** Sends the everyday operations that Espruino lacks, or gets wrong, through helpers. */
export function mendBuiltins(own: OwnNames): PluginObj<HelperSource> {
  return {
    visitor: {
      MemberExpression(member, { file }) {
        const helper = suppliedStatic(member.get("object"), memberName(member), own);
        if (helper && !isTested(member)) member.replaceWith(file.addHelper(helper));
        else mendPrototype(member, own);
      },
      VariableDeclarator: (path, state) => mendPattern(path, own, state),
      CallExpression(call, state) {
        const { file } = state;
        const callee = call.get("callee");
        if (isInHelper(call)) return;
        // Without an argument, they clear every timer.
        if (/^clear(Timeout|Interval)$/.test(globalName(callee) ?? "") && call.node.arguments.length > 0)
          callee.replaceWith(file.addHelper("clearTimer"));
        if (!isMember(callee)) return;
        const name = memberName(callee) ?? "";
        const { object } = callee.node;
        if (name === "pow" && globalName(callee.get("object")) === "Math") mendPower(call, state);
        else if (name === "toFixed" && !own.members.has(name)) {
          call.replaceWith(t.callExpression(file.addHelper("toFixed"), [object, ...call.node.arguments]));
        } else if (
          Object.hasOwn(METHODS, name) &&
          !t.isSuper(object) &&
          !t.isThisExpression(object) &&
          !isWrapped(object, name)
        ) {
          callee.node.object = t.callExpression(file.addHelper(name), [object]);
        }
      },
      BinaryExpression(path, { file }) {
        if (path.node.operator !== "instanceof" || globalName(path.get("right")) !== "Error") return;
        path.replaceWith(t.callExpression(file.addHelper("isError"), [path.node.left as types.Expression]));
      },
    },
  };
}
