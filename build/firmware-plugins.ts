// The rollup plugins that turn firmware/ into Espruino modules.
import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "rollup";
import ts from "typescript";
import { stockPlugin, transform } from "./app/babel";
import { thumbRoutines } from "./assemble";
import { packedData } from "./pack-font";
import { nameImports, shortenPrivateNames, tighten } from "./tighten";
import { trim } from "./trim";

const FIRMWARE = fileURLToPath(new URL("../firmware", import.meta.url));
const PLATFORM = join(FIRMWARE, "platform/espruino/index.ts");
const GENERATED: Record<string, () => Record<string, string | number>> = {
  "@packed": packedData,
  "@thumb": thumbRoutines,
};

/** Strips types, and finds the .ts file that an import means. */
export function typescript(): Plugin {
  return {
    name: "typescript",
    resolveId(source, importer) {
      if (importer === undefined || !source.startsWith(".")) return null;
      const base = resolve(dirname(importer), source);
      return [`${base}.ts`, `${base}/index.ts`].find((path) => existsSync(path));
    },
    transform(code, id) {
      if (!id.endsWith(".ts")) return null;
      const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
      return ts.transpileModule(code, { compilerOptions }).outputText;
    },
  };
}

/** Picks the Espruino pin interface, and supplies the packed font and the machine code. */
export function espruinoPlatform(): Plugin {
  return {
    name: "espruino-platform",
    resolveId: (source) => (source === "@platform" ? PLATFORM : source in GENERATED ? source : null),
    load(id) {
      if (!(id in GENERATED)) return null;
      const entries = Object.entries(GENERATED[id]());
      return entries.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`).join("\n");
    },
  };
}

/** Leaves a module ready for `trim`: in Espruino's syntax, with its private names shortened. */
export function lower(): Plugin {
  return {
    name: "lower",
    renderChunk(code) {
      // `var` is shorter than `const`, and spares Espruino a scope for each block.
      const plugins = [nameImports, stockPlugin("destructuring", { loose: true }), stockPlugin("block-scoping")];
      return transform(transform({ code }, { plugins }), { plugins: [tighten, shortenPrivateNames()] }).code;
    },
  };
}

/** Makes a module whole, with every feature. */
export function whole(): Plugin {
  return { name: "whole", renderChunk: (code) => trim(code) };
}

/** For a module that is bundled into programs, where each name at the top would take RAM. */
export function tightened(): Plugin {
  return {
    name: "tightened",
    renderChunk: (code) => transform({ code }, { sourceType: "module", plugins: [tighten] }).code,
  };
}

/** In Storage, the modules load these parts from files of their own, and so keep one copy between them. */
export const SHARED_PARTS: Record<string, string> = {
  "text/font": "_font",
  check: "_check",
  timers: "_timers",
  "platform/espruino/read": "_read",
};

export function sharedParts(): Plugin {
  return {
    name: "shared-parts",
    resolveId(source, importer = "") {
      const path = relative(FIRMWARE, resolve(dirname(importer), source)).replaceAll(sep, "/");
      const name = source.startsWith(".") ? SHARED_PARTS[path] : undefined;
      return name === undefined ? null : { id: `nematic/${name}`, external: true };
    },
  };
}
