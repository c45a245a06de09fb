import type { Realm } from "../../sim/realm";
import { readScript } from "./declarations";
import { createPrivateGlobal } from "./private-global";

const ENTRY = "nematic$entry";
const TYPEOF = /\btypeof[\s(]+([\w$]+)/g;

/** Reads a function that the script has declared. */
type Reader = (name: string) => unknown;

// A script's function declarations land in this function, outside the `with`, where only the reader sees them.
const runInScope = new Function(
  `arguments[0].read = function () { return eval(arguments[0]); };
   with (arguments[1]) return eval(${ENTRY}.code);`,
);

/** Every free name in a script resolves to the private global, so the worker's own are out of its way. */
export function createWorkerRealm(): Realm {
  const global = createPrivateGlobal();

  function evaluate(source: string, name: string): unknown {
    const { code, variables, functions } = readScript(source);
    // A scope cannot tell `typeof x` from `x`, and only the second may throw.
    const probed = new Set(Array.from(source.matchAll(TYPEOF), (match) => match[1]));
    const entry = {
      code: `${ENTRY}.hoist();\n${code}\n//# sourceURL=${name}`,
      read: undefined as Reader | undefined,
      hoist(): void {
        for (const variable of variables) if (!(variable in global)) Reflect.set(global, variable, undefined);
        for (const declared of functions) Reflect.set(global, declared, entry.read!(declared));
      },
    };
    const scope = new Proxy(global, {
      has: () => true,
      get(_, key) {
        if (key === ENTRY) return entry;
        if (typeof key === "symbol" || key in global || probed.has(key)) return Reflect.get(global, key);
        throw new ReferenceError(`${key} is not defined`);
      },
      set: (_, key, value) => Reflect.set(global, key, value),
    });
    return runInScope.call(global, entry, scope);
  }

  return {
    global,
    sharesPrototypes: true,
    addedLines: 1,
    evaluate,
  };
}
