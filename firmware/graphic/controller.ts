import { drivePins, fail, readBus, wait, writePin } from "@platform";
import type { Bytes } from "../bus/bytes";
import { ALL_CHIPS, CHIP_WIDTH, EVERYTHING, LAST_FRAME, PAGES, SET_PAGE, SET_Y, type GraphicBus } from "../bus/graphic";
import { DATA_REGISTER, NO_ANSWER, STATUS_REGISTER } from "../bus/read";
import type { PinLike } from "../pin";
import type { Stoppers } from "../timers";
import { uses } from "../uses";
import type { GraphicDisplay, Options } from "./api";

export const DISPLAY_OFF = 0x3e;
export const DISPLAY_ON = 0x3f;
export const SET_START_LINE = 0xc0;
export const STATUS_OFF = 0x20;
export const STATUS_RESET = 0x10;

/** What the driver remembers of a display. The build shortens each name that starts with an underscore. */
export interface State extends GraphicDisplay {
  _bus: GraphicBus;
  _frame: Bytes;
  _gapUs: number;
  _rst: PinLike | undefined;
  /** The last instruction of each of these two kinds. */
  _power: number;
  _startLine: number;
  /** Kept only by a program that reads or has a backlight. */
  _options: Options;
  /** What `close` must stop. nematic/selftest adds to it. */
  stoppers: Stoppers;
}

/** Sends an instruction or two to one controller, and reads. */
export function ask(g: State, chip: number, codes: number[], register: number, count: number): number[] {
  return readBus({
    wiring: g._options,
    enable: g._options.e,
    register,
    count,
    start: () => codes.forEach((code) => g._bus.send(code, 1 << chip)),
    delayUs: g._gapUs,
    gapUs: g._gapUs,
  });
}

export function readColumns(g: State, x: number, page: number, count: number): number[] {
  let bytes: number[] = [];
  while (bytes.length < count) {
    const y = x % CHIP_WIDTH;
    const length = Math.min(count - bytes.length, CHIP_WIDTH - y);
    // The first read after an address only loads the output register.
    bytes = bytes.concat(ask(g, x >>> 6, [SET_PAGE + page, SET_Y + y], DATA_REGISTER, length + 1).slice(1));
    x += length;
  }
  return bytes;
}

/** An undriven bus cannot echo this status, since it differs from the instruction before it. */
export function checkAnswer(g: State, chip: number): void {
  if (ask(g, chip, [DISPLAY_OFF], STATUS_REGISTER, 1)[0] !== STATUS_OFF) fail(NO_ANSWER);
}

/** Measures the processor, and pulses RST if asked to. */
export function openBus(g: State, reset: boolean): void {
  drivePins([g._rst], reset ? 0 : 1);
  g._bus.open(g._gapUs);
  if (g._rst !== undefined) writePin(g._rst, 1);
  wait(g._gapUs);
}

function isIntact(g: State): boolean {
  const sent = g._bus.sent!();
  const width = g._options.cs.length * CHIP_WIDTH;
  for (let page = 0; page < PAGES; page++) {
    if (readColumns(g, 0, page, width).some((byte, x) => byte !== sent[page * width + x])) return false;
  }
  return true;
}

export function restore(g: State, frame: Bytes | typeof LAST_FRAME): void {
  const mayVerify = uses("verify") && g._options.verify === true && frame === LAST_FRAME;
  if (!mayVerify || !isIntact(g)) g._bus.flush(frame, EVERYTHING);
  g._bus.send(uses("setStartLine") ? g._startLine : SET_START_LINE, ALL_CHIPS);
  g._bus.send(uses("setDisplay") ? g._power : DISPLAY_ON, ALL_CHIPS);
}
