import { rmSync } from "node:fs";
import { isAbsolute } from "node:path";
import { tsImport } from "tsx/esm/api";

const { espruinoPlatform, lower, typescript, whole } = await tsImport("./build/firmware-plugins.ts", import.meta.url);

const MODULES = ["char", "graphic", "modules", "widgets", "i2c", "HD44780"];

function firmware(name, output) {
  return {
    input: `firmware/${name}.ts`,
    external: /^nematic\//,
    plugins: [espruinoPlatform(), typescript()],
    // The pin interface and the code that it shares with other runtimes call each other's functions.
    onwarn: (warning, warn) => warning.code === "CIRCULAR_DEPENDENCY" || warn(warning),
    treeshake: { moduleSideEffects: false, unknownGlobalSideEffects: false },
    output,
  };
}

rmSync("dist", { recursive: true, force: true });

const COMMON_JS = { format: "cjs", strict: false, esModule: false };

export default [
  ...MODULES.map((name) =>
    firmware(name, [
      // For Espruino's `require`, from Storage.
      { ...COMMON_JS, file: `dist/espruino/${name}.js`, plugins: [lower(), whole()] },
      // For `nematic build`, which trims it to the program.
      { ...COMMON_JS, file: `dist/untrimmed/${name}.js`, plugins: [lower()] },
    ]),
  ),
  // Plain data is bundled into the program itself.
  firmware("modules", { format: "es", file: "dist/inline/modules.js" }),
  {
    input: { cli: "cli/main.ts", sim: "sim/node/index.ts" },
    external: (id, importer) => importer !== undefined && !id.startsWith(".") && !isAbsolute(id),
    plugins: [typescript()],
    output: { dir: "dist/host", format: "es", chunkFileNames: "[name]-[hash].js" },
  },
];
