// Learns what is wired to the board by watching the program's calls to the library.
import { ADAPTERS } from "../catalogue/adapters";
import type { RomName } from "../catalogue/part";
import type { LineName } from "../common/line-names";
import type { Attachment } from "./circuit";
import { ROMS } from "./rom";
import { SPECS } from "./specs";

/** What a program passes is not to be trusted, so anything odd leaves the error to the library. */
export type Loose = any; // eslint-disable-line @typescript-eslint/no-explicit-any

export interface Discoverer {
  /** The name of a pin, or undefined for what is no pin. */
  nameOf(pin: unknown): string | undefined;
  /** The name of an I2C bus. */
  nameOfI2c(i2c: unknown): string | undefined;
  /** What the built nematic/modules exports. */
  readModules(): Record<string, unknown>;
  found(attachment: Attachment): void;
}

const list = (value: unknown): unknown[] => (Array.isArray(value) ? Array.from(value) : [value]);

/** Each of the display's lines, with what `nameOf` makes of the pin that the options give it. */
function pinsOf<Name>(options: Loose, nameOf: (pin: unknown) => Name | undefined): Partial<Record<LineName, Name>> {
  const data = list(options.data);
  const [e, e2] = list(options.e);
  const [backlight] = list(options.backlight);
  const { rs, rw, rst } = options;
  const lines = [
    ...Object.entries({ rs, rw, e, e2, rst, backlight }),
    ...data.map((pin, index) => [`d${index + 8 - data.length}`, pin]),
    ...list(options.cs).map((pin, index) => [`cs${index + 1}`, pin]),
  ];
  return Object.fromEntries(lines.map(([line, pin]) => [line, nameOf(pin)]).filter(([, pin]) => pin !== undefined));
}

function romOf(table: unknown, discoverer: Pick<Discoverer, "readModules">): RomName | undefined {
  if (table === undefined) return undefined;
  const exports = discoverer.readModules();
  return (Object.keys(ROMS) as RomName[]).find((name) => exports[`ROM_${name.toUpperCase()}`] === table);
}

/** Nothing for a bus of the program's own. */
function adapterOf(bus: Loose, { nameOf, nameOfI2c }: Omit<Discoverer, "found">): Attachment {
  const usual = Object.values(ADAPTERS).find(({ chip }) => chip === bus.chip);
  if (!usual) return {};
  const { pins, inputs } = bus;
  const adapter = pins
    ? { chip: usual.chip, outputs: pinsOf(pins, (pin) => pin as number), backlightActiveLow: pins.backlightActiveLow }
    : usual;
  if (!inputs) return { adapter, i2cAddress: bus.address, i2cBus: nameOfI2c(bus.i2c) };
  return {
    adapter,
    shiftPins: { data: nameOf(inputs.data)!, clock: nameOf(inputs.clock)!, latch: nameOf(inputs.latch)! },
  };
}

/** The display that the options of a `connect` or `diagnose` call describe. */
export function fromOptions(options: Loose, discoverer: Omit<Discoverer, "found">): Attachment {
  const { module, bus, csActiveLow, csCodes, resetMs, backlightActiveLow } = options;
  const isKnown = SPECS.some(({ name }) => name === module?.name);
  return {
    module: isKnown ? module.name : undefined,
    cols: options.cols ?? module?.cols,
    rows: options.rows ?? module?.rows,
    split: options.split ?? (options.font === "5x10" ? false : undefined),
    rom: romOf(options.rom ?? module?.rom, discoverer),
    csActiveLow,
    csCodes: csCodes === undefined ? undefined : (list(csCodes) as number[]),
    resetMs,
    backlightActiveLow,
    pins: pinsOf(options, discoverer.nameOf),
    ...(bus && adapterOf(bus, discoverer)),
  };
}
