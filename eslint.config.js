import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { tsImport } from "tsx/esm/api";
import typescript from "typescript-eslint";

const { sameInLua } = await tsImport("./build/lua/eslint-rule.ts", import.meta.url);
const { importOrder } = await tsImport("./scripts/import-order.ts", import.meta.url);
const nematic = { rules: { "same-in-lua": sameInLua } };
const typedBy = (project) => ({ parserOptions: { project, tsconfigRootDir: import.meta.dirname } });

export default defineConfig(
  { ignores: ["dist/"] },
  js.configs.recommended,
  importOrder,
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommended],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["firmware/**/*.ts"],
    // None of these becomes Lua: the font is data for the build.
    ignores: ["firmware/platform/espruino/**", "firmware/font/**", "firmware/HD44780.ts"],
    languageOptions: typedBy("firmware/tsconfig.json"),
    plugins: { nematic },
    rules: { "nematic/same-in-lua": "error" },
  },
  { files: ["firmware/platform/nodemcu/**/*.ts"], languageOptions: typedBy("firmware/tsconfig.lua.json") },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  { files: ["examples/**/*.js"], rules: { "no-undef": "off" } },
  { files: ["test/**/*.js"], languageOptions: { globals: globals.mocha } },
);
