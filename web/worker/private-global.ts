// A worker has one set of built-ins. This gives a program a global object of its own, with its own copy of whatever
// the stand-in changes in a way that would upset the simulator.
import { STANDARD_LIBRARY, TYPED_ARRAYS } from "../../common/standard-library";

type Global = typeof globalThis;

const PLAIN_GLOBALS =
  "undefined NaN Infinity eval isFinite isNaN parseFloat parseInt decodeURIComponent encodeURIComponent".split(" ");
/** Literals have these prototypes, whatever the global object says. */
const SHARED = [Object, Array, String, Number, Function].flatMap((type) => [type, type.prototype]);
const PRISTINE = SHARED.map((holder) => Object.getOwnPropertyDescriptors(holder));

/** Undoes what the last run added to them or replaced. */
function restoreShared(): void {
  SHARED.forEach((holder, index) => {
    for (const name of Object.getOwnPropertyNames(holder))
      if (!Object.hasOwn(PRISTINE[index], name)) Reflect.deleteProperty(holder, name);
    Object.defineProperties(holder, PRISTINE[index]);
  });
}

/** The same type, with statics of its own. */
function standIn(Real: StringConstructor): object {
  function Type(...values: unknown[]): unknown {
    return new.target ? Reflect.construct(Real, values, new.target) : Reflect.apply(Real, undefined, values);
  }
  return Object.setPrototypeOf(Object.assign(Type, { prototype: Real.prototype }), Real);
}

export function createPrivateGlobal(): Global {
  restoreShared();
  const global = {} as Global;
  const define = (name: string, value: unknown): void =>
    void Object.defineProperty(global, name, { value, writable: true, configurable: true });
  for (const name of [...PLAIN_GLOBALS, ...Object.keys(STANDARD_LIBRARY)]) define(name, Reflect.get(globalThis, name));
  for (const name of TYPED_ARRAYS) define(name, class extends Reflect.get(globalThis, name) {});
  define("String", standIn(String));
  define("Math", Object.create(Math));
  define("JSON", Object.create(JSON));
  define("globalThis", global);
  return global;
}
