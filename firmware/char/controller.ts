import { fail, readBus, readBytes, wait } from "@platform";
import { CODES, FORCED, INSTRUCTION, LONE_STROBE, SECOND_CHIP, SEND } from "../bus/character";
import { BUSY, DATA_REGISTER, NO_ANSWER, STATUS_REGISTER } from "../bus/read";
import type { PinLike } from "../pin";
import { uses } from "../uses";
import {
  BYTE_CLOCKS,
  CGRAM_SIZE,
  CLEAR_CLOCKS,
  DDRAM_SIZE,
  EIGHT_BITS,
  FUNCTION_SET,
  TWO_LINES,
  NORMAL_ENTRY,
  POWER_ON_US,
  RETURN_HOME,
  SECOND_LINE,
  SET_CGRAM_ADDRESS,
  SET_DDRAM_ADDRESS,
  SHIFT_DISPLAY_LEFT,
} from "./instructions";
import type { State } from "./state";

/** Its nibbles differ, and neither is 0 or F, so an undriven bus cannot echo it. */
const PROBE_ADDRESS = 0x25;
/** A little more than a return home takes, and less than the margin that bytes are sent with. */
const PROBE_CLOCKS = CLEAR_CLOCKS * 1.04;
const LOWEST_KHZ = 40;
const SLOWDOWN = 0.8;
/** Enough for any instruction but clear and home, even before the controller's speed is known. */
const AMPLE_CLOCKS = 6 * BYTE_CLOCKS;

/** Sends an instruction to the controller that it names. */
export function send(lcd: State, code: number): void {
  lcd._bus.write(SEND + code, "", INSTRUCTION);
}

/** Sends an instruction to every controller. */
export function broadcast(lcd: State, code: number, kind: number, clocks: number): void {
  for (const chip of lcd._chips) lcd._bus.write(SEND + chip + code, "", kind);
  if (clocks > 0) wait(clocks / lcd._clockKHz);
}

/** Sends an instruction, waits for it, and reads. */
export function ask(lcd: State, code: number, register: number, count: number): number[] {
  return readBus({
    wiring: lcd._options,
    enable: ([] as PinLike[]).concat(lcd._options.e!)[code < SECOND_CHIP ? 0 : 1],
    register,
    count,
    start: () => {
      lcd._bus.write(SEND + code, "", INSTRUCTION);
    },
    delayUs: (code % SECOND_CHIP === RETURN_HOME ? PROBE_CLOCKS : AMPLE_CLOCKS) / lcd._clockKHz,
    gapUs: BYTE_CLOCKS / lcd._clockKHz,
  });
}

/**
 * Takes the controllers from any state to a known one, with the address at 0 and no shift, and leaves what they hold
 * and whether they show it. With `since`, it allows for a power-on at that moment, and measures the processor again.
 */
export function synchronise(lcd: State, isShowing: boolean, since?: number): void {
  if (since !== undefined) {
    lcd._bus.open(BYTE_CLOCKS / lcd._clockKHz);
    wait(POWER_ON_US, since);
  }
  // The usual start reaches a working 4-bit controller as 33H, which blanks the second line for a moment. From any
  // state, these strobes lead to 8 bits by way of 3BH, which does not.
  if (isShowing && lcd._functionSet === (FUNCTION_SET | TWO_LINES)) {
    [0x30, 0xb0, 0x30, 0x30, 0xb0].forEach((code, index) =>
      broadcast(lcd, code, LONE_STROBE, index === 0 ? 2 * CLEAR_CLOCKS : AMPLE_CLOCKS),
    );
  }
  // The first strobe may complete a stray instruction, at worst a return home.
  for (const clocks of [2 * CLEAR_CLOCKS, AMPLE_CLOCKS, AMPLE_CLOCKS]) {
    broadcast(lcd, lcd._functionSet | EIGHT_BITS, LONE_STROBE, clocks);
  }
  for (const kind of [LONE_STROBE, INSTRUCTION]) broadcast(lcd, lcd._functionSet, kind, AMPLE_CLOCKS);
  if (uses("rw") && lcd._options.rw !== undefined) for (const chip of lcd._chips) matchSpeed(lcd, chip);
  broadcast(lcd, RETURN_HOME, INSTRUCTION, CLEAR_CLOCKS);
  broadcast(lcd, NORMAL_ENTRY, INSTRUCTION, 0);
}

/**
 * Uses the busy flag to slow the bus until it suits this controller. Asking before each byte would take far longer
 * than the byte itself.
 */
function matchSpeed(lcd: State, chip: number): void {
  const status = ask(lcd, chip + SET_DDRAM_ADDRESS + PROBE_ADDRESS, STATUS_REGISTER, 1)[0];
  if (status !== PROBE_ADDRESS) fail(NO_ANSWER);
  while (lcd._clockKHz > LOWEST_KHZ && ask(lcd, chip + RETURN_HOME, STATUS_REGISTER, 1)[0] >= BUSY) {
    wait(CLEAR_CLOCKS / LOWEST_KHZ);
    lcd._clockKHz *= SLOWDOWN;
    lcd._bus.open(BYTE_CLOCKS / lcd._clockKHz);
  }
}

/** Rewrites what the controllers should hold, and their shift. */
export function restore(lcd: State): void {
  const bus = lcd._bus;
  const isVerifying = uses("verify") && lcd._options.verify === true;
  const rewrite = (from: number, count: number): void => {
    const codes = /* @__INLINE__ */ readBytes(bus.memory, from, count);
    if (isVerifying) bus.memory.set(ask(lcd, from, DATA_REGISTER, count), from);
    bus.write(from + (isVerifying ? CODES : FORCED), codes, count);
  };
  for (let turn = 0; turn < lcd._shift; turn++) broadcast(lcd, SHIFT_DISPLAY_LEFT, INSTRUCTION, 0);
  for (const chip of lcd._chips) {
    rewrite(chip + SET_CGRAM_ADDRESS, CGRAM_SIZE);
    rewrite(chip + SET_DDRAM_ADDRESS, lcd._width);
    if (lcd._width < DDRAM_SIZE) rewrite(chip + SET_DDRAM_ADDRESS + SECOND_LINE, lcd._width);
  }
}
