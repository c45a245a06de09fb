// Takes the controllers from any state to the one that the driver remembers.
import { readBytes, wait } from "@platform";
import type { CharacterBus } from "../bus/character";
import { BUSY, DATA_REGISTER, STATUS_REGISTER } from "../bus/read";
import { checkAnswer } from "../reading";
import {
  AMPLE_CLOCKS,
  BYTE_CLOCKS,
  CGRAM_SIZE,
  CLEAR_CLOCKS,
  DDRAM_SIZE,
  EIGHT_BITS,
  NORMAL_ENTRY,
  POWER_ON_US,
  RETURN_HOME,
  SECOND_LINE,
  SET_CGRAM_ADDRESS,
  SET_DDRAM_ADDRESS,
  SHIFT_DISPLAY_LEFT,
  TWO_LINES,
} from "./instructions";
import { sendDisplayControl } from "./modes";
import { ask } from "./read";
import { broadcast } from "./send";
import type { State } from "./state";

/** Its nibbles differ, and neither is 0 or F, so an undriven bus cannot echo it. */
const PROBE_ADDRESS = 0x25;
const LOWEST_KHZ = 40;
const SLOWDOWN = 0.8;

function pace(lcd: State): void {
  for (const bus of lcd._buses) bus.open(BYTE_CLOCKS / lcd._clockKHz);
}

/**
 * Uses the busy flag to slow the bus until it suits this controller. Asking before each byte would take far longer
 * than the byte itself.
 */
function matchSpeed(lcd: State, bus: CharacterBus): void {
  checkAnswer(ask(lcd, bus, SET_DDRAM_ADDRESS + PROBE_ADDRESS, STATUS_REGISTER, 1)[0] === PROBE_ADDRESS);
  while (lcd._clockKHz > LOWEST_KHZ && ask(lcd, bus, RETURN_HOME, STATUS_REGISTER, 1)[0] >= BUSY) {
    wait(CLEAR_CLOCKS / LOWEST_KHZ);
    lcd._clockKHz *= SLOWDOWN;
    pace(lcd);
  }
}

/**
 * Takes the controllers from any state to a known one, with the address at 0 and no shift, and leaves what they hold
 * and whether they show it. With `since`, it allows for a power-on at that moment, and measures the processor again.
 */
export function synchronise(lcd: State, isShowing: boolean, since?: number): void {
  // An adapter may have lost its own settings.
  if ((since ?? lcd._options.bus) !== undefined) pace(lcd);
  if (since !== undefined) wait(POWER_ON_US, since);
  // The first strobe may complete a stray instruction, at worst a return home.
  const strobeEach = (codes: number[]): void =>
    codes.forEach((code, index) => {
      for (const bus of lcd._buses) bus.strobe(code);
      wait((index === 0 ? 2 * CLEAR_CLOCKS : AMPLE_CLOCKS) / lcd._clockKHz);
    });
  const eightBits = lcd._functionSet | EIGHT_BITS;
  if (eightBits !== lcd._functionSet) {
    // A WS0010 finds its step on four lines only by five zeros, and an odd number of strobes after them.
    strobeEach([0, 0, 0, 0, 0]);
    // The usual start reaches a working controller as 33H, which blanks the second line for a moment. From any state,
    // the longer of these leads to 8 bits by way of 3BH, which does not.
    strobeEach(isShowing && (eightBits & TWO_LINES) !== 0 ? [0x30, 0xb0, 0x30, 0x30, 0xb0] : [0x30]);
  }
  strobeEach([eightBits, eightBits, eightBits, lcd._functionSet]);
  broadcast(lcd, lcd._functionSet);
  wait(AMPLE_CLOCKS / lcd._clockKHz);
  if (lcd._options.rw !== undefined) for (const bus of lcd._buses) matchSpeed(lcd, bus);
  broadcast(lcd, RETURN_HOME);
  broadcast(lcd, NORMAL_ENTRY);
}

/** `start` is the instruction that sets the first byte's address. */
function rewrite(lcd: State, bus: CharacterBus, start: number, bytes: string): void {
  if (lcd._options.verify !== true) return bus.data(bytes, start);
  ask(lcd, bus, start, DATA_REGISTER, bytes.length).forEach((byte, at) => {
    if (byte !== bytes.charCodeAt(at)) bus.data(bytes[at], start + at);
  });
}

export function recover(lcd: State, since?: number): void {
  synchronise(lcd, true, since);
  for (let turn = 0; turn < lcd._shift; turn++) broadcast(lcd, SHIFT_DISPLAY_LEFT);
  for (const bus of lcd._buses) {
    rewrite(lcd, bus, SET_CGRAM_ADDRESS, readBytes(lcd._cgram, 0, CGRAM_SIZE));
    for (const line of lcd._lineLength < DDRAM_SIZE ? [0, SECOND_LINE] : [0]) {
      rewrite(lcd, bus, SET_DDRAM_ADDRESS + line, bus.held().slice(line, line + lcd._lineLength));
    }
  }
  sendDisplayControl(lcd);
}
