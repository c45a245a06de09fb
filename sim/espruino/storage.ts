import { fromBytes } from "../../common/bytes";
import { flatten } from "./bytes";
import type { Processor } from "./processor";

/** The Storage module, for whole files. */
export function createStorage(processor: Processor, files: Map<string, string>): object {
  const { global } = processor;
  const toText = (data: unknown): string =>
    typeof data === "object" && !Array.isArray(data) && !ArrayBuffer.isView(data)
      ? JSON.stringify(data)
      : fromBytes(flatten(data, (message) => processor.fail(message)));
  const storage = {
    read: (name: string, offset = 0, length = 0) =>
      files.get(name)?.slice(offset, length > 0 ? offset + length : undefined),
    readJSON: (name: string) => (files.has(name) ? global.JSON.parse(files.get(name)!) : undefined),
    write(name: string, data: unknown, offset?: number): boolean {
      if (offset !== undefined) processor.unsupported("Storage.write with an offset");
      return Boolean(files.set(name, toText(data)));
    },
    writeJSON: (name: string, value: unknown) => Boolean(files.set(name, JSON.stringify(value))),
    erase: (name: string) => void files.delete(name),
    list: (filter?: RegExp) =>
      global.Array.prototype.concat([...files.keys()].filter((name) => filter?.test(name) ?? true)),
  };
  processor.markUnsupported(
    storage,
    "Storage.",
    "compact debug eraseAll getFree getStats hash open optimise readArrayBuffer",
  );
  return storage;
}
