import vm from "node:vm";
import type { Realm } from "../realm";

/** Its time limit stops whatever it calls, in any realm. */
const guardScope: { work?: () => void } = vm.createContext({});
const guardScript = new vm.Script("work()");

export function guard(work: () => void, milliseconds: number): boolean {
  guardScope.work = work;
  try {
    guardScript.runInContext(guardScope, { timeout: Math.ceil(milliseconds), displayErrors: false });
    return true;
  } catch (error) {
    if (Object(error).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  } finally {
    guardScope.work = undefined;
  }
}

/** A realm keeps a program's globals apart from the simulator's. It is no sandbox for code that is not trusted. */
export function createNodeRealm(): Realm {
  const global = vm.createContext(vm.constants.DONT_CONTEXTIFY) as typeof globalThis;
  global.Error.stackTraceLimit = 50;
  return {
    global,
    evaluate: (code, filename) => vm.runInContext(code, global, { filename, displayErrors: false }),
    guard,
  };
}
