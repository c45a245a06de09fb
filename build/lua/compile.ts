// Compiles a user's TypeScript or JavaScript, with the files that it imports, to Lua.
import { dirname, relative, resolve } from "node:path";
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import ts from "typescript";
import tstl from "typescript-to-lua";
import { buildMinimalLualibBundle, findUsedLualibFeatures } from "typescript-to-lua/dist/LuaLib.js";
import { encodeUtf8 } from "../../common/bytes";
import type { Place } from "../../common/place";
import { isLibraryName } from "../stock/find";
import { errorAt } from "../app/refusal";
import { Assets } from "../assets/index";
import { textsIn } from "./asset-imports";
import { unsignedShift } from "./bit-shift";
import type { Chunk, LuaApp } from "./chunk";
import { globalUses, supplyOf } from "./globals";
import { diagnosticError, inspect } from "./inspect";
import { keyOrder } from "./key-order";
import { isRelative, loadProject, type Project } from "./project";

/** The name that typescript-to-lua requires its helpers by. */
const LUALIB = "lualib_bundle";

/** ASCII for a string of bytes. An escape has all three digits, or a digit after it would join it. */
function luaString(bytes: string): string {
  const escape = (byte: string): string => `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`;
  return `"${bytes
    .replace(/["\\]/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replace(/[^ -~]/g, escape)}"`;
}

/** Prints text as ASCII, and gives each required module its Lua name. An asset's strings are bytes already. */
function printing(rename: (name: string) => string, isAsset: boolean): tstl.Plugin {
  class Printer extends tstl.LuaPrinter {
    override printStringLiteral(literal: tstl.StringLiteral): ReturnType<tstl.LuaPrinter["printStringLiteral"]> {
      return this.createSourceNode(literal, luaString(isAsset ? literal.value : encodeUtf8(literal.value)));
    }

    override printCallExpression(call: tstl.CallExpression): ReturnType<tstl.LuaPrinter["printCallExpression"]> {
      const [name] = call.params;
      const isRequire = tstl.isIdentifier(call.expression) && call.expression.text === "require";
      if (!isRequire || name === undefined || !tstl.isStringLiteral(name)) return super.printCallExpression(call);
      return super.printCallExpression({ ...call, params: [tstl.createStringLiteral(rename(name.value))] });
    }
  }
  return { printer: (program, host, fileName, file) => new Printer(host, program, fileName).print(file) };
}

/** A line of Lua that maps to nothing, such as an `end`, counts as the line before it. */
function placesOf(code: string, sourceMap: string, file: string): Place[] {
  const lines: number[] = [];
  eachMapping(new TraceMap(sourceMap), ({ generatedLine, originalLine }) => {
    if (originalLine !== null) lines[generatedLine - 1] ??= originalLine;
  });
  let line = 1;
  return code.split("\n").map((_, index) => ({ file, line: (line = lines[index] ?? line) }));
}

/** Compiles the entry and, as they are asked for, the files that it needs. */
function transpile(project: Project, assets: Assets): Pick<LuaApp, "main" | "modules"> {
  const { program, entry, own } = project;
  const modules: Record<string, Chunk> = {};
  const hasMenu = own.some(({ text }) => text.includes("nematic/menu"));

  function include(name: string, file: ts.SourceFile, importers: ts.SourceFile[]): string {
    if (importers.includes(file)) {
      const reason = `this file and ${name} import each other, which Lua cannot load; move what they share to a third`;
      throw errorAt(importers.at(-1)!.fileName, importLine(importers.at(-1)!, file), reason);
    }
    modules[name] ??= compile(file, importers);
    return name;
  }

  function importLine(importer: ts.SourceFile, file: ts.SourceFile): number {
    const { importedFiles } = ts.preProcessFile(importer.text);
    const position = importedFiles.find(({ fileName }) => project.find(fileName, importer) === file)?.pos;
    return importer.getLineAndCharacterOfPosition(position ?? 0).line + 1;
  }

  /** One line that gives the file the pins, timers and console that it uses. */
  function prelude(file: ts.SourceFile): string {
    const names = new Set(globalUses(file, program.getTypeChecker(), own).map(({ node }) => node.text));
    const locals = [...names].flatMap((name) => {
      const supply = supplyOf(name);
      if (supply === undefined) return [];
      if ("gpio" in supply) return `local ${name} = ${supply.gpio}; `;
      const module = include(`runtime/${supply.runtime}`, project.runtime(supply.runtime), []);
      return `local ${name} = require("${module}").${name}; `;
    });
    return locals.join("");
  }

  function compile(file: ts.SourceFile, importers: ts.SourceFile[]): Chunk {
    const imported = new Map<string, ts.SourceFile>();
    const rename = (name: string): string => {
      if (isLibraryName(name)) return name.replace("/", ".");
      if (!isRelative(name)) return name.replace("@NoResolution:", "");
      const target = project.find(name, file)!;
      if (target.isDeclarationFile) throw errorAt(file.fileName, importLine(file, target), `"${name}" has only types`);
      const path = `./${relative(dirname(entry.fileName), target.fileName).replaceAll("\\", "/")}`;
      imported.set(path, target);
      return path;
    };
    const isAsset = assets.sourceOf(resolve(file.fileName)) !== undefined;
    const plugins = [unsignedShift, printing(rename, isAsset), ...(hasMenu ? [keyOrder] : [])];
    const result = tstl.getProgramTranspileResult(ts.sys, () => {}, { program, sourceFiles: [file], plugins });
    const failure = result.diagnostics.find(({ category }) => category === ts.DiagnosticCategory.Error);
    if (failure) throw diagnosticError(failure, entry);
    for (const [name, target] of imported) include(name, target, [...importers, file]);

    const [{ code, sourceMap }] = result.transpiledFiles;
    if (!own.includes(file)) return { code };
    if (file.fileName.endsWith(".json")) {
      return {
        code: `local data = (function() ${code} end)()\nreturn setmetatable({default = data}, {__index = data})`,
      };
    }
    const places = placesOf(code, sourceMap!, resolve(file.fileName));
    return { code: `${prelude(file).trim()}\n${code}`, places: [undefined, ...places] };
  }

  const main = compile(entry, []);
  // The board's prompt would print what the program returns.
  return { main: { ...main, code: main.code.replace(/^return ____exports\n$(?![^])/m, "") }, modules };
}

/** The helpers' Error classes take a stack with debug.getinfo, and NodeMCU's debug module is optional. */
function withoutStacks(lualib: string): string {
  return lualib.replace("if debug == nil then", "if true then").replace('debug.getinfo(3, "f")', "{}");
}

export async function compileLuaApp(path: string, libraryNames: string[]): Promise<LuaApp> {
  const assets = new Assets("nodemcu");
  let project = loadProject(path, libraryNames, assets);
  if (assets.files.length > 0) {
    await assets.convert(project.own.flatMap(textsIn));
    project = loadProject(path, libraryNames, assets);
  }
  const warnings = [...assets.warnings, ...inspect(project, libraryNames)];
  const { main, modules } = transpile(project, assets);
  const texts = [main, ...Object.values(modules)].map(({ code }) => code);
  const helpers = findUsedLualibFeatures(tstl.LuaTarget.Lua53, ts.sys, texts);
  if (helpers.size > 0)
    modules[LUALIB] = { code: withoutStacks(buildMinimalLualibBundle(helpers, tstl.LuaTarget.Lua53, ts.sys)) };
  return { main, modules, warnings, files: [...project.own.map(({ fileName }) => resolve(fileName)), ...assets.files] };
}
