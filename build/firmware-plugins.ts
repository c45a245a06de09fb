// The rollup plugins that turn firmware/ into Espruino modules.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "rollup";
import ts from "typescript";
import { stockPlugin, transform } from "./app/babel";
import { minify } from "./app/minify";
import { thumbRoutines } from "./assemble";
import { lazyParts } from "./lazy-parts";
import { packedData } from "./pack-font";
import { shortenPrivateNames, tighten } from "./tighten";

const FIRMWARE = fileURLToPath(new URL("../firmware", import.meta.url));
const PLATFORM = join(FIRMWARE, "platform/espruino/index.ts");
const PACKED = packedData();
/** Each gives the source of its module's constants, by name. */
const GENERATED: Record<string, Record<string, string>> = {
  "@packed": { ...PACKED, FONT_PAGES: `/* @__PURE__ */ (/* @__PURE__ */ require("nematic/_dots"))()` },
  "@thumb": thumbRoutines(),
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

/** The source of the part that both drivers take the font's pages from. Inside a function they wait in flash. */
export function fontPart(): Plugin {
  return { name: "font-part", resolveId: (id) => id, load: () => `exports = () => ${PACKED.FONT_PAGES};` };
}

/** Picks the Espruino pin interface, and supplies the packed font and the machine code. */
export function espruinoPlatform(): Plugin {
  return {
    name: "espruino-platform",
    resolveId: (source) => (source === "@platform" ? PLATFORM : source in GENERATED ? source : null),
    load(id) {
      if (!(id in GENERATED)) return null;
      const entries = Object.entries(GENERATED[id]);
      return entries.map(([name, source]) => `export const ${name} = ${source};`).join("\n");
    },
  };
}

/** Makes a bundle an Espruino module that is small in flash and in RAM. */
export function shrunk(hasLazyParts: boolean): Plugin {
  return {
    name: "shrunk",
    renderChunk(code, { modules }) {
      const passes = [
        [stockPlugin("optional-chaining", { loose: true })],
        // `var` is shorter than `const`, and spares Espruino a scope for each block.
        [stockPlugin("parameters"), stockPlugin("destructuring", { loose: true }), stockPlugin("block-scoping")],
        [tighten, shortenPrivateNames()],
        hasLazyParts ? [lazyParts(modules)] : [],
      ];
      const script = passes.reduce((script, plugins) => transform(script, { plugins }), { code });
      return minify(script, { toplevel: true, inlinesFunctions: true }).code;
    },
  };
}

/** For a module that is bundled into programs, where each name at the top would take RAM. */
export function tightened(): Plugin {
  return {
    name: "tightened",
    renderChunk: (code) => transform({ code }, { sourceType: "module", plugins: [tighten] }).code,
  };
}
