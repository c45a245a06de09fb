// The order of the folders, as settings for ESLint's `no-restricted-syntax`. Unlike `no-restricted-imports`, that rule
// also sees `import()`, as a call and as a type.
import { posix } from "node:path";
import type { Linter } from "eslint";

const SHARED = ["common", "catalogue"];
const HOST = [...SHARED, "wiring", "build", "board", "sim", "emulator", "web"];

/** What each folder may import from. A row names only what is above it, or firmware/. */
const FOLDERS: Record<string, string[]> = {
  common: [],
  catalogue: ["common"],
  wiring: SHARED,
  build: ["common", "firmware"],
  board: ["common", "build"],
  sim: [
    ...SHARED,
    "firmware/drawing",
    "firmware/font",
    "build/library",
    "build/program",
    "build/lua/program",
    "build/stock/missing",
  ],
  emulator: [...SHARED, "build", "board", "sim"],
  web: [...SHARED, "sim"],
  cli: HOST,
  scripts: [...HOST, "cli"],
  test: [...HOST, "cli", "scripts", "firmware"],
  bench: [...HOST, "cli", "test"],
};

/** Each part of firmware/ may import from the rows above its own. A name stands for both NAME.ts and NAME/. */
const FIRMWARE_LAYERS = [
  ["pin", "canvas", "series"],
  ["bus"],
  ["drawing"],
  ["platform"],
  ["text", "check", "check-names", "timers", "modules", "adapter-port"],
  ["check-options", "reading", "backlight"],
  ["char", "graphic", "typeface", "_wrap"],
  ["_font"],
  ["_sans", "_digits"],
  ["fonts"],
  ["layout"],
  ["menu", "widgets", "expander", "greek", "vietnamese", "hebrew", "kana", "letters", "symbols"],
  ["adapters", "charts", "pictures"],
  ["i2c", "mcp23008", "mcp23017", "hc595", "aip31068", "st7032"],
  ["selftest", "HD44780", "unicode"],
];

/** A selector sees only an import's text, so each depth of folder has its own settings. */
const DEPTHS = [0, 1, 2, 3, 4];
const IMPORT =
  ":matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType)";
const TABLE = "scripts/import-order.ts";

function refusal(pattern: string, message: string): object {
  // A selector's pattern cannot hold a slash.
  return { selector: `${IMPORT}[source.value=/${pattern.replaceAll("/", "\\x2F")}/]`, message };
}

/** A path with a needless turn in it would get past the other patterns. */
const DETOUR = refusal(String.raw`(^\.|[^.])/\.\.(/|$)|/\./`, "Write the shortest path to this file.");

function settings(files: string, pattern: string, message: string): Linter.Config {
  return { files: [files], rules: { "no-restricted-syntax": ["error", refusal(pattern, message), DETOUR] } };
}

/** The ways to write `path` in a file in `folder`. */
function spellings(folder: string, path: string): string[] {
  const relative = posix.relative(folder, path).replace(/^(?!\.)/, "./");
  const aliases = path === "firmware/platform" ? ["@platform"] : [];
  return [relative, path.replace(/^firmware\//, "nematic/"), ...aliases];
}

function restrict(part: string, allowed: string[]): Linter.Config[] {
  const message = `${part} may import from ${allowed.join(", ") || "nothing else"}: see ${TABLE}.`;
  const inFolder = (folder: string, files: string, leaving: string, paths: string[]): Linter.Config => {
    const exceptions = paths
      .flatMap((path) => spellings(folder, path))
      .map((text) => `(?!${text.replaceAll(".", "\\.")}(/|$))`);
    return settings(files, `^${exceptions.join("")}(${leaving}|@platform|nematic/)`, message);
  };
  return [
    inFolder(posix.dirname(part), `${part}.ts`, "\\.", [...allowed, part]),
    ...DEPTHS.map((depth) => {
      const folder = part + "/*".repeat(depth);
      return inFolder(folder, `${folder}/*.{ts,js}`, `(\\.\\.(/|$)){${depth + 1}}`, allowed);
    }),
  ];
}

const inFirmware = (names: string[]): string[] => names.map((name) => `firmware/${name}`);

export const importOrder: Linter.Config[] = [
  settings("*/**/*.{ts,js}", "^(\\.|@platform|nematic/)", `Give this file a place in ${TABLE}.`),
  ...Object.entries(FOLDERS).flatMap(([folder, allowed]) => restrict(folder, allowed)),
  ...FIRMWARE_LAYERS.flatMap((layer, index) =>
    inFirmware(layer).flatMap((part) => restrict(part, inFirmware(FIRMWARE_LAYERS.slice(0, index).flat()))),
  ),
  // The font's sheets are data for the build and the simulator.
  ...restrict("firmware/font", []),
  // These stand where a user's program does.
  { files: ["{bin,examples,types,test/package/programs}/**/*.{ts,js}"], rules: { "no-restricted-syntax": "off" } },
];
