// Reading a controller, which needs R/W.
import type { CharacterBus } from "../bus/character";
import { BUSY, DATA_REGISTER, STATUS_REGISTER } from "../bus/read";
import { checkRange } from "../check";
import type { PinLike } from "../pin";
import { read } from "../reading";
import { finish } from "./draw";
import {
  AMPLE_CLOCKS,
  BYTE_CLOCKS,
  CGRAM_SIZE,
  CLEAR_CLOCKS,
  RETURN_HOME,
  SET_CGRAM_ADDRESS,
  SET_DDRAM_ADDRESS,
} from "./instructions";
import { addressAt, wrapped } from "./layout";
import type { Cursor, Row, State } from "./state";

/** A little more than a return home takes, and less than the margin that bytes are sent with. */
const PROBE_CLOCKS = CLEAR_CLOCKS * 1.04;

/** Sends an instruction, waits for it, and reads. */
export function ask(lcd: State, bus: CharacterBus, code: number, register: number, count: number): number[] {
  return read({
    wiring: lcd._options,
    enable: ([] as PinLike[]).concat(lcd._options.e!)[lcd._buses.indexOf(bus)],
    register,
    count,
    start: () => bus.command(code),
    delayUs: (code === RETURN_HOME ? PROBE_CLOCKS : AMPLE_CLOCKS) / lcd._clockKHz,
    isTimed: code === RETURN_HOME,
    gapUs: BYTE_CLOCKS / lcd._clockKHz,
  });
}

function askAt(lcd: State, col: number, row: Row, register: number): number {
  return ask(lcd, row._bus, SET_DDRAM_ADDRESS + addressAt(lcd, col, row), register, 1)[0];
}

export function readStatus(lcd: State): { busy: boolean; address: number } {
  const cursor = wrapped(lcd, lcd._cursor);
  const status = askAt(lcd, cursor._col, cursor._row, STATUS_REGISTER);
  return { busy: status >= BUSY, address: status % BUSY };
}

export function readCodes(lcd: State, start: Cursor, count: number): number[] {
  count = checkRange("count", count, 1, lcd._lineLength);
  const codes: number[] = [];
  while (codes.length < count) codes.push(askAt(lcd, start._col + codes.length, start._row, DATA_REGISTER));
  finish(lcd);
  return codes;
}

export function readSlot(lcd: State, slot: number): number[] {
  const size = CGRAM_SIZE / lcd._slots.length;
  const address = checkRange("slot", slot, 0, lcd._slots.length - 1) * size;
  const rows = ask(lcd, lcd._buses[0], SET_CGRAM_ADDRESS + address, DATA_REGISTER, size);
  finish(lcd);
  return rows;
}
