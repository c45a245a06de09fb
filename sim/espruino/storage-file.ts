import { toInteger } from "./arguments";
import type { Processor } from "./processor";
import { valueText } from "./value-text";

/** A board keeps such a file in numbered pieces. Here the first one grows. */
export const OPENED_MARK = "\x01";

/** Installs the class of files that are written a little at a time, and returns Storage.open. */
export function installStorageFile(processor: Processor, files: Map<string, string>): unknown {
  class StorageFile {
    readonly #key: string;
    #mode: unknown;
    #offset = 0;

    constructor(name: unknown, mode: unknown) {
      if (mode !== "r" && mode !== "w" && mode !== "a") processor.fail(`Invalid mode ${valueText(mode, {})}`);
      [this.#key, this.#mode] = [String(name) + OPENED_MARK, mode];
      if (mode === "w") files.delete(this.#key);
    }

    read(count: unknown): string | undefined {
      if (this.#mode !== "r") processor.fail("Can't read in this mode");
      const text = this.#text.slice(this.#offset, this.#offset + Math.max(toInteger(count), 0));
      this.#offset += text.length;
      return text || undefined;
    }

    readLine(): string | undefined {
      return this.read((this.#text.indexOf("\n", this.#offset) + 1 || this.#text.length) - this.#offset);
    }

    getLength(): number {
      return this.#text.length;
    }

    write(data: unknown): void {
      if (this.#mode !== "w" && this.#mode !== "a") processor.fail("Can't write in this mode");
      if (data !== "") files.set(this.#key, this.#text + String(data));
    }

    erase(): void {
      files.delete(this.#key);
      this.#mode = undefined;
    }

    get #text(): string {
      return files.get(this.#key) ?? "";
    }
  }
  Object.assign(processor.global, { StorageFile });
  processor.markUnsupported(StorageFile.prototype, "StorageFile.", "pipe");
  return (name: unknown, mode: unknown) => new StorageFile(name, mode);
}
