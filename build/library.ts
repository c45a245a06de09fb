// Finds the built library.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "./input-error";

/** This file runs both from the source tree and from dist/. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json"))) folder = dirname(folder);
  return folder;
}

function readFolder(path: string, prefix: string): Record<string, string> {
  const folder = join(packageRoot(), "dist", path);
  if (!existsSync(folder)) throw new InputError(`the library is not built: run "npm run build" in ${packageRoot()}`);
  return Object.fromEntries(
    readdirSync(folder).map((file) => [prefix + parse(file).name, readFileSync(join(folder, file), "utf8")]),
  );
}

/** The text of each module in one of dist/'s folders, by the name that a program requires it by. */
export function readModules(form: "espruino" | "untrimmed" | "inline"): Record<string, string> {
  return readFolder(form, "nematic/");
}

/** The same for NodeMCU, where a name is such as "nematic.char". */
export function readLuaModules(): Record<string, string> {
  return readFolder("nodemcu/nematic", "nematic.");
}
