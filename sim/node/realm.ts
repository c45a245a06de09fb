import vm from "node:vm";
import type { Realm } from "../realm";

/** A realm keeps a program's globals apart from the simulator's. It is no sandbox for code that is not trusted. */
export function createNodeRealm(): Realm {
  const global = vm.createContext(vm.constants.DONT_CONTEXTIFY) as typeof globalThis;
  global.Error.stackTraceLimit = 50;
  return {
    global,
    evaluate: (code, filename) => vm.runInContext(code, global, { filename, displayErrors: false }),
  };
}
