import { JAPANESE_CODES } from "@packed";
import {
  createBytes,
  createCharacterBus,
  createPortBus,
  describe,
  drivePins,
  fromBase64,
  now,
  wait,
  unloadParts,
} from "@platform";
import { adapterPort } from "../adapter-port";
import { startLight } from "../backlight";
import { check, checkRange } from "../check";
import { checkCommonOptions, checkPins } from "../check-options";
import type { CharacterModule } from "../modules";
import type { PinLike } from "../pin";
import { checkPresence } from "../reading";
import { repeatRecovery, takeOver } from "../timers";
import type { CharacterDisplay, Options } from "./api";
import { Display } from "./display";
import {
  CGRAM_SIZE,
  DDRAM_SIZE,
  EIGHT_BITS,
  FONT_5X10,
  FUNCTION_SET,
  POWER_ON_US,
  SECOND_LINE,
  SHOWING,
  SLOWEST_CLOCK_KHZ,
  TWO_LINES,
} from "./instructions";
import { recover, synchronise } from "./recover";
import { broadcast } from "./send";
import { FREE_SLOT, SLOT_COUNT } from "./slots";

/** Tells a ROM's table from its name. */
const SHORTEST_ROM = 99;

function checkWiring(options: Options): void {
  const { bus, data } = options;
  checkPins(options, ["rs", "e", "data", "rw", "backlight"], bus === undefined ? 3 : 0, ["e", "data"]);
  if (bus === undefined) return check(data!.length === 4 || data!.length === 8, "data", "4 or 8 pins", data);
  check(bus.send !== undefined, "bus", "an adapter, such as a backpack from nematic/i2c", bus);
  const hasPins = (options.rw ?? options.e ?? options.rs ?? data) !== undefined;
  check(!hasPins, "bus", "no pins beside it", options.rw ?? options.e);
}

/** Checks what the options say of the glass and the controller, and notes it. */
function setShape(lcd: Display, options: Options): void {
  const { bus } = options;
  const module = options.module ?? ({ cols: 16, rows: 2 } as CharacterModule);
  check(module.cols !== undefined, "module", "a character module", module);
  const rows = (lcd.rows = options.rows ?? module.rows);
  check([1, 2, 4].includes(rows), "rows", "1, 2 or 4", rows);
  const cols = (lcd.cols = checkRange("cols", options.cols ?? module.cols, 1, rows > 1 ? DDRAM_SIZE / 2 : DDRAM_SIZE));
  const isTall = options.font === "5x10";
  const isSplit = rows === 1 && (options.split ?? (cols === 16 && !isTall));
  const isOneLine = rows === 1 && !isSplit;
  check(isTall ? isOneLine : (options.font ?? "5x8") === "5x8", "font", "5x8, or 5x10 on one line", options.font);
  let rom = options.rom ?? module.rom ?? (bus === undefined ? undefined : bus.rom) ?? "";
  if (rom === "") rom = fromBase64(JAPANESE_CODES);
  check(typeof rom === "string" && rom.length > SHORTEST_ROM, "rom", "a ROM from nematic/modules", rom);

  lcd._lineLength = isOneLine ? DDRAM_SIZE : DDRAM_SIZE / 2;
  lcd._splitAt = isSplit ? cols >>> 1 : 2 * DDRAM_SIZE;
  const lines = isOneLine ? (isTall ? FONT_5X10 : 0) : TWO_LINES;
  const isWide = bus === undefined ? options.data!.length > 4 : bus.strobe === undefined;
  lcd._functionSet = FUNCTION_SET + (isWide ? EIGHT_BITS : 0) + lines;
  lcd._rom = rom;
  lcd._slotStride = isTall ? 2 : 1;
  lcd._slots = [];
  while (lcd._slots.length < SLOT_COUNT / lcd._slotStride) lcd._slots.push(FREE_SLOT);
}

/** It moves no pin. */
function createDisplay(options: Options, enables: PinLike[]): Display {
  const lcd = new Display();
  // Espruino looks names up in the order that they were set, so the busiest come first.
  lcd._straightTo = -1;
  lcd._rows = [];
  setShape(lcd, options);
  const cells = lcd.rows * lcd.cols;
  if (options.bus !== undefined) check(cells <= DDRAM_SIZE, "bus", "80 characters at most", cells);
  else check(enables.length === (cells > DDRAM_SIZE ? 2 : 1), "e", "one pin for each 80 characters", enables);
  return lcd;
}

function addBuses(lcd: Display, options: Options, enables: PinLike[]): void {
  const { bus, rs, data, portable } = options;
  const buses = (lcd._buses =
    bus === undefined
      ? enables.map((e) => createCharacterBus({ rs: rs!, e, data: data!, portable }))
      : [createPortBus(adapterPort(bus))]);
  // The lower two rows belong to the second controller, or else continue the upper ones' lines.
  for (let row = 0; row < lcd.rows; row++) {
    lcd._rows.push({
      _number: row,
      _bus: buses[row < 2 ? 0 : buses.length - 1],
      _address: (row % 2) * SECOND_LINE + (row < 2 || buses.length > 1 ? 0 : lcd.cols),
    });
  }
  lcd._options = options;
  lcd._clockKHz = options.clockKHz ?? SLOWEST_CLOCK_KHZ;
  lcd._displayControl = SHOWING;
  lcd._cgram = createBytes(CGRAM_SIZE);
}

/** Returns with the display ready and blank. */
export function connect(options: Options): CharacterDisplay {
  const since = now();
  checkCommonOptions(options, "bus cols rows rom split font");
  checkWiring(options);
  const enables = ([] as PinLike[]).concat(options.e ?? []);
  const lcd = createDisplay(options, enables);
  lcd._name = describe(options.bus === undefined ? options.e : (options.bus.name ?? since));
  startLight(options);
  lcd.stoppers = takeOver(lcd._name);
  // E goes first: while it floats, any change on the bus may be taken as a byte.
  // R/W goes last: Espruino's concat stops at an undefined argument.
  drivePins(([] as unknown[]).concat(options.e, options.data, options.rs, options.rw), 0);
  if (options.rw !== undefined) {
    wait(POWER_ON_US, since);
    checkPresence(options, enables[0]);
  }
  addBuses(lcd, options, enables);
  synchronise(lcd, false, since);
  lcd.clear();
  broadcast(lcd, SHOWING);
  if (options.recoverEvery !== undefined) repeatRecovery(lcd.stoppers, options.recoverEvery, () => recover(lcd));
  unloadParts();
  return lcd;
}
