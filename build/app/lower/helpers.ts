import type { PluginObj, types } from "@babel/core";
import { t, template } from "../babel";

const TO_ARRAY = "function (items) { var array = []; for (var item of items) array.push(item); return array; }";

/** Stand-ins for those of Babel's helpers that need Symbol, Reflect or Map, or that Espruino would run differently. */
const HELPERS: Record<string, string> = {
  toArray: TO_ARRAY,
  toConsumableArray: TO_ARRAY,
  construct: `function (type, values) {
    var list = values.map((value, index) => "v[" + index + "]");
    return new Function("T", "v", "return new T(" + list.join() + ")")(type, values);
  }`,
  // Espruino's Object.assign throws on null and false, and copies hidden keys.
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
  inheritsLoose: `function (child, parent) {
    for (var key of Object.keys(parent)) if (key != "prototype") child[key] = parent[key];
    child.prototype = Object.create(parent.prototype);
    Object.defineProperty(child.prototype, "constructor", { value: child, writable: true });
  }`,
  createClass: `function (type, accessors, statics) {
    for (var accessor of accessors || []) Object.defineProperty(type.prototype, accessor.key, accessor);
    for (accessor of statics || []) Object.defineProperty(type, accessor.key, accessor);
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
  taggedTemplateLiteralLoose: "function (strings) { return strings; }",
};

/** Helpers that only check their first argument, or make an array of what can be indexed already. */
const NEEDLESS = ["assertThisInitialized", "checkInRHS", "classPrivateFieldLooseBase", "slicedToArray"];
const UNWRAP = "__unwrap";

interface HelperHost {
  set(key: "helperGenerator", generate: (name: string) => types.Identifier | undefined): void;
}

/** Makes Babel use the helpers above. Each is written out once, and only if the program needs it. */
export const espruinoHelpers: PluginObj = {
  pre(file) {
    const declared = new Map<string, types.Identifier>();
    (file as unknown as HelperHost).set("helperGenerator", (name) => {
      if (NEEDLESS.includes(name)) return t.identifier(UNWRAP);
      const source = HELPERS[name];
      if (source === undefined) return undefined;
      if (!declared.has(source)) {
        const id = file.scope.generateUidIdentifier(name);
        const value = template.expression.ast(source);
        file.path.unshiftContainer("body", t.variableDeclaration("var", [t.variableDeclarator(id, value)]));
        declared.set(source, id);
      }
      return t.cloneNode(declared.get(source)!);
    });
  },
  post(file) {
    file.path.traverse({
      CallExpression(call) {
        if (t.isIdentifier(call.node.callee, { name: UNWRAP })) call.replaceWith(call.node.arguments[0]);
      },
    });
  },
  visitor: {},
};
