import type { NodePath, PluginObj, types } from "@babel/core";
import { t } from "../babel";
import { globalName, isMember, memberName, type OwnNames } from "../refuse/inference";
import { isInHelper } from "./helpers";

/** Below this, Espruino's Math.pow multiplies. */
const FIRST_INEXACT_POWER = 10;

interface HelperSource {
  file: { addHelper(name: string): types.Identifier };
}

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

/** Sends the everyday operations that Espruino gets wrong through helpers. */
export function mendBuiltins(own: OwnNames): PluginObj<HelperSource> {
  return {
    visitor: {
      CallExpression(call, state) {
        const callee = call.get("callee");
        if (!isMember(callee) || isInHelper(call)) return;
        const name = memberName(callee);
        if (name === "pow" && globalName(callee.get("object")) === "Math") mendPower(call, state);
        else if (name === "toFixed" && !own.members.has(name)) {
          const values = [callee.node.object, ...call.node.arguments];
          call.replaceWith(t.callExpression(state.file.addHelper("toFixed"), values));
        }
      },
      BinaryExpression(path, { file }) {
        if (path.node.operator !== "instanceof" || globalName(path.get("right")) !== "Error") return;
        path.replaceWith(t.callExpression(file.addHelper("isError"), [path.node.left as types.Expression]));
      },
    },
  };
}
