// Loads a Lua VM whose floats have 32 bits, as NodeMCU's have. Its integers have 32 bits already.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { Fengari } from "../nodemcu/lua";

const require = createRequire(import.meta.url);
const FLOAT_DIGITS = 7;
/** About what an ESP32 has the memory for. With its own million, fengari takes seconds to overflow. */
const STACK_SLOTS = 15000;
let loaded: Fengari;

/** As C's "%.7g". */
function formatFloat(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  const [digits, power] = value.toExponential(FLOAT_DIGITS - 1).split("e");
  if (Number(power) >= -4 && Number(power) < FLOAT_DIGITS) return String(Number(`${digits}e${power}`));
  return `${Number(digits)}e${power[0]}${power.slice(1).padStart(2, "0")}`;
}

/**
 * fengari's files copy each other's functions as they load, so each is changed before its users are loaded. This rests
 * on its internals, so package.json pins its version.
 */
function loadNarrowed(): Fengari {
  // This and luaconf.js require each other, and work only in this order.
  require("fengari/src/defs.js");
  Object.assign(require("fengari/src/luaconf.js"), { lua_number2str: formatFloat, LUAI_MAXSTACK: STACK_SLOTS });
  const lua = require("fengari/src/lua.js");
  const pushNumber = lua.lua_pushnumber;
  lua.lua_pushnumber = (state: unknown, value: number) => pushNumber(state, Math.fround(value));
  const { prototype } = require("fengari/src/lobject.js").TValue;
  for (const name of ["setfltvalue", "chgfltvalue"]) {
    const set = prototype[name];
    prototype[name] = function (value: number) {
      set.call(this, Math.fround(value));
    };
  }
  return require("fengari");
}

/** The copy is private, so that other users of fengari in this process keep their doubles. */
export function loadFengari(): Fengari {
  if (loaded) return loaded;
  const folder = dirname(require.resolve("fengari"));
  const takeFromCache = (): NodeJS.Dict<NodeJS.Module> => {
    const entries = Object.entries(require.cache).filter(([path]) => path.startsWith(folder));
    for (const [path] of entries) delete require.cache[path];
    return Object.fromEntries(entries);
  };
  const shared = takeFromCache();
  loaded = loadNarrowed();
  takeFromCache();
  Object.assign(require.cache, shared);
  return loaded;
}
