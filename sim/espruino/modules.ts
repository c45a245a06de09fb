import { PROGRAM } from "../runtime";
import { typeOf } from "./arguments";
import type { Processor } from "./processor";
import { withoutSteps } from "./steps";
import { createStorage, type Flash } from "./storage";

/** May wrap a module's functions, to see how the program uses them. */
export type ModuleWatcher = (name: string, exports: Record<string, unknown>) => void;

const UNSIMULATED = "Flash heatshrink net dgram http NetworkJS neopixel timer Wifi crypto tls fs ESP32".split(" ");

/** On Espruino `module` is the module's scope, so `exports` and `module.exports` are one variable. */
const SHARE_EXPORTS = 'Object.defineProperty(module,"exports",{get:()=>exports,set:(value)=>{exports=value}});';

/** Installs `require` and `Modules`. A module comes from the cache, or else from Storage. */
export function installModules(
  processor: Processor,
  flash: Flash,
  program: string,
  evaluate: (code: string, name: string) => unknown,
  watch: ModuleWatcher,
): void {
  const { global } = processor;
  const storage = createStorage(processor, flash);
  const cache = new Map<string, unknown>();
  const notFound = (name: string): never => processor.fail(`Module "${name}" not found`);

  function addCached(name: string, source: string | (() => void)): void {
    if (typeof name !== "string" || (typeof source !== "string" && typeof source !== "function"))
      processor.fail("args must be addCached(string, string|function)");
    // Espruino runs a function's text as the module's own.
    const text = typeof source === "string" ? source : withoutSteps(Function.prototype.toString.call(source));
    const body = text === source ? text : `(${text}).call(this)`;
    // One that the program carries keeps its lines, so that an error in it can be traced.
    const at = text === source ? -1 : program.indexOf(text);
    const linesBefore = program.slice(0, Math.max(at, 0)).replace(/[^\n]+/g, "");
    const module = { exports: new global.Object() as Record<string, unknown> };
    const code = `${linesBefore}(function(exports,module){${SHARE_EXPORTS}${body}\n})`;
    const run = evaluate(code, at < 0 ? name : PROGRAM) as (...values: unknown[]) => void;
    run.call(module.exports, module.exports, module);
    watch(name, module.exports);
    cache.set(name, module.exports);
  }

  function require(name: string): unknown {
    if (typeof name !== "string") processor.fail(`Expecting module name as a string, got ${typeOf(name)}`, "TypeError");
    if (name === "Storage" && !cache.has(name)) cache.set(name, storage);
    if (!cache.has(name)) {
      if (UNSIMULATED.includes(name)) processor.unsupported(`The module "${name}"`);
      addCached(name, flash.files.get(name) ?? notFound(name));
    }
    return cache.get(name);
  }

  const Modules = {
    addCached,
    getCached: () => global.Array.prototype.concat([...cache.keys()]),
    removeCached: (name: string) => void (cache.delete(name) || notFound(name)),
    removeAllCached: () => cache.clear(),
  };
  Object.assign(global, { require, Modules });
}
