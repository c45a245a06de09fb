// Learns what is wired to the board by watching the program's calls to the library.
import { MODULES } from "./catalog";
import type { Attachment, Pins } from "./circuit";
import type { ModuleWatcher } from "./espruino/modules";
import { ROMS, type RomName } from "./rom";

/** What a program passes is not to be trusted, so anything odd leaves the error to the library. */
type Loose = any; // eslint-disable-line @typescript-eslint/no-explicit-any

export interface Discoverer {
  /** The name of a pin, or undefined for what is no pin. */
  nameOf(pin: unknown): string | undefined;
  /** What the built nematic/modules exports. */
  readModules(): Record<string, unknown>;
  found(attachment: Attachment): void;
}

const BACKPACK_ADDRESS = 0x27;

function pinsOf(options: Loose, { nameOf }: Pick<Discoverer, "nameOf">): Pins {
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? Array.from(value) : [value]);
  const data = list(options.data);
  const [e, e2] = list(options.e);
  const { rs, rw, rst, backlight } = options;
  const lines = [
    ...Object.entries({ rs, rw, e, e2, rst, backlight }),
    ...data.map((pin, index) => [`d${index + 8 - data.length}`, pin]),
    ...list(options.cs).map((pin, index) => [`cs${index + 1}`, pin]),
  ];
  return Object.fromEntries(lines.map(([line, pin]) => [line, nameOf(pin)]).filter(([, pin]) => pin !== undefined));
}

/** The display that the options of a `connect` or `diagnose` call describe. */
function romOf(table: unknown, discoverer: Pick<Discoverer, "readModules">): RomName | undefined {
  if (table === undefined) return undefined;
  const exports = discoverer.readModules();
  return (Object.keys(ROMS) as RomName[]).find((name) => exports[`ROM_${name.toUpperCase()}`] === table);
}

export function fromOptions(options: Loose, discoverer: Omit<Discoverer, "found">): Attachment {
  const { module, bus, csActiveLow } = options;
  const isKnown = MODULES.some(({ name }) => name === module?.name);
  return {
    module: isKnown ? module.name : undefined,
    cols: options.cols ?? module?.cols,
    rows: options.rows ?? module?.rows,
    split: options.split ?? (options.font === "5x10" ? false : undefined),
    rom: romOf(options.rom ?? module?.rom, discoverer),
    csActiveLow,
    ...(bus ? { i2cAddress: bus.address } : { pins: pinsOf(options, discoverer) }),
  };
}

export function watchLibrary(discoverer: Discoverer): ModuleWatcher {
  const withOptions = (options: Loose): Attachment => fromOptions(options ?? {}, discoverer);
  const stock = {
    connect: (rs: unknown, e: unknown, ...data: unknown[]) => withOptions({ rs, e, data }),
    connectI2C: (_: unknown, address: number) => ({ i2cAddress: address || BACKPACK_ADDRESS }),
  };
  const readers: Record<string, Record<string, (...values: Loose[]) => Attachment>> = {
    "nematic/char": { connect: withOptions },
    "nematic/graphic": { connect: withOptions },
    "nematic/selftest": { diagnose: withOptions },
    "nematic/HD44780": stock,
    HD44780: stock,
  };
  return (name, exports) => {
    for (const [key, read] of Object.entries(readers[name] ?? {})) {
      const original = exports[key] as (...values: unknown[]) => unknown;
      exports[key] = (...values: unknown[]) => (discoverer.found(read(...values)), original(...values));
    }
  };
}
