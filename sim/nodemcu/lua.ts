// A Lua state, and the passing of values, calls and errors between it and JavaScript.
import { decodeUtf8, fromBytes, toBytes } from "../../common/bytes";

/** fengari has no types. It mirrors Lua's C interface. */
export type Fengari = any; // eslint-disable-line @typescript-eslint/no-explicit-any
type Thread = Fengari;

/** Pushes a value that JavaScript has no form for: a float, or something of Lua's own. */
export class Held {
  constructor(readonly push: (thread: Thread) => void) {}
}

/** A number is an integer, and a string is bytes. */
export type Value = undefined | boolean | number | string | Held | Native | { [key: string]: Value };
export type Native = (call: Call) => Value[] | void;

export class LuaError extends Error {
  constructor(
    message: string,
    /** The Lua functions that were running, innermost first. */
    readonly frames: { chunk: string; line: number }[] = [],
  ) {
    super(message);
  }
}

/** The arguments of one call from Lua, counted from 1, with the checks that the firmware's C code makes. */
export class Call {
  constructor(
    private readonly vm: Lua,
    private readonly thread: Thread,
  ) {}

  get count(): number {
    return this.vm.lua.lua_gettop(this.thread);
  }

  type(index: number): string {
    return fromBytes(this.vm.lauxlib.luaL_typename(this.thread, index));
  }

  expect(index: number, type: "table" | "function"): void {
    this.vm.lauxlib.luaL_checktype(this.thread, index, this.vm.lua[`LUA_T${type.toUpperCase()}`]);
  }

  integer(index: number, usual?: number): number {
    const { lauxlib } = this.vm;
    if (usual === undefined) return lauxlib.luaL_checkinteger(this.thread, index);
    return lauxlib.luaL_optinteger(this.thread, index, usual);
  }

  bytes(index: number): string {
    return fromBytes(this.vm.lauxlib.luaL_checkstring(this.thread, index));
  }

  value(index: number): unknown {
    return this.vm.read(this.thread, index);
  }

  /** Keeps an argument for later. It reads fengari's own stack, as a reference in the registry would never be freed. */
  hold(index: number): Held {
    const { lua } = this.vm;
    const { type, value } = this.thread.stack[this.thread.ci.funcOff + index];
    return new Held((thread) => {
      lua.lua_pushnil(thread);
      thread.stack[thread.top - 1].setfrom({ type, value });
    });
  }

  /** What `Lua.userdata` attached to this argument. */
  userdata<Data>(index: number, kind: string): Data {
    return this.vm.lauxlib.luaL_checkudata(this.thread, index, toBytes(kind)).data;
  }

  check(isGood: boolean, index: number, message: string): void {
    if (!isGood) this.vm.lauxlib.luaL_argerror(this.thread, index, toBytes(message));
  }

  fail(message: string): never {
    return this.vm.lauxlib.luaL_error(this.thread, toBytes("%s"), toBytes(message)) as never;
  }
}

/** Instructions between two looks at the clock. A native function also looks, so that pins are timed exactly. */
const HOOK_COUNT = 256;
const DEEPEST_FRAME = 50;

export class Lua {
  readonly lua: Fengari;
  readonly lauxlib: Fengari;
  private readonly main: Thread;
  /** What JavaScript threw under Lua. No `pcall` may swallow it. */
  private thrown: { error: unknown } | undefined;

  constructor(
    { lua, lauxlib, lualib }: Fengari,
    private readonly onInstructions: (count: number) => void = () => {},
  ) {
    this.lua = lua;
    this.lauxlib = lauxlib;
    this.main = lauxlib.luaL_newstate();
    lualib.luaL_openlibs(this.main);
    lua.lua_sethook(this.main, this.hook, lua.LUA_MASKCOUNT, HOOK_COUNT);
  }

  setGlobals(values: Record<string, Value>): void {
    for (const [name, value] of Object.entries(values)) {
      this.push(this.main, value);
      this.lua.lua_setglobal(this.main, toBytes(name));
    }
  }

  float(value: number): Held {
    return new Held((thread) => this.lua.lua_pushnumber(thread, value));
  }

  /** A new object, to be returned once. A kind keeps the methods that it was first given. */
  userdata(kind: string, methods: Record<string, Native>, data: unknown): Held {
    const { lua, lauxlib } = this;
    return new Held((thread) => {
      lua.lua_newuserdata(thread, 0).data = data;
      if (lauxlib.luaL_newmetatable(thread, toBytes(kind))) {
        this.push(thread, methods);
        lua.lua_setfield(thread, -2, toBytes("__index"));
      }
      lua.lua_setmetatable(thread, -2);
    });
  }

  /** Compiles a string of bytes into a function, or throws the syntax error. */
  compile(code: string, chunk: string): Held {
    const { lua, lauxlib, main } = this;
    const status = lauxlib.luaL_loadbuffer(main, toBytes(code), code.length, toBytes(`=${chunk}`));
    try {
      if (status !== lua.LUA_OK) throw new LuaError(String(this.read(main, -1)));
      return new Call(this, main).hold(lua.lua_gettop(main));
    } finally {
      lua.lua_pop(main, 1);
    }
  }

