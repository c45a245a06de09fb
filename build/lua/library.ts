// Compiles firmware/ into one Lua file for each module.
import { cpSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "rollup";
import ts from "typescript";
import * as tstl from "typescript-to-lua";
import { packageRoot } from "../library";
import { packedData } from "../pack-font";
import { unsignedShift } from "./bit-shift";
import { flatten, type FunctionAt } from "./flatten";

const FIRMWARE = join(packageRoot(), "firmware").replaceAll("\\", "/");
const PLATFORM = `${FIRMWARE}/platform/nodemcu`;

/** A program that needs none of these saves their heap. Each has its own copy of what it calls, variables included. */
const LAZY: Record<string, FunctionAt[]> = {
  "nematic._glyphs": [
    ...functionsOf("char/cells", "chooseCells", "cellByCell"),
    ...functionsOf("char/slots", "loadSlot", "spareSlot"),
    ...functionsOf("char/waiting", "evict", "serveWaiting"),
  ],
  "nematic._reading": [
    ...functionsOf("platform/nodemcu/read", "readBus"),
    ...functionsOf("char/read", "ask", "readCodes", "readSlot", "readStatus"),
    ...functionsOf("char/recover", "matchSpeed"),
  ],
  "nematic._split": functionsOf("char/print", "drawUnfinished", "takeBack", "withNeighbour"),
  "nematic._field": functionsOf("char/field", "showField"),
  "nematic._modes": functionsOf("char/modes", "changeMode"),
  "nematic._recovery": [...functionsOf("char/recover", "recover"), ...functionsOf("timers", "repeatRecovery")],
  "nematic._adapter": functionsOf("adapter-port", "adapterPort"),
  "nematic._backlight": functionsOf("backlight", "light"),
  "nematic._codes": functionsOf("char/codes", "writeCodes", "createChar"),
  "nematic._names": functionsOf("check-names", "likeliest"),
  "nematic._letters": functionsOf("graphic/letters", "codesOf"),
  "nematic._clusters": functionsOf("text/clusters", "respell", "joined"),
  "nematic._polygon": functionsOf("drawing/polygon", "fillPolygon"),
};
const [STRING_OF] = functionsOf("platform/nodemcu/values", "stringOf");

function functionsOf(file: string, ...names: string[]): FunctionAt[] {
  return names.map((name) => ({ file: `${FIRMWARE}/${file}.ts`, name }));
}

function failOn(diagnostics: readonly ts.Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const host = { getCanonicalFileName: String, getCurrentDirectory: packageRoot, getNewLine: () => "\n" };
  throw new Error(ts.formatDiagnosticsWithColorAndContext(diagnostics, host));
}

function compileModules(names: string[], lazy: typeof LAZY): Record<string, string> {
  const config = tstl.parseConfigFileWithSystem(`${FIRMWARE}/tsconfig.lua.json`);
  const sources = { program: ts.createProgram(config.fileNames, config.options), constants: packedData(), lazy };
  const flat = [...names, ...Object.keys(lazy).map((module) => module.split(".")[1])].map((name) => ({
    name,
    path: `${FIRMWARE}/flat-${name}.ts`,
    ...flatten(sources, `nematic.${name}`, `${FIRMWARE}/${name}.ts`, STRING_OF),
  }));

  const options: tstl.CompilerOptions = {
    ...config.options,
    module: ts.ModuleKind.CommonJS,
    verbatimModuleSyntax: false,
    noEmit: false,
    luaTarget: tstl.LuaTarget.Lua53,
    luaLibImport: tstl.LuaLibImportKind.Inline,
    noImplicitSelf: true,
    noHeader: true,
    removeComments: true,
  };
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (path, version) => {
    const module = flat.find((file) => file.path === path);
    return module ? ts.createSourceFile(path, module.code, version) : sources.program.getSourceFile(path);
  };
  const program = ts.createProgram([...flat.map(({ path }) => path), `${PLATFORM}/globals.d.ts`], options, host);
  const { diagnostics, transpiledFiles } = tstl.getProgramTranspileResult(ts.sys, () => {}, {
    program,
    plugins: [unsignedShift],
  });
  failOn(diagnostics);

  return Object.fromEntries(
    flat.map(({ name, path, leadingName }) => {
      const { code } = transpiledFiles.find(({ fileName }) => fileName === path)!;
      const [builtIns, own] = code.includes("-- End of Lua Library inline imports")
        ? code.split(/^-- End of Lua Library.*$/m)
        : ["", code];
      const mended = own.replace(/\btostring\(/g, `${leadingName}(`);
      // The heap holds a function's line numbers, so each gets one line.
      return [name, (builtIns + mended).replace(/\n(?: +|(?=end\b))/g, " ")];
    }),
  );
}

/** Writes dist/nodemcu/, and copies the source that `nematic build` compiles into users' programs. */
export function luaModules(names: string[]): Plugin {
  return {
    name: "lua-modules",
    writeBundle() {
      const filter = (path: string): boolean => !path.endsWith("tsconfig.json");
      cpSync(join(packageRoot(), "build/lua/runtime"), join(packageRoot(), "dist/lua-runtime"), {
        recursive: true,
        filter,
      });
      // A built program holds all that it carries in the heap, where the parts' copies would only add to it.
      for (const [folder, lazy] of Object.entries({ nematic: LAZY, whole: {} })) {
        for (const [name, code] of Object.entries(compileModules(names, lazy)))
          ts.sys.writeFile(join(packageRoot(), "dist/nodemcu", folder, `${name}.lua`), code);
      }
    },
  };
}
