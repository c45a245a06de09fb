import { createCanvas, createGraphicBus, drivePins, frameOf, writePin } from "@platform";
import { CHIP_WIDTH, LAST_FRAME, PAGES } from "./bus/graphic";
import { checkPresence } from "./bus/read";
import { check, checkCommonOptions, checkPins } from "./check";
import type { GraphicDisplay, Options } from "./graphic/api";
import { checkAnswer, openBus, restore, type State } from "./graphic/controller";
import { addMethods } from "./graphic/methods";
import { useOwnFont } from "./graphic/text";
import { repeatRecovery, stopAll, takeOver } from "./timers";
import { uses } from "./uses";

export type { GraphicDisplay, Options } from "./graphic/api";

const SLOWEST_CLOCK_KHZ = 190;
/** Three clocks, times 1000: divided by kHz they give µs. */
const BYTE_CLOCKS = 3000;

/** Returns a Graphics object, with the display ready and blank. */
export function connect(options: Options): GraphicDisplay {
  checkCommonOptions(options);
  checkPins(options, ["rs", "e", "cs", "data", "rw", "rst", "backlight"], 4, "cs data");
  const { cs, data } = options;
  check(data.length === 8, "data", "8 pins", data);
  check(cs.length > 0 && cs.length < 4, "cs", "1 to 3 pins", cs);
  const width = cs.length * CHIP_WIDTH;
  if (uses("module") && options.module !== undefined) {
    check(options.module.width === width, "module", `one ${width} wide`, options.module.name);
  }

  // E goes first: while it floats, any change on the bus may be taken as a byte.
  // Espruino's concat stops at an undefined argument. Without R/W, RST then waits for `openBus`.
  drivePins([options.e, options.rs].concat(cs, data, options.rw!, options.rst!), 0);
  if (uses("rw") && options.rw !== undefined) {
    cs.forEach((pin, chip) => writePin(pin, (chip === 0) !== (options.csActiveLow === true) ? 1 : 0));
    checkPresence(options, options.e);
  }

  const g = createCanvas(width, PAGES * 8) as State;
  g._bus = createGraphicBus(options, (g._frame = frameOf(g)));
  g._gapUs = BYTE_CLOCKS / (uses("clockKHz") ? (options.clockKHz ?? SLOWEST_CLOCK_KHZ) : SLOWEST_CLOCK_KHZ);
  g._rst = options.rst;
  if (uses("rw") || uses("backlight") || uses("status") || uses("read")) g._options = options;
  addMethods(g);
  useOwnFont(g);
  if (uses("recoverEvery") || uses("stoppers")) g.stoppers = takeOver(String(options.e) + String(cs[0]));

  openBus(g, true);
  if (uses("rw") && options.rw !== undefined) cs.forEach((_, chip) => checkAnswer(g, chip));
  restore(g, g._frame);

  if (uses("backlight") && options.backlight !== undefined) g.backlight(true);
  if (uses("recoverEvery") && options.recoverEvery !== undefined) {
    repeatRecovery(g.stoppers, options.recoverEvery, () => restore(g, LAST_FRAME));
  }
  if (uses("close")) g.close = () => stopAll(g.stoppers ?? []);
  return g;
}
