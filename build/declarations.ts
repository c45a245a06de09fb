// The rollup plugin that writes the package's type declarations.
import { cpSync } from "node:fs";
import { join, posix } from "node:path";
import type { Plugin } from "rollup";
import ts from "typescript";
import { packageRoot } from "./library";

const ROOT = packageRoot();
const OUTPUT = join(ROOT, "dist/types");
const SIMULATOR = "sim/node/index";
const FOLDERS = ["firmware", "common", "catalogue", "sim"];
const OWN_IMPORT = /(?<=(?:from |import\()")(?:\.|nematic\/)[^"]*(?=")/g;

/** Only the project's own files are read, and none is checked: `npm run typecheck` does that. */
function createProgram(): ts.Program {
  return ts.createProgram(ts.sys.readDirectory(ROOT, [".ts"], [], FOLDERS), {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    noCheck: true,
    noResolve: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    lib: ["lib.es2023.d.ts"],
    types: [],
  });
}

/** The declarations of these source files and of all that they refer to, by path without an extension. */
function declare(entries: string[]): Map<string, string> {
  const program = createProgram();
  const sourceOf = (path: string): ts.SourceFile | undefined => program.getSourceFile(join(ROOT, `${path}.ts`));
  const texts = new Map<string, string>();
  const paths = new Set(entries);
  for (const path of paths) {
    const source = sourceOf(path);
    if (!source) throw new Error(`the public types need ${path}.ts, which is in none of ${FOLDERS.join(", ")}`);
    let text = "";
    const { diagnostics } = program.emit(source, (_, emitted) => (text = emitted));
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
    // Every kind of module resolution finds a file by its relative path and whole name.
    const resolved = text.replace(OWN_IMPORT, (written) => {
      const name = written
        .replace(/^nematic/, `./${posix.relative(posix.dirname(path), "firmware")}`)
        .replace("//", "/");
      const target = posix.join(posix.dirname(path), name);
      const index = sourceOf(target) ? "" : "/index";
      paths.add(target + index);
      return `${name}${index}.js`;
    });
    texts.set(path, resolved);
  }
  return texts;
}

/** Writes NAME.d.ts for each board module, with Espruino's globals, and sim.d.ts, without them. */
export function declarations(modules: string[]): Plugin {
  return {
    name: "declarations",
    writeBundle() {
      const write = (file: string, text: string): void => ts.sys.writeFile(join(OUTPUT, file), text);
      for (const [path, text] of declare([...modules.map((name) => `firmware/${name}`), SIMULATOR])) {
        write(`${path}.d.ts`, text);
      }
      cpSync(join(ROOT, "types"), join(OUTPUT, "globals"), { recursive: true });
      for (const name of modules) {
        write(`${name}.d.ts`, `import "./globals/espruino.js";\nexport * from "./firmware/${name}.js";\n`);
      }
      write("sim.d.ts", `export * from "./${SIMULATOR}.js";\n`);
    },
  };
}
