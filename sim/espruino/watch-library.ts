// Wraps the library's functions that connect a display, to learn its wiring from their arguments.
import type { Attachment } from "../circuit";
import { fromOptions, type Discoverer, type Loose } from "../discovery";
import { rememberDisplay } from "./answer";
import type { ModuleWatcher } from "./modules";

const BACKPACK_ADDRESS = 0x27;

type Readers = Record<string, Record<string, (...values: Loose[]) => Attachment>>;

/** What the built nematic/modules exports. */
export function exportsOfModules(library: Record<string, string>): Record<string, unknown> {
  const exports = {};
  new Function("exports", library["nematic/modules"])(exports);
  return exports;
}

/** By module and function, what finds the display in a call's arguments. */
export function connectReaders(discoverer: Omit<Discoverer, "found">): Readers {
  const withOptions = (options: Loose): Attachment => fromOptions(options ?? {}, discoverer);
  const stock = {
    connect: (rs: unknown, e: unknown, ...data: unknown[]) => withOptions({ rs, e, data }),
    connectI2C: (i2c: unknown, address: number) => ({
      i2cAddress: address || BACKPACK_ADDRESS,
      i2cBus: discoverer.nameOfI2c(i2c),
    }),
  };
  return {
    "nematic/char": { connect: withOptions },
    "nematic/graphic": { connect: withOptions },
    "nematic/selftest": { diagnose: withOptions },
    "nematic/HD44780": stock,
    HD44780: stock,
  };
}

export function watchLibrary(discoverer: Discoverer): ModuleWatcher {
  const readers = connectReaders(discoverer);
  return (name, exports) => {
    for (const [key, read] of Object.entries(readers[name] ?? {})) {
      const original = exports[key] as (...values: unknown[]) => unknown;
      exports[key] = (...values: unknown[]) => {
        const attachment = read(...values);
        discoverer.found(attachment);
        const result = original(...values);
        if (key !== "diagnose") rememberDisplay(result as object, attachment);
        return result;
      };
    }
  };
}
