import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, isAbsolute, resolve } from "node:path";
import { rollup, type Plugin, type RollupError, type RollupLog } from "rollup";
import { parseAst } from "rollup/parseAst";
import { InputError } from "../../common/input-error";
import { ASSET_EXTENSIONS, Assets } from "../assets/index";
import { isFile, isSource } from "../stock/find";
import { markedAssetImport } from "./asset-imports";
import type { Script } from "./babel";
import type { Library } from "./library";
import { prepareFile } from "./prepare-file";
import { isJson, readJson, readSource } from "./read-source";
import { displayPath, errorAt } from "./refusal";

const require = createRequire(import.meta.url);
const INLINE_PREFIX = "\0inline:";
const SOURCE_EXTENSIONS = [".ts", ".mts", ".cts", ".js", ".mjs", ".cjs", ".json"];

/** The file that a relative import means. TypeScript lets "./a.js" stand for a.ts. */
function findFile(name: string, importer: string): string | undefined {
  const base = resolve(dirname(importer), name);
  const candidates = [
    base,
    base.replace(/js$/, "ts"),
    ...SOURCE_EXTENSIONS.flatMap((extension) => [base + extension, resolve(base, `index${extension}`)]),
  ];
  return candidates.find((candidate) => isFile(candidate));
}

function jsonModule(data: unknown): string {
  const keys = Object.keys(data ?? {}).filter((key) => /^[a-z_$][\w$]*$/i.test(key) && key !== "default");
  const named = keys.map((key) => `const _${key} = data.${key}; export { _${key} as ${key} };`);
  return `const data = ${JSON.stringify(data)}; export default data; ${named.join("")}`;
}

/** The line of a file on which it names a module. */
function lineNaming(name: string, file: string): number | undefined {
  const lines = readSource(file).split("\n");
  return lines.findIndex((line) => [..."\"'`"].some((quote) => line.includes(quote + name + quote))) + 1 || undefined;
}

/** The bundler would find the same, but blame the file that requires this one. */
function checkSyntax(code: string, file: string): void {
  try {
    parseAst(`${code}\nexport {};`, { allowReturnOutsideFunction: true });
  } catch (error) {
    const { pos, message } = error as RollupError;
    throw errorAt(file, code.slice(0, pos).split("\n").length, message);
  }
}

/** Finds and prepares the program's files. */
function sources(entry: string, library: Library, assets: Assets, texts: string[]): Plugin {
  return {
    name: "sources",
    async resolveId(name, importer) {
      if (importer === undefined) return entry;
      if (assets.sourceOf(name) !== undefined) return name;
      if (name.startsWith("\0") || importer.startsWith("\0")) return null;
      const asset = markedAssetImport(name);
      if (asset) {
        const { id: file } = (await this.resolve(asset.name, importer, { skipSelf: false }))!;
        const id = assets.add({ file, attributes: asset.attributes, place: { file: importer, line: asset.line } });
        return { id, moduleSideEffects: false };
      }
      if (library.inline?.[name] !== undefined) return { id: INLINE_PREFIX + name, moduleSideEffects: false };
      if (!isSource(name, importer)) return false;
      const file = name.startsWith(".") ? findFile(name, importer) : undefined;
      return file === undefined ? null : realpathSync(file);
    },
    load(id) {
      if (id.startsWith(INLINE_PREFIX)) return library.inline![id.slice(INLINE_PREFIX.length)];
      if (id.startsWith("\0")) return null;
      const converted = assets.sourceOf(id);
      if (converted !== undefined) return converted;
      if (id !== entry && !SOURCE_EXTENSIONS.includes(extname(id).toLowerCase())) {
        throw errorAt(
          id,
          undefined,
          `only TypeScript, JavaScript and JSON files can be imported, and ${ASSET_EXTENSIONS.join(", ")}`,
        );
      }
      return isJson(id) ? jsonModule(readJson(id)) : readSource(id);
    },
    transform(code, id) {
      if (id.startsWith("\0") && !id.startsWith(INLINE_PREFIX)) return null;
      const prepared = prepareFile(code, id.startsWith("\0") ? entry + ".js" : id, library, id === entry, texts);
      checkSyntax(prepared.code, id);
      return prepared;
    },
  };
}

/** Comes after every other way of finding a file. */
const notFound: Plugin = {
  name: "not-found",
  resolveId: {
    order: "post",
    handler(name, importer) {
      if (importer === undefined || name.startsWith("\0") || importer.startsWith("\0")) return null;
      if (isAbsolute(name) && isFile(name)) return null;
      throw errorAt(importer, lineNaming(name, importer), `cannot find "${name}"`);
    },
  },
};

function explain(error: RollupError): unknown {
  const { id, loc, exporter, binding, message } = error;
  if (error instanceof InputError) return new InputError(message.replace(/^Could not load .*?: /, ""));
  if (id === undefined || loc === undefined) return error;
  const reason = exporter
    ? `${displayPath(exporter)} does not export ${binding}; if that is a type, import or export it with "type"`
    : message.split("\n")[0].replace(/^.*?\(\d+:\d+\): /, "");
  return errorAt(id, loc.line, reason);
}

function onLog(_level: string, log: RollupLog): void {
  if (log.code === "MISSING_EXPORT") throw Object.assign(new Error(log.message), log);
}

export interface Bundle extends Required<Script> {
  entry: string;
  files: string[];
  warnings: string[];
}

async function join(entry: string, library: Library, assets: Assets, texts: string[]): Promise<Bundle> {
  try {
    const build = await rollup({
      input: entry,
      context: "globalThis",
      onLog,
      plugins: [
        sources(entry, library, assets, texts),
        require("@rollup/plugin-node-resolve")({ extensions: SOURCE_EXTENSIONS, preferBuiltins: false }),
        require("@rollup/plugin-commonjs")({
          extensions: SOURCE_EXTENSIONS,
          transformMixedEsModules: true,
          strictRequires: "auto",
          ignoreDynamicRequires: true,
          ignoreGlobal: true,
          ignoreTryCatch: false,
          requireReturnsDefault: (id: string) => isJson(id) || assets.sourceOf(id) !== undefined || "namespace",
        }),
        notFound,
      ],
    });
    const { output } = await build.generate({
      format: "es",
      freeze: false,
      inlineDynamicImports: true,
      sourcemap: true,
      sourcemapExcludeSources: true,
      sourcemapPathTransform: (source, mapFile) => resolve(dirname(mapFile), source),
    });
    const files = build.cache!.modules.map(({ id }) => id).filter((id) => isAbsolute(id) && isFile(id));
    return {
      code: output[0].code,
      map: output[0].map!.toString(),
      entry,
      files: [...files, ...assets.files],
      warnings: assets.warnings,
    };
  } catch (error) {
    throw explain(error as RollupError);
  }
}

/** Joins a program's files into one ES module, which still imports what the board supplies. */
export async function bundle(path: string, library: Library): Promise<Bundle> {
  readSource(path);
  const entry = realpathSync(path);
  const assets = new Assets("espruino");
  const texts: string[] = [];
  const bundled = await join(entry, library, assets, texts);
  if (assets.files.length === 0) return bundled;
  await assets.convert(texts);
  return join(entry, library, assets, []);
}
