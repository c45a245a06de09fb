// Where a module's name leads: to a package, to a `modules` folder, or to the board.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";

export const MODULES_FOLDER = "modules";
export const USUAL_SOURCE = "https://www.espruino.com/modules";

/** Built into some Espruino builds. A package of the same name is not what the program means. */
const BUILT_IN = `
  CC3000 ESP8266 Flash NetworkJS Storage TelnetServer WIZnet Wifi crypto dgram fs heatshrink http neopixel net
  tensorflow timer tls tv`
  .trim()
  .split(/\s+/);

export function isBuiltIn(name: string): boolean {
  return BUILT_IN.includes(name);
}

export function isLibraryName(name: string): boolean {
  return name === "nematic" || name.startsWith("nematic/");
}

export function isUrl(name: string): boolean {
  return /^https?:\/\//i.test(name);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Whether a name is a path or an installed package, and so is compiled with the program. */
export function isSource(name: string, importer: string): boolean {
  if (/^(\.|\/|#|[a-z]:[\\/])/i.test(name)) return true;
  if (isLibraryName(name) || isBuiltIn(name)) return false;
  const packageName = name.split("/", name.startsWith("@") ? 2 : 1).join("/");
  // The slash keeps Node from taking the name as one of its own modules.
  const folders = createRequire(importer).resolve.paths(`${packageName}/`) ?? [];
  return folders.some((folder) => existsSync(join(folder, packageName)));
}

/** A module that is required by its URL is kept under its file's name. */
export function plainName(name: string): string {
  return isUrl(name) ? basename(name).replace(/(\.min)?\.js$/, "") : name;
}

function mainOf(folder: string): string {
  try {
    return String(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).main ?? "index");
  } catch {
    return "index";
  }
}

/** The file that a path without an extension means to EspruinoTools. */
export function moduleAt(path: string): string | undefined {
  return [path, join(path, mainOf(path))]
    .flatMap((base) => ["", ".js", ".json", ".min.js"].map((extension) => base + extension))
    .find(isFile);
}

function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];
}

/** Looks in each `modules` folder from the importer's up, and then, as EspruinoTools does, from the working folder up. */
export function findStock(name: string, importer: string): string | undefined {
  const starts = [dirname(resolve(importer)), process.cwd()];
  const folders = name.startsWith(".") ? starts : starts.flatMap(upFrom).map((folder) => join(folder, MODULES_FOLDER));
  return folders.map((folder) => moduleAt(join(folder, plainName(name)))).find(Boolean);
}
