// Plain JavaScript costs no board time, so no deadline can end a loop of it. To find such a loop, and to give the same
// verdict on every machine, each script gets a call in each loop and each function, and the calls are counted.
import { parse, type AnyNode } from "acorn";
import type { Realm } from "../realm";
import { defineMethods } from "./define-methods";

/** The global function that is called. Given code, it returns that code with the calls added. */
const STEP = "nematic$step";

const CALL = `${STEP}()`;
const BEFORE = { statement: ` if(${CALL});else `, block: `${CALL};`, expression: `${CALL}?0:`, code: `${STEP}(` };
const AFTER_CODE = `/*${STEP}*/)`;
/** In a browser, a plain call's `this` is the browser's global object. This property leads from it to the program's. */
const SELF = "nematic$self";
const ADDED = [...Object.values(BEFORE), AFTER_CODE, `.${SELF}`];
const KEPT_SCRIPTS = 32;

/** A test boots many boards with the same library, and each error is traced through the same program. */
const counted = new Map<string, string>();

type Addition = [at: number, text: string];

function additionsTo(node: AnyNode, realm: Realm): Addition[] {
  switch (node.type) {
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return [[node.body.start, BEFORE.statement]];
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return [node.expression ? [node.body.start, BEFORE.expression] : [node.body.start + 1, BEFORE.block]];
    case "MemberExpression":
      return realm.sharesPrototypes && node.object.type === "ThisExpression" ? [[node.object.end, `.${SELF}`]] : [];
    case "CallExpression": {
      const [code] = node.arguments;
      const isEval = node.callee.type === "Identifier" && node.callee.name === "eval" && code !== undefined;
      return isEval ? [[code.start, BEFORE.code] as Addition, [code.end, AFTER_CODE]] : [];
    }
    default:
      return [];
  }
}

function collect(node: AnyNode, realm: Realm, additions: Addition[]): Addition[] {
  additions.push(...additionsTo(node, realm));
  for (const value of Object.values(node))
    for (const child of Array.isArray(value) ? value : [value]) if (child?.type) collect(child, realm, additions);
  return additions;
}

function addSteps(code: string, realm: Realm): string {
  let additions: Addition[];
  try {
    additions = collect(parse(code, { ecmaVersion: "latest" }), realm, []).sort(([one], [other]) => one - other);
  } catch {
    // The engine has its own words for a syntax error.
    return code;
  }
  const pieces = additions.map(([at, text], index) => text + code.slice(at, additions[index + 1]?.[0]));
  return code.slice(0, additions[0]?.[0]) + pieces.join("");
}

/** The script with its steps counted. Its lines stay as they are. */
export function withSteps(code: string, realm: Realm): string {
  if (counted.size > KEPT_SCRIPTS) counted.clear();
  const key = `${realm.sharesPrototypes} ${code}`;
  if (!counted.has(key)) counted.set(key, addSteps(code, realm));
  return counted.get(key)!;
}

/** Any part of such a script, as it was written. */
export function withoutSteps(code: string): string {
  return ADDED.reduce((rest, text) => rest.replaceAll(text, ""), code);
}

/** Returns what runs a script in the realm, with a call to `step` for each step. The program sees its text unchanged. */
export function countSteps(realm: Realm, step: () => void): Realm["evaluate"] {
  const { global, evaluate } = realm;
  const run: Realm["evaluate"] = (code, name) => evaluate(withSteps(code, realm), name);
  const compile = (texts: string[]): object =>
    run(`(function(${texts.slice(0, -1)}){${texts.at(-1) ?? ""}\n})`, "function") as object;
  const { toString } = global.Function.prototype;
  defineMethods(global.Function.prototype, {
    toString() {
      return withoutSteps(toString.call(this));
    },
  });
  defineMethods(global, {
    [STEP]: (code?: unknown) => (step(), typeof code === "string" ? withSteps(code, realm) : code),
    Function: new Proxy(global.Function, {
      construct: (_, texts) => compile(Array.from(texts)),
      apply: (_, __, texts) => compile(Array.from(texts)),
    }),
  });
  Object.defineProperty(global.Object.prototype, SELF, {
    configurable: true,
    get() {
      return this === globalThis ? global : this;
    },
  });
  return run;
}
