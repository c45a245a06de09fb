import { createRequire } from "node:module";
import type * as Babel from "@babel/core";
import { decodedMap, encodedMap, TraceMap, type EncodedSourceMap } from "@jridgewell/trace-mapping";

// Babel is CommonJS: require() loads it faster than import does, and loads a plugin only when a program needs it.
const require = createRequire(import.meta.url);
const babel: typeof Babel = require("@babel/core");

export const { types: t, template } = babel;

/** JavaScript, with the source map (as JSON) that leads back to the user's files. */
export interface Script {
  code: string;
  map?: string;
}

export function stockPlugin(name: string, options: object = {}): Babel.PluginItem {
  return [require(`@babel/plugin-transform-${name}`).default, options];
}

/** Any Babel configuration near the user's files is not meant for this build. */
const ISOLATED = { configFile: false, babelrc: false, browserslistConfigFile: false, highlightCode: false };

function run(script: Script, options: Babel.TransformOptions): Babel.BabelFileResult {
  return babel.transformSync(script.code, {
    ...ISOLATED,
    sourceType: "script",
    compact: false,
    sourceMaps: true,
    // Babel documents `false` (ignore a sourceMappingURL comment), but its type declarations leave it out.
    inputSourceMap: script.map === undefined ? false : JSON.parse(script.map),
    ...options,
  })!;
}

export function transform(script: Script, options: Babel.TransformOptions): Required<Script> {
  const { code, map } = run(script, options);
  return { code: code!, map: JSON.stringify(map) };
}

/** Runs plugins, and prints the result as one line of ASCII with no spare character. */
export function transformTightly(script: Script, plugins: Babel.PluginItem[]): Required<Script> {
  const style = { minified: true, compact: true, generatorOpts: { jsescOption: { minimal: false } } };
  const mapped = run(script, { ...style, plugins, ast: true });
  // Babel drops the semicolon before a brace only when it makes no source map, so the map's columns are moved to suit.
  const code = babel.transformFromAstSync(mapped.ast!, undefined, { ...ISOLATED, ...style })!.code!;
  let column = 0;
  const columns = Array.from(mapped.code!, (character) => (character === code[column] ? column++ : column));
  const map = decodedMap(new TraceMap(mapped.map as EncodedSourceMap));
  for (const segment of map.mappings.flat()) segment[0] = columns[segment[0]] ?? code.length;
  return { code, map: JSON.stringify(encodedMap(new TraceMap(map))) };
}
