import { fromBytes, toBytes } from "../../common/bytes";
import { fileSpan, NAME_BYTES } from "../../common/storage-layout";
import { isObject, toInteger } from "./arguments";
import { numbersIn } from "./bytes";
import { strictJson } from "./json";
import type { Processor } from "./processor";
import { installStorageFile, OPENED_MARK } from "./storage-file";
import { valueText } from "./value-text";

/** A Nucleo's. */
const CAPACITY = 128 * 1024;
const ERASED = "\xFF";

export interface Flash {
  /** Strings of bytes, which outlive a reset. */
  files: Map<string, string>;
  /** Files that are here only for the prompt's `require`. A board that ran this program would not have them. */
  unlisted: string[];
}

const keyOf = (name: unknown): string => String(name).slice(0, NAME_BYTES);

/** The Storage module. */
export function createStorage(processor: Processor, { files, unlisted }: Flash): object {
  const { global } = processor;
  /** What erased files still take up. */
  let trash = 0;
  const names = (): string[] => [...files.keys()].filter((name) => !unlisted.includes(name));
  const unused = (): number => names().reduce((room, name) => room - fileSpan(files.get(name)!.length), CAPACITY);

  function erase(name: unknown): void {
    const old = files.get(keyOf(name));
    if (old !== undefined) trash += fileSpan(old.length);
    files.delete(keyOf(name));
  }

  function create(name: string, size: number): void {
    erase(name);
    if (fileSpan(size) > unused() - trash) trash = 0;
    if (fileSpan(size) <= unused()) files.set(name, ERASED.repeat(size));
  }

  /** A file is made at its full size. Each of its bytes can then be written once. */
  function write(name: string, text: string, offset = 0, size = 0): boolean {
    if (offset < 0 || size < 0) return false;
    size ||= text.length || processor.fail("Can't create zero length file");
    if (offset === 0 && size === text.length && files.get(name) === text) return true;
    if (offset === 0) create(name, size);
    const [old, end] = [files.get(name) ?? processor.fail("Unable to find or create file"), offset + text.length];
    if (end > old.length) processor.fail("Too much data for file size");
    if (old.slice(offset, end) !== ERASED.repeat(text.length))
      processor.fail("File already written with different data");
    files.set(name, old.slice(0, offset) + text + old.slice(end));
    return true;
  }

  const storage = Object.assign(new global.Object(), {
    read(name: unknown, offset: unknown, length: unknown): string | undefined {
      const start = Math.max(toInteger(offset), 0);
      return files.get(keyOf(name))?.slice(start, toInteger(length) > 0 ? start + toInteger(length) : undefined);
    },
    readJSON(name: unknown, isForgiving: unknown): unknown {
      const text = files.get(keyOf(name));
      try {
        return text === undefined ? text : global.JSON.parse(strictJson(text, true));
      } catch (error) {
        if (!isForgiving) throw error;
      }
    },
    readArrayBuffer(name: unknown): ArrayBuffer | undefined {
      const text = files.get(keyOf(name));
      return text === undefined ? text : new global.Uint8Array(toBytes(text)).buffer;
    },
    write(name: unknown, data: unknown, offset: unknown, size: unknown): boolean {
      if (data === undefined) processor.fail("Can't get pointer to data to write");
      if (isObject(data)) return write(keyOf(name), valueText(data, { isJson: true }));
      return write(keyOf(name), fromBytes(numbersIn(processor, data)), toInteger(offset), toInteger(size));
    },
    writeJSON: (name: unknown, value: unknown) =>
      write(keyOf(name), valueText(value, { isJson: true, hasBareKeys: true })),
    list(pattern?: RegExp | string, filter?: { sf?: unknown }): string[] {
      const wantsOpened = filter?.sf;
      const found = names()
        .filter((name) => wantsOpened === undefined || name.endsWith(OPENED_MARK) === Boolean(wantsOpened))
        .map((name) => (wantsOpened ? name.slice(0, -1) : name))
        .filter((name) => (typeof pattern === "string" ? name.includes(pattern) : !pattern || name.match(pattern)));
      return global.Array.prototype.concat(found);
    },
    erase,
    eraseAll(): void {
      names().forEach(erase);
      trash = 0;
    },
    compact: () => void (trash = 0),
    getFree: () => Math.max(unused() - trash, 0),
    open: installStorageFile(processor, files),
  });
  processor.markUnsupported(storage, "Storage.", "debug getStats hash optimise");
  return storage;
}
