// Learns what is wired to the board by watching the program's calls to the library.
import type { RomName } from "../catalogue/part";
import type { Attachment, Pins } from "./circuit";
import { ROMS } from "./rom";
import { SPECS } from "./specs";

/** What a program passes is not to be trusted, so anything odd leaves the error to the library. */
export type Loose = any; // eslint-disable-line @typescript-eslint/no-explicit-any

export interface Discoverer {
  /** The name of a pin, or undefined for what is no pin. */
  nameOf(pin: unknown): string | undefined;
  /** What the built nematic/modules exports. */
  readModules(): Record<string, unknown>;
  found(attachment: Attachment): void;
}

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
  const isKnown = SPECS.some(({ name }) => name === module?.name);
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
