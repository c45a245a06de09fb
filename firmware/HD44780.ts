// Takes the place of Espruino's stock HD44780 module: the same calls and the same screens, with correct timing.
import { drivePins, pinPort, wait } from "@platform";
import { backpack, type I2c } from "nematic/i2c";
import { adapterPort } from "./adapter-port";
import { LONGEST_DATA, type Port } from "./bus/character";
import {
  BLINK_ON,
  BYTE_CLOCKS,
  CLEAR_CLOCKS,
  CLEAR_DISPLAY,
  CURSOR_ON,
  SHOWING,
  EIGHT_BITS,
  ENTRY_MODE_SET,
  FUNCTION_SET,
  NORMAL_ENTRY,
  POWER_ON_US,
  SET_CGRAM_ADDRESS,
  SET_DDRAM_ADDRESS,
  SLOWEST_CLOCK_KHZ,
  TWO_LINES,
} from "./char/instructions";
import { checkPins } from "./check-options";
import type { PinLike } from "./pin";

export type Write = (byte: number, isInstruction?: number | boolean) => void;

export interface StockDisplay {
  write: Write;
  clear(): void;
  /** Each byte is a raw ROM code. */
  print(text: string): void;
  /** Shows the underline, and with `block` the blinking block too. */
  cursor(block?: boolean): void;
  setCursor(x: number, y: number): void;
  /** Leaves the cursor at the top left. */
  createChar(slot: number, rows: ArrayLike<number>): void;
}

const BYTE_US = BYTE_CLOCKS / SLOWEST_CLOCK_KHZ;
const CLEAR_US = CLEAR_CLOCKS / SLOWEST_CLOCK_KHZ;
const ROW_ADDRESSES = [0x00, 0x40, 0x14, 0x54];

/** `isData` says how the stock module reads `write`'s second argument, which differs between its two buses. */
function start(port: Pick<Port, "command" | "data">, isData: (flag: unknown) => boolean): StockDisplay {
  const instruct = (code: number): void => {
    port.command(code & 0xff);
    if ((code & 0xff) < ENTRY_MODE_SET) wait(CLEAR_US);
  };
  const writeData = (byte: number): void => port.data(String.fromCharCode(byte & 0xff));
  [FUNCTION_SET | TWO_LINES, SHOWING, NORMAL_ENTRY, CLEAR_DISPLAY].forEach(instruct);
  return {
    write: (byte, flag) => (isData(flag) ? writeData(byte) : instruct(byte)),
    clear: () => instruct(CLEAR_DISPLAY),
    print: (text) => {
      for (let at = 0; at < text.length; at += LONGEST_DATA) port.data(text.slice(at, at + LONGEST_DATA));
    },
    cursor: (block) => instruct(SHOWING | CURSOR_ON | (block ? BLINK_ON : 0)),
    setCursor: (x, y) => instruct(SET_DDRAM_ADDRESS | (ROW_ADDRESSES[y] + x)),
    createChar: (slot, rows) => {
      instruct(SET_CGRAM_ADDRESS | ((slot & 7) << 3));
      for (let row = 0; row < 8; row++) writeData(rows[row]);
      instruct(SET_DDRAM_ADDRESS);
    },
  };
}

function toFourBits(port: Port): Port {
  wait(POWER_ON_US);
  for (const bits of [EIGHT_BITS, EIGHT_BITS, EIGHT_BITS, 0]) {
    port.strobe(FUNCTION_SET | bits);
    wait(2 * CLEAR_US);
  }
  return port;
}

export function connect(rs: PinLike, e: PinLike, d4: PinLike, d5: PinLike, d6: PinLike, d7: PinLike): StockDisplay {
  const wiring = { rs, e, data: [d4, d5, d6, d7] };
  checkPins(wiring, ["rs", "e", "data"], 3, ["data"]);
  drivePins([e, rs, d4, d5, d6, d7], 0);
  return start(toFourBits(pinPort(wiring)(BYTE_US)), (flag) => !flag);
}

export function connectI2C(i2c: I2c, address?: number): StockDisplay {
  return start(toFourBits(adapterPort(backpack(i2c, address || undefined))(BYTE_US)), (flag) => flag === undefined);
}

/** For a bus of the program's own. `write` sends both nibbles of a byte, so it alone sets the time between them. */
export function HD44780(write: Write): StockDisplay {
  wait(POWER_ON_US);
  // As nibbles, these are 3, 3, 3 and 2.
  for (const code of [0x33, 0x32]) {
    write(code, 1);
    wait(2 * CLEAR_US);
  }
  const send = (byte: number, flag?: number): void => {
    write(byte, flag);
    wait(BYTE_US);
  };
  const data = (bytes: string): void => bytes.split("").forEach((byte) => send(byte.charCodeAt(0)));
  return start({ command: (code) => send(code, 1), data }, (flag) => !flag);
}