  /** Calls a Lua function, and hands its results to `use` as if they were arguments. */
  call<Result>(callee: Held, values: Value[] = [], use?: (results: Call) => Result): Result | undefined {
    const { lua, main } = this;
    let failure: LuaError | undefined;
    lua.lua_settop(main, 0);
    lua.lua_pushcfunction(main, (thread: Thread) => ((failure = this.describeError(thread)), 1));
    for (const value of [callee, ...values]) this.push(main, value);
    const status = lua.lua_pcall(main, values.length, lua.LUA_MULTRET, 1);
    const { thrown } = this;
    this.thrown = undefined;
    if (thrown) {
      lua.lua_sethook(main, this.hook, lua.LUA_MASKCOUNT, HOOK_COUNT);
      throw thrown.error;
    }
    this.countInstructions(main);
    if (status !== lua.LUA_OK) throw failure ?? new LuaError("stack overflow");
    lua.lua_remove(main, 1);
    return use?.(new Call(this, main));
  }

  /** The JavaScript form of a value. A function, a coroutine or a userdata becomes a symbol that names its type. */
  read(thread: Thread, index: number, seen = new Map<unknown, unknown>()): unknown {
    const { lua } = this;
    switch (lua.lua_type(thread, index)) {
      case lua.LUA_TNONE:
      case lua.LUA_TNIL:
        return undefined;
      case lua.LUA_TBOOLEAN:
        return lua.lua_toboolean(thread, index);
      case lua.LUA_TNUMBER:
        return lua.lua_tonumber(thread, index);
      case lua.LUA_TSTRING:
        return decodeUtf8(fromBytes(lua.lua_tostring(thread, index)));
      case lua.LUA_TTABLE:
        return this.readTable(thread, lua.lua_absindex(thread, index), seen);
      default:
        return Symbol.for(fromBytes(this.lauxlib.luaL_typename(thread, index)));
    }
  }

  private readTable(thread: Thread, index: number, seen: Map<unknown, unknown>): unknown {
    const { lua } = this;
    const identity = lua.lua_topointer(thread, index);
    if (seen.has(identity)) return seen.get(identity);
    lua.lua_checkstack(thread, 3);
    const forEachEntry = (visit: () => void): void => {
      for (lua.lua_pushnil(thread); lua.lua_next(thread, index); lua.lua_pop(thread, 1)) visit();
    };
    const keys: number[] = [];
    forEachEntry(() => keys.push(lua.lua_isinteger(thread, -2) ? lua.lua_tointeger(thread, -2) : 0));
    const isSequence = keys.every((key) => key >= 1 && key <= keys.length);
    const copy = isSequence ? [] : {};
    seen.set(identity, copy);
    forEachEntry(() => {
      const key = lua.lua_istable(thread, -2) ? "table" : this.read(thread, -2);
      const entry = { value: this.read(thread, -1, seen), enumerable: true, writable: true, configurable: true };
      Object.defineProperty(copy, isSequence ? Number(key) - 1 : String(key), entry);
    });
    return copy;
  }

  private push(thread: Thread, value: Value): void {
    const { lua } = this;
    if (value === undefined) lua.lua_pushnil(thread);
    else if (typeof value === "number") lua.lua_pushinteger(thread, value);
    else if (typeof value === "boolean") lua.lua_pushboolean(thread, value);
    else if (typeof value === "string") lua.lua_pushstring(thread, toBytes(value));
    else if (typeof value === "function") lua.lua_pushcfunction(thread, this.wrap(value));
    else if (value instanceof Held) value.push(thread);
    else {
      lua.lua_newtable(thread);
      for (const [key, field] of Object.entries(value)) {
        this.push(thread, field);
        lua.lua_setfield(thread, -2, toBytes(key));
      }
    }
  }

  private wrap(native: Native): (thread: Thread) => number {
    return (thread) => {
      try {
        if (this.thrown) throw this.thrown.error;
        this.countInstructions(thread);
        const results = native(new Call(this, thread)) ?? [];
        for (const result of results) this.push(thread, result);
        return results.length;
      } catch (error) {
        // This is how fengari raises a Lua error.
        if (error === thread.errorJmp) throw error;
        return this.unwind(thread, error);
      }
    };
  }

  private readonly hook = (thread: Thread): void => {
    try {
      if (this.thrown) throw this.thrown.error;
      this.onInstructions(HOOK_COUNT);
    } catch (error) {
      this.unwind(thread, error);
    }
  };

  private countInstructions(thread: Thread): void {
    const count = thread.basehookcount - thread.hookcount;
    thread.hookcount = thread.basehookcount;
    this.onInstructions(count);
  }

  /** From here on every instruction raises an error, until Lua has returned. */
  private unwind(thread: Thread, error: unknown): never {
    this.thrown = { error };
    for (const each of [thread, this.main]) this.lua.lua_sethook(each, this.hook, this.lua.LUA_MASKCOUNT, 1);
    return new Call(this, thread).fail("the board has stopped");
  }

  private describeError(thread: Thread): LuaError | undefined {
    if (this.thrown) return undefined;
    const { lua, lauxlib } = this;
    const frames = [];
    for (let level = 1, frame = new lua.lua_Debug(); level < DEEPEST_FRAME; level++) {
      if (!lua.lua_getstack(thread, level, frame)) break;
      lua.lua_getinfo(thread, toBytes("Sl"), frame);
      frames.push({ chunk: fromBytes(frame.source).slice(1), line: frame.currentline });
    }
    return new LuaError(decodeUtf8(fromBytes(lauxlib.luaL_tolstring(thread, 1))), frames);
  }
}
