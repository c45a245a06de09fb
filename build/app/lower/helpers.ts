import type { NodePath, PluginObj, types } from "@babel/core";
import { t, template } from "../babel";
import { STANDARD_HELPERS } from "./standard";

const TO_ARRAY =
  "function (source) { var array = []; for (var item of %%items%%(source)) array.push(item); return array; }";

/** Our own helpers, and stand-ins for those of Babel's that need Symbol or that Espruino would run differently. */
const HELPERS: Record<string, string> = {
  ...STANDARD_HELPERS,
  slicedToArray: STANDARD_HELPERS.items,
  toArray: TO_ARRAY,
  toConsumableArray: TO_ARRAY,
  construct: `function (type, values) {
    var list = values.map((value, index) => "v[" + index + "]");
    return new Function("T", "v", "return new T(" + list.join() + ")")(type, values);
  }`,
  // Espruino's Object.assign throws on false and on arrays.
  extends: `function (target) {
    for (var source of [].slice.call(arguments, 1))
      if (source && typeof source == "object") for (var key of Object.keys(source)) target[key] = source[key];
    return target;
  }`,
  objectWithoutPropertiesLoose: `function (source, taken) {
    var rest = {};
    for (var key of Object.keys(source)) if (!taken.includes(key)) rest[key] = source[key];
    return rest;
  }`,
  toPropertyKey: `function (key) { return "" + key; }`,
  // A function inherits nothing on Espruino, so statics are copied.
  inherits: `function (child, parent) {
    for (var key of Object.keys(parent)) 
      if (key != "prototype") Object.defineProperty(child, key, Object.getOwnPropertyDescriptor(parent, key));
    child.prototype = Object.create(parent.prototype);
    Object.defineProperty(child.prototype, "constructor", { value: child, writable: true });
  }`,
  createClass: `function (type, accessors, statics) {
    for (var accessor of accessors || []) Object.defineProperty(type.prototype, accessor.key, accessor);
    for (accessor of statics || []) { accessor.enumerable = accessor.configurable = true; Object.defineProperty(type, accessor.key, accessor); }
    return type;
  }`,
  // Called as a function, Error makes a new object instead of setting this one up.
  wrapNativeSuper: `function (type) {
    function Base(message) { this.message = message === undefined ? "" : message; }
    Base.prototype = Object.create(type.prototype);
    Base.prototype.name = new type().toString().split(":")[0];
    Base.prototype.toString = function () { return this.message ? this.name + ": " + this.message : this.name; };
    return Base;
  }`,
  // Espruino leaves a key that starts with 0xFF out of Object.keys and JSON.
  classPrivateFieldLooseKey: `function key() { return "\\xFF#" + (key.count = (key.count || 0) + 1); }`,
  // Espruino's toFixed never carries: 21.96 comes out as 21.9, and with no decimals as 21.
  toFixed: `function (value, digits) {
    var scale = Math.pow(10, digits || 0);
    return (Math.round(value * scale) / scale).toFixed(digits);
  }`,
  // From the tenth power on, Espruino's Math.pow goes by logarithms: 2 to the 12th, cut to an integer, is 4095.
  power: `function (base, exponent) {
    if (exponent !== (exponent & 1023)) return Math.pow(base, exponent);
    for (var result = 1; exponent; exponent >>= 1, base *= base) if (exponent & 1) result *= base;
    return result;
  }`,
  // Espruino's other error types do not inherit from Error.
  isError:
    "function (value) { return [Error, TypeError, SyntaxError, ReferenceError].some((type) => value instanceof type); }",
  taggedTemplateLiteralLoose: "function (strings, raw) { strings.raw = raw || strings.slice(); return strings; }",
};

/** Helpers that only check their first argument. */
const NEEDLESS = ["assertThisInitialized", "checkInRHS", "classPrivateFieldLooseBase"];
/** Without a Map or a Set, all that a program iterates can be indexed already. */
const FOR_COLLECTIONS = ["slicedToArray", "items"];
const IDLE = "idle";

const helperNodes = new WeakSet<types.Node>();

export function isInHelper(path: NodePath): boolean {
  return path.findParent(({ node }) => helperNodes.has(node)) !== null;
}

function declaresHelper(node: types.Node): boolean {
  return t.isVariableDeclaration(node) && helperNodes.has(node.declarations[0].init!);
}

function helperReference(variable: string, helper: string): types.Identifier {
  return { ...t.identifier(variable), extra: { helper } };
}

/** What Babel hands to a plugin, beyond its type declarations. */
export interface HelperSource {
  file: {
    addHelper(name: string): types.Identifier;
    get(key: "hasCollections"): boolean | undefined;
    set(key: "hasCollections", value: boolean): void;
    set(key: "helperGenerator", generate: (name: string) => types.Identifier | undefined): void;
  };
}

/** Makes Babel use the helpers above. Each is written out once, and only if the program needs it. */
export const espruinoHelpers: PluginObj = {
  pre(file) {
    const declared = new Map<string, types.Identifier>();
    const host = file as unknown as HelperSource["file"];
    host.set("helperGenerator", function generate(name): types.Identifier | undefined {
      if (NEEDLESS.includes(name) || (FOR_COLLECTIONS.includes(name) && !host.get("hasCollections")))
        return helperReference(name, IDLE);
      const source = HELPERS[name];
      if (source === undefined) return undefined;
      if (!declared.has(source)) {
        const id = file.scope.generateUidIdentifier(name);
        const used = Array.from(source.matchAll(/%%(\w+)%%/g), ([, other]) => [other, generate(other)]);
        const value = template.expression(source, { syntacticPlaceholders: true })(Object.fromEntries(used));
        helperNodes.add(value);
        // It comes after those that it uses.
        const declaration = t.variableDeclaration("var", [t.variableDeclarator(id, value)]);
        const previous = file.path.get("body").findLast(({ node }) => declaresHelper(node));
        if (previous) previous.insertAfter(declaration);
        else file.path.unshiftContainer("body", declaration);
        declared.set(source, id);
      }
      return helperReference(declared.get(source)!.name, name);
    });
  },
  post({ path: program }) {
    program.traverse({
      CallExpression(call) {
        const { callee, arguments: values } = call.node;
        const helper = t.isIdentifier(callee) ? callee.extra?.helper : undefined;
        // Given no accessors, createClass has nothing to do.
        if (helper === IDLE || (helper === "createClass" && values.length === 1)) call.replaceWith(values[0]);
      },
    });
    program.scope.crawl();
    for (const { path, referenced } of Object.values(program.scope.bindings)) {
      if (!referenced && path.isVariableDeclarator() && helperNodes.has(path.node.init!)) path.remove();
    }
  },
  visitor: {},
};
