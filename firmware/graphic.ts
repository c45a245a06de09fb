import {
  createCanvas,
  createGraphicBus,
  drivePins,
  fail,
  frameOf,
  readBus,
  setBacklight,
  wait,
  writePin,
} from "@platform";
import type { Bytes } from "./bus/bytes";
import { CHIP_WIDTH, PAGES, SET_PAGE, SET_Y } from "./bus/graphic";
import { BUSY, DATA_REGISTER, NO_ANSWER, STATUS_REGISTER } from "./bus/read";
import { check, checkCommonOptions, checkLevel, checkPins, checkRange } from "./check";
import type { GraphicDisplay, Options } from "./graphic/api";
import { useOwnFont } from "./graphic/text";
import { repeatRecovery, stopAll, takeOver } from "./timers";
import { uses } from "./uses";

export type { GraphicDisplay, Options } from "./graphic/api";

const DISPLAY_OFF = 0x3e;
const DISPLAY_ON = 0x3f;
const SET_START_LINE = 0xc0;
const STATUS_OFF = 0x20;
const STATUS_RESET = 0x10;

const ALL_CHIPS = 7;
const HEIGHT = PAGES * 8;
const SLOWEST_CLOCK_KHZ = 190;
/** Three clocks, times 1000: divided by kHz they give µs. */
const BYTE_CLOCKS = 3000;

/** Returns a Graphics object, with the display ready and blank. */
export function connect(options: Options): GraphicDisplay {
  checkCommonOptions(options);
  checkPins(options, ["rs", "e", "cs", "data", "rw", "rst", "backlight"], 4);
  const { cs, data, module } = options;
  check(data.length === 8, "data", "8 pins", data);
  check(cs.length > 0 && cs.length < 4, "cs", "1 to 3 pins", cs);
  const width = cs.length * CHIP_WIDTH;
  if (uses("module") && module !== undefined) check(module.width === width, "module", "one " + width + " wide", module);

  const gapUs = BYTE_CLOCKS / (options.clockKHz ?? SLOWEST_CLOCK_KHZ);
  const g = createCanvas(width, HEIGHT) as GraphicDisplay;
  const frame = frameOf(g);
  const bus = createGraphicBus(options, frame);
  let power = DISPLAY_ON;
  let startLine = SET_START_LINE;

  /** Sends an instruction or two to one controller, and reads. */
  const ask = (chip: number, codes: number[], register: number, count: number): number[] =>
    readBus({
      _wiring: options,
      _enable: options.e,
      _register: register,
      _count: count,
      _start: () => codes.forEach((code) => bus.send(code, 1 << chip)),
      _delayUs: gapUs,
      _gapUs: gapUs,
    });

  const takePins = (reset?: boolean): void => {
    // E goes first: while it floats, any change on the bus may be taken as a byte.
    drivePins([options.e, options.rs, options.rw].concat(cs, data), 0);
    drivePins([options.rst], reset === true ? 0 : 1);
    bus.open(gapUs);
    if (options.rst !== undefined) writePin(options.rst, 1);
    wait(gapUs);
  };

  const read = (x: number, page: number, count: number): number[] => {
    let bytes: number[] = [];
    while (bytes.length < count) {
      const y = x % CHIP_WIDTH;
      const length = Math.min(count - bytes.length, CHIP_WIDTH - y);
      // The first read after an address only loads the output register.
      bytes = bytes.concat(ask(x >>> 6, [SET_PAGE + page, SET_Y + y], DATA_REGISTER, length + 1).slice(1));
      x += length;
    }
    return bytes;
  };

  const restore = (sent: Bytes): void => {
    let isIntact = uses("verify") && options.verify === true && sent !== frame;
    for (let page = 0; uses("verify") && isIntact && page < PAGES; page++) {
      isIntact = read(0, page, width).every((byte, x) => byte === sent[page * width + x]);
    }
    if (!isIntact) bus.flush(sent, true);
    bus.send(startLine, ALL_CHIPS);
    bus.send(power, ALL_CHIPS);
  };

  g.flip = (all) => bus.flush(frame, all === true);
  g.recover = (reset) => {
    takePins(reset);
    restore(bus.sent());
  };
  if (uses("setDisplay")) {
    g.setDisplay = (on) => {
      check(typeof on === "boolean", "on", "true or false", on);
      bus.send((power = on ? DISPLAY_ON : DISPLAY_OFF), ALL_CHIPS);
    };
  }
  if (uses("setStartLine")) {
    g.setStartLine = (line) => {
      bus.send((startLine = SET_START_LINE + checkRange("line", line, 0, HEIGHT - 1)), ALL_CHIPS);
    };
  }
  if (uses("status")) {
    g.status = (controller) => {
      const status = ask(checkRange("controller", controller ?? 0, 0, cs.length - 1), [SET_Y], STATUS_REGISTER, 1)[0];
      return { busy: status >= BUSY, on: (status & STATUS_OFF) === 0, reset: (status & STATUS_RESET) !== 0 };
    };
  }
  if (uses("read")) {
    g.read = (x, page, count) => {
      x = checkRange("x", x, 0, width - 1);
      return read(x, checkRange("page", page, 0, PAGES - 1), checkRange("count", count ?? 1, 1, width - x));
    };
  }

  const stoppers = uses("recoverEvery") ? takeOver(String(options.e) + String(cs[0])) : [];
  takePins(true);
  if (uses("rw") && options.rw !== undefined) {
    cs.forEach((_, chip) => {
      if (ask(chip, [DISPLAY_OFF], STATUS_REGISTER, 1)[0] !== STATUS_OFF) fail(NO_ANSWER);
    });
  }
  restore(frame);
  useOwnFont(g);

  if (uses("backlight")) {
    g.backlight = (level) => {
      check(options.backlight !== undefined, "backlight", "a pin", undefined);
      setBacklight(options.backlight!, checkLevel(level));
    };
    if (options.backlight !== undefined) g.backlight(true);
  }
  if (uses("recoverEvery") && options.recoverEvery !== undefined) {
    repeatRecovery(stoppers, options.recoverEvery, () => restore(bus.sent()));
  }
  if (uses("close")) g.close = () => stopAll(stoppers);
  return g;
}
