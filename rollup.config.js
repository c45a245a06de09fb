import { isAbsolute } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { tsImport } from "tsx/esm/api";

const { espruinoPlatform, fontPart, shrunk, tightened, typescript } = await tsImport(
  "./build/firmware-plugins.ts",
  import.meta.url,
);
const { pretokenised } = await tsImport("./build/pretokenise.ts", import.meta.url);
const { boardOnly } = await tsImport("./build/board-only.ts", import.meta.url);
const { luaModules } = await tsImport("./build/lua/library.ts", import.meta.url);
const { declarations } = await tsImport("./build/declarations.ts", import.meta.url);
const { scriptCoverage } = await tsImport("./build/pack-script.ts", import.meta.url);
const { copied, joined, licenceOf } = await tsImport("./scripts/web-plugins.ts", import.meta.url);

const DRIVERS = ["char", "graphic"];
const SCRIPTS = ["greek", "vietnamese", "hebrew", "kana", "letters", "symbols", "unicode"];
const ADAPTERS = ["expander", "mcp23008", "mcp23017", "hc595", "aip31068", "st7032"];
const FONTS = ["fonts", "_font", "_sans", "_digits", "_wrap"];
const MODULES = [
  ...DRIVERS,
  "modules",
  "widgets",
  "layout",
  "menu",
  "charts",
  "pictures",
  "i2c",
  "HD44780",
  "selftest",
  ...SCRIPTS,
  ...ADAPTERS,
  ...FONTS,
];

function firmware(name, output, plugins = []) {
  return {
    input: `firmware/${name}.ts`,
    external: /^nematic\//,
    plugins: [...plugins, espruinoPlatform(), typescript()],
    treeshake: { moduleSideEffects: (_, isExternal) => isExternal, unknownGlobalSideEffects: false },
    output,
  };
}

const COMMON_JS = { format: "cjs", strict: false, esModule: false };
const forStorage = (name) => ({
  ...COMMON_JS,
  file: `dist/espruino/${name}.js`,
  plugins: [shrunk([...DRIVERS, "_font"].includes(name))],
});

/** Any warning, such as an import cycle, fails the build. As an error it is printed in spite of `--silent`. */
function onwarn({ message }) {
  throw new Error(message);
}

const BOARD = [
  // For Espruino's `require`, from Storage or from a built program.
  ...MODULES.map((name) => firmware(name, forStorage(name), [boardOnly(name), pretokenised()])),
  // A driver with the font in it would be too long to type at a Nucleo's console.
  { input: "_dots", plugins: [fontPart(), pretokenised()], output: forStorage("_dots") },
  // Plain data is bundled into the program itself.
  firmware("modules", { format: "es", file: "dist/inline/modules.js", plugins: [tightened()] }),
  // So is this list, so that a program carries only the fonts that it names.
  firmware("fonts", { format: "es", file: "dist/inline/fonts.js" }),
];

const HOST = [
  {
    input: { cli: "cli/main.ts", sim: "sim/node/index.ts" },
    external: (id, importer) => importer !== undefined && !id.startsWith(".") && !isAbsolute(id),
    plugins: [
      typescript(),
      scriptCoverage(),
      declarations(MODULES),
      luaModules(MODULES.filter((name) => name !== "HD44780")),
    ],
    output: { dir: "dist/host", format: "es", chunkFileNames: "[name].js" },
  },
];

/** The page of `nematic sim --web`. */
const WEB = [
  {
    input: "web/page/main.ts",
    plugins: [typescript(), copied("web/index.html"), joined("web/styles", "style.css")],
    output: { file: "dist/web/page.js", format: "iife" },
  },
  {
    input: "web/worker/main.ts",
    plugins: [typescript(), nodeResolve()],
    output: { file: "dist/web/worker.js", format: "iife", banner: licenceOf("acorn") },
  },
];

const strict = (bundles) => bundles.map((bundle) => ({ ...bundle, onwarn }));

/** scripts/build.ts builds those that are stale. */
export const PARTS = { board: strict(BOARD), host: strict(HOST), web: strict(WEB) };

export default Object.values(PARTS).flat();
