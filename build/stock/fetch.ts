// Gets stock modules, with those that they need. Nothing else in the project goes online.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../common/input-error";
import { readAnyCode } from "../app/read-source";
import { isBuiltIn, isFile, isLibraryName, isUrl, moduleAt, plainName } from "./find";
import { strip } from "./strip";

/** The plain form has its licence, and lines for an error to name. */
const EXTENSIONS = [".js", ".min.js"];
const NAME = /^\w[\w.+-]*$/;
const LARGEST_BYTES = 1 << 20;
const WAIT_MS = 30000;

export interface Fetched {
  /** What is to be saved, by module. */
  added: Map<string, Buffer>;
  /** Those that the folder has already. */
  kept: string[];
  warnings: string[];
}

async function download(url: string): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(WAIT_MS) });
    if (!response.ok) await response.body?.cancel();
    if (response.status === 404) return undefined;
    if (!response.ok) throw new Error(`the server answers ${response.status} ${response.statusText}`);
    let length = 0;
    for await (const chunk of response.body ?? []) {
      if ((length += chunk.length) > LARGEST_BYTES) throw new Error("it is over 1 MB, which no board has room for");
      chunks.push(chunk);
    }
  } catch (error) {
    const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
    throw new InputError(`cannot get ${url}: ${cause?.message || cause?.code || message}`);
  }
  const bytes = Buffer.concat(chunks);
  if (/^\s*(<|$)/.test(new TextDecoder().decode(bytes)))
    throw new InputError(`${url} is empty or a web page, not a module`);
  return bytes;
}

async function fromSite(site: string, name: string): Promise<Buffer | undefined> {
  let bytes: Buffer | undefined;
  for (const extension of EXTENSIONS) bytes ??= await download(`${site.replace(/\/+$/, "")}/${name}${extension}`);
  return bytes;
}

/** It looks one level down too, since EspruinoDocs keeps modules in `devices` and in `modules`. */
function fromFolder(folder: string, name: string): Buffer | undefined {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${folder} is neither a folder nor a URL that starts with http:// or https://`);
  const file = ["", ...readdirSync(folder).sort()]
    .flatMap((inner) => EXTENSIONS.map((extension) => join(folder, inner, name + extension)))
    .find(isFile);
  return file === undefined ? undefined : readFileSync(file);
}

/** It writes nothing, so a failure leaves `folder` as it was. */
export async function fetchModules(names: string[], source: string, folder: string): Promise<Fetched> {
  const fetched: Fetched = { added: new Map(), kept: [], warnings: [] };

  /** A module may require another only in code that never runs, so the lack of that one is no error. */
  async function take(name: string, neededBy?: string): Promise<void> {
    if (fetched.added.has(name) || fetched.kept.includes(name)) return;
    const fail = (reason: string): void => {
      if (neededBy === undefined) throw new InputError(reason);
      fetched.warnings.push(`${neededBy} requires another module, but ${reason}`);
    };
    if (!NAME.test(name)) return fail(`${JSON.stringify(name)} is no module's name, such as DS18B20`);
    const own = moduleAt(join(folder, name));
    const bytes = own ? undefined : await (isUrl(source) ? fromSite : fromFolder)(source, name);
    if (own) fetched.kept.push(name);
    else if (bytes) fetched.added.set(name, bytes);
    else if (isBuiltIn(name))
      return void fetched.warnings.push(`${name} is part of Espruino's firmware, and has no file`);
    else return fail(`${source} has no module ${name}; capitals matter`);
    const { requires } = strip(own ? readAnyCode(own) : bytes!.toString("latin1"));
    for (const needed of new Set(requires.map((required) => plainName(required.name)))) {
      if (!isBuiltIn(needed) && !isLibraryName(needed) && !needed.startsWith(".")) await take(needed, name);
    }
  }

  for (const name of names) await take(name.replace(/(\.min)?\.js$/, ""));
  return fetched;
}
