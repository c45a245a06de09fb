// Loads a user's files into TypeScript, with the library's types and NodeMCU's. No tsconfig.json has a say.
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import tstl from "typescript-to-lua";
import { readSource } from "../app/read-source";
import type { Assets } from "../assets/index";
import { packageRoot } from "../library";
import { withAssetModules } from "./asset-imports";
import { suppliedDeclarations } from "./globals";

const TYPES = join(packageRoot(), "dist/types");
const RUNTIME = join(packageRoot(), "dist/lua-runtime");
const SUPPLIED = join(RUNTIME, "supplied.d.ts");

const OPTIONS: tstl.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
  strict: true,
  allowJs: true,
  checkJs: true,
  resolveJsonModule: true,
  removeComments: true,
  // Nothing is written, but TypeScript skips a .js file that its output would replace.
  outDir: join(RUNTIME, "unwritten"),
  luaTarget: tstl.LuaTarget.Lua53,
  luaLibImport: tstl.LuaLibImportKind.RequireMinimal,
  noImplicitSelf: true,
  noHeader: true,
};

export interface Project {
  program: ts.Program;
  entry: ts.SourceFile;
  /** The user's files, with the entry. */
  own: ts.SourceFile[];
  /** A file of runtime/. */
  runtime(name: string): ts.SourceFile;
  /** The file that an import in another one means. */
  find(name: string, importer: ts.SourceFile): ts.SourceFile | undefined;
}

/** Parsing the standard library takes most of a build's time, so a second build reuses it. */
const standardLibrary = new Map<string, ts.SourceFile>();

export function isRelative(name: string): boolean {
  return ts.isExternalModuleNameRelative(name);
}

export function loadProject(path: string, libraryNames: string[], assets: Assets): Project {
  const host = ts.createCompilerHost(OPTIONS, true);
  const standardFolder = resolve(host.getDefaultLibLocation!());
  const resolveName = (name: string, importer: string): ts.ResolvedModuleFull | undefined => {
    if (assets.sourceOf(name) !== undefined) return { resolvedFileName: name, extension: ts.Extension.Js };
    // These are the library's types without Espruino's globals.
    const target = libraryNames.includes(name) ? join(TYPES, name.replace("nematic", "firmware")) : name;
    if (!isRelative(target)) return undefined;
    const { resolvedModule } = ts.resolveModuleName(target, importer, OPTIONS, host);
    // A function from node_modules would be called with a `self`, and its file not compiled.
    return resolvedModule && { ...resolvedModule, isExternalLibraryImport: false, packageId: undefined };
  };
  host.resolveModuleNameLiterals = (names, importer) =>
    names.map(({ text }) => ({ resolvedModule: resolveName(text, importer) }));
  host.getSourceFile = (file, version) => {
    const text = (): string =>
      resolve(file) === SUPPLIED
        ? suppliedDeclarations(libraryNames)
        : (assets.sourceOf(resolve(file)) ?? readSource(file));
    const source = standardLibrary.get(file) ?? ts.createSourceFile(file, text(), version, true);
    if (resolve(dirname(file)) === standardFolder) standardLibrary.set(file, source);
    const linked = withAssetModules(source, assets);
    return linked === source.text ? source : ts.createSourceFile(file, linked, version, true);
  };

  const runtime = ts.sys.readDirectory(RUNTIME, [".ts"]);
  const program = ts.createProgram([path, SUPPLIED, join(TYPES, "globals/nodemcu.d.ts"), ...runtime], OPTIONS, host);
  const isOurs = (file: string): boolean =>
    assets.sourceOf(file) !== undefined || [TYPES, RUNTIME, standardFolder].some((own) => file.startsWith(own));
  return {
    program,
    entry: program.getSourceFile(path)!,
    own: program.getSourceFiles().filter(({ fileName }) => !isOurs(resolve(fileName))),
    runtime: (name) => program.getSourceFile(join(RUNTIME, `${name}.ts`))!,
    find(name, importer) {
      const found = resolveName(name, importer.fileName);
      return found && program.getSourceFile(found.resolvedFileName);
    },
  };
}
