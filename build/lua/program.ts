// Joins a user's program for NodeMCU and the library modules that it needs.
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { encodeUtf8 } from "../../common/bytes";
import type { Place } from "../../common/place";
import { readSource } from "../app/read-source";
import { errorAt } from "../app/refusal";
import { offeredIn, readLuaModules } from "../library";
import { scriptsFor } from "../scripts";
import type { Chunk, LuaApp } from "./chunk";
import { missingModule } from "./missing-module";

export interface LuaProgram {
  /** Self-contained. It is ASCII, unless a .lua source is not: write it as UTF-8. */
  code: string;
  /** The source files that went into it. */
  files: string[];
  /** Each starts with a file and a line. */
  warnings: string[];
  /** The source of a line of the code. Lines count from 1. */
  locate(line: number): Place | undefined;
}

const SCRIPT_EXTENSION = /^\.(m?ts|m?js)$/;
const COMMENT_OR_STRING = /--\[(=*)\[[^]*?\]\1\]|--.*|\[(=*)\[([^]*?)\]\2\]|(["'])((?:\\[^]|(?!\4)[^\\\n])*)\4/g;
const REQUIRE_CALL = /\brequire\s*[(,]?\s*$/;
const REQUIRE_REACH = 40;

/** A program that was built before carries its modules. */
function carries(code: string, name: string): boolean {
  return code.includes(`package.preload[${JSON.stringify(name)}] = function`);
}

/** The string literals in Lua source. */
function stringsIn(code: string): { text: string; isRequired: boolean; line(): number }[] {
  return [...code.matchAll(COMMENT_OR_STRING)]
    .filter(([token]) => !token.startsWith("--"))
    .map(({ 3: long, 5: short, index }) => ({
      text: long ?? short,
      isRequired: REQUIRE_CALL.test(code.slice(Math.max(0, index - REQUIRE_REACH), index)),
      line: () => code.slice(0, index).split("\n").length,
    }));
}

/** What a literal stands for, as far as its characters beyond ASCII go. */
function bytesOf(literal: string): string {
  return encodeUtf8(literal).replace(/\\(?:(\d{1,3})|x(\w\w)|u\{(\w{1,4})\}|.)/g, (escape, decimal, hex, point) => {
    if (point) return encodeUtf8(String.fromCharCode(parseInt(point, 16)));
    return (decimal ?? hex) ? String.fromCharCode(decimal ?? parseInt(hex, 16)) : escape;
  });
}

function readLuaApp(file: string, source: string, publicNames: string[]): LuaApp {
  // Lua skips a "#!" line only at the top of a file.
  const code = source.replace(/^#/, "--");
  const warnings = stringsIn(code).flatMap(({ text: name, isRequired, line }) => {
    if (!isRequired || publicNames.includes(name) || name.endsWith(".") || carries(code, name)) return [];
    if (/^nematic($|[./])/.test(name)) throw errorAt(file, line(), missingModule(name, publicNames));
    const beside = `${name.replaceAll(".", "/")}.lua`;
    if (!existsSync(join(dirname(file), beside))) return [];
    return errorAt(file, line(), `${beside} is not bundled; it has to be on the board`).message;
  });
  const places = code.split("\n").map((_, index) => ({ file, line: index + 1 }));
  return { main: { code, places }, modules: {}, files: [file], warnings };
}

/** The library's modules that these chunks name, and those that they name in turn. */
function neededModules(chunks: Chunk[], library: Record<string, string>): Record<string, Chunk> {
  const named = (code: string): string[] =>
    stringsIn(code).flatMap(({ text, isRequired }) => {
      // require("nematic." .. name) may mean any of them.
      if (isRequired && text === "nematic.") return Object.keys(library);
      return Object.hasOwn(library, text) && !carries(code, text) ? [text] : [];
    });
  const names = new Set(chunks.flatMap(({ code }) => named(code)));
  for (const name of names) named(library[name]).forEach((needed) => names.add(needed));
  return Object.fromEntries([...names].map((name) => [name, { code: library[name] }]));
}

/** A loader removes itself, so that it can be collected. It also displaces the module of an earlier program. */
function preloaded(name: string, { code, places = [] }: Chunk): Chunk {
  const key = `[${JSON.stringify(name)}]`;
  const head = `package.loaded${key} = nil package.preload${key} = function(...) package.preload${key} = nil`;
  return { code: `${head}\n${code.trimEnd()}\nend`, places: [undefined, ...places] };
}

/** Finds the mistakes of a .lua file, and what passes Lua's limits, such as 200 locals in a function. */
function checkSyntax({ code, places = [] }: Chunk, entry: string): void {
  const { lua, lauxlib, to_luastring, to_jsstring } = createRequire(import.meta.url)("fengari");
  const state = lauxlib.luaL_newstate();
  const bytes = new Uint8Array(Buffer.from(code.trimEnd()));
  if (lauxlib.luaL_loadbuffer(state, bytes, bytes.length, to_luastring("=")) === lua.LUA_OK) return;
  const message: string = to_jsstring(lua.lua_tolstring(state, -1), 0, undefined, true);
  const [, line, reason = message] = /^:(\d+): (.*)/.exec(message) ?? [];
  const place = places[Number(line) - 1];
  throw errorAt(place?.file ?? entry, place?.line, reason);
}

async function readApp(path: string, publicNames: string[]): Promise<LuaApp> {
  const source = readSource(path);
  const file = realpathSync(path);
  if (extname(file).toLowerCase() === ".lua") return readLuaApp(file, source, publicNames);
  if (!SCRIPT_EXTENSION.test(extname(file)) || /\.d\.m?ts$/.test(file)) {
    throw errorAt(path, undefined, "a program for NodeMCU is a .ts, .js or .lua file");
  }
  // TypeScript takes a second to load, which a .lua file is spared.
  const { compileLuaApp } = await import("./compile");
  const importNames = publicNames.map((name) => name.replace(".", "/"));
  return compileLuaApp(file, importNames);
}

export async function buildLuaProgram(path: string): Promise<LuaProgram> {
  const library = readLuaModules("whole");
  const publicNames = offeredIn(library);
  const { main, modules, files, warnings } = await readApp(path, publicNames);
  const own = [main, ...Object.values(modules)];
  for (const chunk of own) checkSyntax(chunk, path);

  const strings = own.flatMap(({ code }) => stringsIn(code).map(({ text }) => bytesOf(text)));
  const scripts = scriptsFor(strings).map((name) => ({ code: `require("nematic.${name}");` }));
  const loaders = Object.entries({ ...neededModules([...scripts, ...own], library), ...modules });
  const chunks: Chunk[] = [...loaders.map(([name, chunk]) => preloaded(name, chunk)), ...scripts, main];
  const places = chunks.flatMap(({ code, places }) => code.split("\n").map((_, index) => places?.[index]));
  const code = `${chunks
    .map(({ code }) => code)
    .join("\n")
    .trimEnd()}\n`;
  return { code, files, warnings, locate: (line) => places[line - 1] };
}
