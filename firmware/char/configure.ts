import { JAPANESE_CODES } from "@packed";
import { createCharacterBus, unpack } from "@platform";
import { CHIP_MEMORY, SECOND_CHIP, type CharacterWiring } from "../bus/character";
import { createStreamBus } from "../bus/stream";
import { check, checkCommonOptions, checkPins, checkRange } from "../check";
import type { CharacterModule } from "../modules";
import type { PinLike } from "../pin";
import { uses } from "../uses";
import type { Options } from "./api";
import { FREE_SLOT, SLOT_COUNT } from "./cells";
import {
  DDRAM_SIZE,
  SHOWING,
  EIGHT_BITS,
  FONT_5X10,
  FUNCTION_SET,
  NORMAL_ENTRY,
  SECOND_LINE,
  SET_DDRAM_ADDRESS,
  SLOWEST_CLOCK_KHZ,
  TWO_LINES,
} from "./instructions";
import type { State } from "./state";

/** Tells a ROM's table from its name. */
const SHORTEST_ROM = 99;

/** Checks the options and fills in a display's state. It moves no pin. */
export function configure(lcd: State, options: Options): void {
  checkCommonOptions(options);
  const data = options.data ?? [];
  const enables = ([] as PinLike[]).concat(options.e ?? []);
  const bus = uses("bus") ? options.bus : undefined;
  checkPins(options, ["rs", "e", "data", "rw", "backlight"], bus === undefined ? 3 : 0, "e data");
  if (bus === undefined) check(data.length === 4 || data.length === 8, "data", "4 or 8 pins", data);
  else {
    check(bus.open !== undefined, "bus", "a backpack from nematic/i2c", bus);
    check(
      (options.rw ?? options.e ?? options.rs ?? options.data) === undefined,
      "bus",
      "no pins beside it",
      options.rw ?? options.e,
    );
  }

  const module = options.module ?? ({ cols: 16, rows: 2 } as CharacterModule);
  check(module.cols !== undefined, "module", "a character module", module);
  const rows = options.rows ?? module.rows;
  const isDual = enables.length > 1;
  check([1, 2, 4].includes(rows), "rows", "1, 2 or 4", rows);
  const cols = checkRange("cols", options.cols ?? module.cols, 1, rows > 1 ? DDRAM_SIZE / 2 : DDRAM_SIZE);
  const needsTwo = rows * cols > DDRAM_SIZE;
  if (bus === undefined) check(enables.length === (needsTwo ? 2 : 1), "e", "one pin for each 80 characters", enables);
  else check(!needsTwo, "bus", "80 characters at most", rows * cols);
  const isTall = uses("font") && options.font === "5x10";
  const isSplit = rows === 1 && (options.split ?? (cols === 16 && !isTall));
  const isOneLine = rows === 1 && !isSplit;
  if (uses("font")) {
    check(isTall ? isOneLine : (options.font ?? "5x8") === "5x8", "font", "5x8, or 5x10 on one line", options.font);
  }
  let rom = options.rom ?? module.rom ?? "";
  if (rom === "") rom = unpack(JAPANESE_CODES);
  check(typeof rom === "string" && rom.length > SHORTEST_ROM, "rom", "a ROM from nematic/modules", rom);

  // Espruino looks names up in the order that they were set, so the busiest come first.
  lcd._bus =
    bus === undefined
      ? createCharacterBus(options as CharacterWiring, enables)
      : createStreamBus(CHIP_MEMORY, bus.open);
  lcd._cursor = lcd._shown = lcd._directTo = undefined!;
  if (uses("rw") || uses("backlight") || uses("status") || uses("read") || uses("readChar")) lcd._options = options;
  lcd.cols = cols;
  lcd.rows = rows;
  lcd._width = isOneLine ? DDRAM_SIZE : DDRAM_SIZE / 2;
  lcd._splitAt = isSplit ? cols >>> 1 : 2 * DDRAM_SIZE;
  // The lower rows continue the upper ones' lines, or belong to the second controller.
  const lower = isDual ? SECOND_CHIP : cols;
  lcd._origins = [0, SECOND_LINE, lower, lower + SECOND_LINE].slice(0, rows).map((cell) => SET_DDRAM_ADDRESS + cell);
  lcd._rom = rom;
  lcd._chips = isDual ? [0, SECOND_CHIP] : [0];
  lcd._clockKHz = options.clockKHz ?? SLOWEST_CLOCK_KHZ;
  lcd._functionSet =
    FUNCTION_SET + (data.length > 4 ? EIGHT_BITS : 0) + (isOneLine ? (isTall ? FONT_5X10 : 0) : TWO_LINES);
  if (uses("setMode")) lcd._control = SHOWING;
  if (uses("setMode")) lcd._entry = NORMAL_ENTRY;
  lcd._slotStride = isTall ? 2 : 1;
  lcd._slots = [];
  while (lcd._slots.length < (isTall ? SLOT_COUNT / 2 : SLOT_COUNT)) lcd._slots.push(FREE_SLOT);
}
