import { ASCII_COLUMNS } from "@packed";
import {
  createAlphabet,
  createCanvas,
  createGraphicBus,
  drivePins,
  frameOf,
  fromBase64,
  isList,
  writePins,
  unloadParts,
} from "@platform";
import { startLight } from "../backlight";
import { CHIP_WIDTH, PAGES, selectCodes } from "../bus/graphic";
import { STATUS_REGISTER } from "../bus/read";
import { check, checkRange } from "../check";
import { checkCommonOptions, checkPins } from "../check-options";
import { checkAnswer, checkPresence } from "../reading";
import { repeatRecovery, takeOver } from "../timers";
import type { GraphicDisplay, Options } from "./api";
import { BYTE_CLOCKS, DISPLAY_OFF, DISPLAY_ON, SET_START_LINE, SLOWEST_CLOCK_KHZ, STATUS_OFF } from "./instructions";
import type { Lettered } from "./lettered";
import { backlight, close, flip, read, recover, setDisplay, setStartLine, status } from "./methods";
import { ask } from "./read";
import { openBus, restore, sendModes } from "./recover";
import type { State } from "./state";
import { clear, drawString, reset, setFontCustom, setFontNematic, stringMetrics, stringWidth } from "./text";

const LONGEST_RESET_MS = 1000;

/** Returns a Graphics object, with the display ready and blank. */
export function connect(options: Options): GraphicDisplay {
  checkCommonOptions(options, "cs csActiveLow csCodes rst resetMs");
  checkPins(options, ["rs", "e", "cs", "data", "rw", "rst", "backlight"], 4, ["cs", "data"]);
  const { cs, data, module } = options;
  check(data.length === 8, "data", "8 pins", data);
  check(cs.length > 0 && cs.length < 4, "cs", "1 to 3 pins", cs);
  const codes = selectCodes(options);
  check(isList(codes) && codes.length > 0 && codes.length < 4, "csCodes", "1 to 3 numbers", codes);
  for (const code of codes) checkRange("csCodes", code, 0, (1 << cs.length) - 1);
  checkRange("resetMs", options.resetMs ?? 0, 0, LONGEST_RESET_MS);
  const width = codes.length * CHIP_WIDTH;
  if (module !== undefined) check(module.width === width, "module", `one ${width} wide`, module.name);

  startLight(options);
  // E goes first: while it floats, any change on the bus may be taken as a byte.
  // Espruino's concat stops at an undefined argument. Without R/W, RST then waits for `openBus`.
  drivePins([options.e, options.rs].concat(cs, data, options.rw!, options.rst!), 0);
  if (options.rw !== undefined) {
    writePins(cs, codes[0]);
    checkPresence(options, options.e);
  }

  const g = createCanvas(width, PAGES * 8) as State & Lettered;
  g._bus = createGraphicBus(options, (g._frame = frameOf(g)));
  // Inlined, its closures would keep all of this part in RAM.
  g._alphabet = /* @__NOINLINE__ */ createAlphabet();
  g._bitmap = fromBase64(ASCII_COLUMNS);
  g._drawString = g.drawString;
  g._stringWidth = g.stringWidth;
  g._stringMetrics = g.stringMetrics;
  g._setFontCustom = g.setFontCustom;
  g._reset = g.reset;
  g._clear = g.clear;
  Object.assign(g, {
    flip,
    recover,
    setDisplay,
    setStartLine,
    backlight,
    status,
    read,
    close,
    drawString,
    stringWidth,
    stringMetrics,
    setFontCustom,
    setFontNematic,
    reset,
    clear,
  });
  g.reset();
  g._gapUs = BYTE_CLOCKS / (options.clockKHz ?? SLOWEST_CLOCK_KHZ);
  g._power = DISPLAY_ON;
  g._startLine = SET_START_LINE;
  g._options = options;
  g._name = "" + (options.e as number) + (cs[0] as number);
  g.stoppers = takeOver(g._name);

  openBus(g, true);
  if (options.rw !== undefined) {
    // An undriven bus cannot echo this status, since it differs from the instruction before it.
    codes.forEach((_, chip) => checkAnswer(ask(g, chip, [DISPLAY_OFF], STATUS_REGISTER, 1)[0] === STATUS_OFF));
  }
  g.flip(true);
  sendModes(g);
  if (options.recoverEvery !== undefined) repeatRecovery(g.stoppers, options.recoverEvery, () => restore(g));
  unloadParts();
  return g;
}
