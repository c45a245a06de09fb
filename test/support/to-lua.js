// Rewrites the driver tests' lines of JavaScript as a Lua programmer would have typed them.
import { parse } from "acorn";
import { GPIO } from "../rig/gpio.js";

const NAMES = { ...GPIO, D4: 4, undefined: "nil", NaN: "(0/0)" };
const MODULE = /^(widgets|charts|layout|gpio|i2c|require\("[\w.]+"\))$/;

const list = (nodes) => nodes.map(lua).join(", ");
const keyOf = (name) => (/^[a-z]\w*$/i.test(name) ? name : `[${JSON.stringify(name)}]`);
const block = (node) => (node.body ?? [node]).map(lua).join(" ");

function call({ callee, arguments: values }) {
  if (callee.name === "require") return `require("${values[0].value.replace("/", ".")}")`;
  if (callee.type !== "MemberExpression") return `${lua(callee)}(${list(values)})`;
  const [object, { name }] = [lua(callee.object), callee.property];
  if (name === "repeat") return `string.rep(${object}, ${list(values)})`;
  if (name === "forEach") return `(function(f) for _, item in ipairs(${object}) do f(item) end end)(${list(values)})`;
  return `${object}${MODULE.test(object) ? "." : ":"}${name}(${list(values)})`;
}

const RULES = {
  Literal: ({ raw }) => (raw === "null" ? "nil" : raw.replace(/\\u(\w{4})/g, "\\u{$1}")),
  Identifier: ({ name }) => NAMES[name] ?? name,
  ArrayExpression: ({ elements }) => `{${list(elements)}}`,
  ObjectExpression: ({ properties }) => `{${list(properties)}}`,
  Property: ({ key, value }) => `${keyOf(key.name ?? key.value)} = ${lua(value)}`,
  MemberExpression: ({ object, property }) => `${lua(object)}.${property.name}`,
  CallExpression: call,
  UnaryExpression: ({ operator, argument }) => `${operator}${lua(argument)}`,
  BinaryExpression: ({ left, operator, right }) => `(${lua(left)} ${operator.replace("+", "..")} ${lua(right)})`,
  ArrowFunctionExpression: ({ params, body, expression }) =>
    `function(${list(params)}) ${expression ? `return ${lua(body)}` : block(body)} end`,
  ExpressionStatement: ({ expression }) => `_ = ${lua(expression)};`,
  EmptyStatement: () => "",
  VariableDeclaration: ({ declarations }) => declarations.map(({ id, init }) => `${id.name} = ${lua(init)};`).join(" "),
  ForStatement: ({ init, test, body }) => `for ${lua(init).slice(0, -1)}, ${lua(test.right)} - 1 do ${block(body)} end`,
};

function lua(node) {
  if (node === null) return "nil";
  if (!RULES[node.type]) throw new Error(`to-lua.js has no rule for ${node.type}`);
  return RULES[node.type](node);
}

/** The chunk returns the value of its last expression. */
export function toLua(code) {
  return `local _; ${block(parse(code, { ecmaVersion: "latest" }))} return _`;
}
