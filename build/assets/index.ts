// Files that a program imports and the build converts, such as pictures.
import { readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import { InputError } from "../../common/input-error";
import type { Place } from "../../common/place";
import { displayPath, errorAt, messageAt } from "../app/refusal";
import { escapeBytes } from "../app/text";
import type { Context, Converter, Target } from "./converter";

/** Each is loaded only for a program that needs it. types/assets.d.ts has the type of each import. */
const CONVERTERS: Record<string, () => Promise<Converter>> = {
  ".png": async () => (await import("./picture/png")).png,
  ".xbm": async () => (await import("./picture/xbm")).xbm,
  ".bdf": async () => (await import("./font")).bdf,
  ".ttf": async () => (await import("./font")).openType,
  ".otf": async () => (await import("./font")).openType,
};

export const ASSET_EXTENSIONS = Object.keys(CONVERTERS);

/** A converter may need the program's strings, so a program is first read with this in place of each asset. */
const UNCONVERTED = "export default {};";

export interface AssetImport {
  file: string;
  attributes: [name: string, value: string][];
  /** Where the import is. */
  place: Place;
}

/** It tells the watcher of a file that no build has yet got through. */
export class AssetError extends InputError {
  constructor(
    message: string,
    readonly file: string,
  ) {
    super(message);
  }
}

export function isAsset(name: string): boolean {
  return ASSET_EXTENSIONS.includes(extname(name).toLowerCase());
}

export function onlyDefault(name: string): string {
  return `"${name}" has only a default export; write import name from "${name}"`;
}

function optionsOf({ file, attributes, place }: AssetImport, { options }: Converter): Record<string, unknown> {
  const parsed: Record<string, unknown> = {};
  for (const [name, text] of attributes) {
    const refusal = (reason: string): InputError => errorAt(place.file, place.line, reason);
    if (!Object.hasOwn(options, name)) {
      throw refusal(`${displayPath(file)} has no option "${name}"; it has ${Object.keys(options).join(", ")}`);
    }
    if (name in parsed) throw refusal(`the option ${name} is given twice`);
    parsed[name] = options[name].parse(text);
    if (parsed[name] === undefined) throw refusal(`${name} must be ${options[name].expected}, not "${text}"`);
  }
  return parsed;
}

function readAsset(file: string, mostBytes: number, context: Context): Buffer {
  const { size } = statSync(file);
  if (size === 0) context.refuse("the file is empty");
  if (size > mostBytes) context.refuse(`the file has ${size} bytes, and the limit is ${mostBytes}`);
  try {
    return readFileSync(file);
  } catch (error) {
    return context.refuse(`the file cannot be read (${(error as NodeJS.ErrnoException).code})`);
  }
}

function bytesSource(data: Uint8Array, target: Target): string {
  const bytes = Buffer.from(data);
  if (target === "espruino") return `atob("${bytes.toString("base64")}")`;
  return `"${escapeBytes(bytes.toString("latin1").replace(/["\\]/g, "\\$&"))}"`;
}

/** The assets of one program. One file with the same options is one module, however often it is imported. */
export class Assets {
  private readonly imports = new Map<string, AssetImport & { id: string }>();
  private readonly sources = new Map<string, string>();
  readonly warnings: string[] = [];

  constructor(private readonly target: Target) {}

  get files(): string[] {
    return [...new Set(Array.from(this.imports.values(), ({ file }) => file))];
  }

  /** Notes an import, and returns its module's id: a path beside the file, at which there is nothing. */
  add(asset: AssetImport): string {
    const key = JSON.stringify([asset.file, asset.attributes.toSorted()]);
    if (!this.imports.has(key)) {
      const id = `${asset.file}.${this.imports.size + 1}.js`;
      this.imports.set(key, { ...asset, id });
      this.sources.set(id, UNCONVERTED);
    }
    return this.imports.get(key)!.id;
  }

  /** Undefined if the id is not an asset's. */
  sourceOf(id: string): string | undefined {
    return this.sources.get(id);
  }

  async convert(strings: string[]): Promise<void> {
    for (const asset of this.imports.values()) {
      const { file, place, id } = asset;
      const message = (reason: string): string => messageAt(place.file, place.line, `${displayPath(file)}: ${reason}`);
      const context: Context = {
        target: this.target,
        strings,
        bytes: (data) => bytesSource(data, this.target),
        refuse(reason) {
          throw new AssetError(message(reason), file);
        },
        warn: (reason) => void this.warnings.push(message(reason)),
      };
      const converter = await CONVERTERS[extname(file).toLowerCase()]();
      const options = optionsOf(asset, converter);
      this.sources.set(id, await converter.convert(readAsset(file, converter.mostBytes, context), options, context));
    }
  }
}
