// The link to the emulator's process. It sends little-endian records of ten bytes: six of nanoseconds, a subject such as
// a pin's number, a letter for the kind, and two of a value. After a question it waits for four bytes, and after a
// wake for orders, which are laid out as records are. machine/board.h has the letters.
import type { Duplex } from "node:stream";

const RECORD_BYTES = 10;
const [TIME_BYTES, SUBJECT_AT, KIND_AT, VALUE_AT] = [6, 6, 7, 8];
const FULL_SCALE = 0xffff;
const MODE_PULL = 3;
const MODE_OPEN_DRAIN = 4;
/** A serial port's bit is counted in these. */
const TICKS_IN_SECOND = 21e6;
const USUAL_CELSIUS = 25;
const PULLS = ["none", "up", "down", "none"] as const;
const UNMODELLED = ["Hardware SPI", "The watchdog"];
const PORTS = ["A", "B", "C"];
const I2C_BUSES = ["I2C1", "I2C2", "I2C3"];

export const PINS_IN_PORT = 16;
export const PIN_NAMES = PORTS.flatMap((port) => Array.from({ length: PINS_IN_PORT }, (_, bit) => port + bit));
export const SERIAL_PORTS = ["Serial1", "Serial2", "Serial6"];
export const CONSOLE = "Serial2";
/** The latest time that a record can hold. */
export const LONGEST_NS = 2 ** (8 * TIME_BYTES) - 1;

export type PinLevel = "0" | "1" | "z";
export interface PinMode {
  pull: (typeof PULLS)[number];
  isOpenDrain: boolean;
}

export interface Orders {
  /** When to be woken again, which may be never. */
  wakeNs: number;
  /** Strings of bytes, which reach these serial ports now. */
  send?: [port: string, bytes: string][];
  /** Whether a pin may have another level now, so that the watched ones must be sampled. */
  hasChanged?: boolean;
  quit?: boolean;
}

/** Whatever is around the chip. Each function is given the board's time. */
export interface Outside {
  /** Times are counted from this long after power-on. */
  originNs?: number;
  change?(ns: number, pin: string, level: PinLevel): void;
  mode?(ns: number, pin: string, mode: PinMode): void;
  /** A timer drives the pin, until its next `change`. */
  modulate?(ns: number, pin: string, duty: number): void;
  /** Masks of what the outside puts on a port's sixteen pins. */
  sample?(ns: number, port: string): { levels: number; driven: number };
  /** From 0 to 1. */
  voltage?(ns: number, pin: string): number;
  celsius?(ns: number): number;
  i2cSignal?(ns: number, bus: string, condition: "start" | "stop"): void;
  /** Returns whether the byte was acknowledged. */
  i2cWrite?(ns: number, bus: string, byte: number): boolean;
  i2cRead?(ns: number, bus: string): number;
  baud?(ns: number, port: string, baud: number): void;
  transmit?(ns: number, port: string, byte: string): void;
  /** A byte for the probe. While it is at work, its times are not the board's. */
  probe?(ns: number, byte: string): void;
  /** `wasCalled`: since its last sleep, the processor had an interrupt other than its clock's tick. */
  sleep?(ns: number, wasCalled: boolean): void;
  /** Called at power-on and then as ordered. */
  wake?(ns: number, isAsleep: boolean): Orders;
  unmodelled?(ns: number, part: string): void;
}

function order(kind: string, ns = 0, subject = 0, value = 0): Buffer {
  const bytes = Buffer.alloc(RECORD_BYTES);
  bytes.writeUIntLE(ns, 0, TIME_BYTES);
  bytes.set([subject, kind.charCodeAt(0)], SUBJECT_AT);
  bytes.writeUInt16LE(value, VALUE_AT);
  return bytes;
}

function encodeOrders({ wakeNs, send = [], hasChanged, quit }: Orders, originNs: number): Buffer {
  const sent = send.flatMap(([port, bytes]) =>
    Array.from(bytes, (byte) => order("s", 0, SERIAL_PORTS.indexOf(port), byte.charCodeAt(0))),
  );
  const dueNs = Math.ceil(wakeNs + originNs);
  const kind = quit ? "q" : dueNs > LONGEST_NS ? "n" : "w";
  return Buffer.concat([...sent, order(kind, kind === "w" ? dueNs : 0, 0, hasChanged ? 1 : 0)]);
}

function answer(value: number): Buffer {
  return Buffer.from(Int32Array.of(Math.round(value)).buffer);
}

/** Passes a record on, and returns the reply if one is awaited. */
function play(outside: Outside, ns: number, kind: string, subject: number, value: number): Buffer | void {
  const pin = PIN_NAMES[subject];
  switch (kind) {
    case "0":
    case "1":
    case "z":
      return void outside.change?.(ns, pin, kind);
    case "m":
      return void outside.mode?.(ns, pin, { pull: PULLS[value & MODE_PULL], isOpenDrain: value >= MODE_OPEN_DRAIN });
    case "p":
      return void outside.modulate?.(ns, pin, value / FULL_SCALE);
    case "?": {
      const { levels, driven } = outside.sample?.(ns, PORTS[subject]) ?? { levels: 0, driven: 0 };
      return answer((levels & FULL_SCALE) | (driven << 16));
    }
    case "a":
      return answer((outside.voltage?.(ns, pin) ?? 0) * FULL_SCALE);
    case "t":
      return answer((outside.celsius?.(ns) ?? USUAL_CELSIUS) * 1000);
    case "[":
    case "]":
      return void outside.i2cSignal?.(ns, I2C_BUSES[subject], kind === "[" ? "start" : "stop");
    case "@":
      return answer(Number(outside.i2cWrite?.(ns, I2C_BUSES[subject], value) ?? false));
    case ">":
      return void outside.i2cWrite?.(ns, I2C_BUSES[subject], value);
    case "<":
      return answer(outside.i2cRead?.(ns, I2C_BUSES[subject]) ?? 0xff);
    case "b":
      return void outside.baud?.(ns, SERIAL_PORTS[subject], TICKS_IN_SECOND / value);
    case "x":
      return void outside.transmit?.(ns, SERIAL_PORTS[subject], String.fromCharCode(value));
    case "!":
      return void outside.probe?.(ns, String.fromCharCode(value));
    case "s":
      return void outside.sleep?.(ns, value !== 0);
    case "w":
      return encodeOrders(outside.wake?.(ns, value !== 0) ?? { wakeNs: Infinity }, outside.originNs ?? 0);
    case "u":
      return void outside.unmodelled?.(ns, UNMODELLED[subject]);
    default:
      throw new Error(`The emulator sent a record of the unknown kind "${kind}"`);
  }
}

/** Plays the emulator's records into `outside`. Ends when the emulator does, and rejects if `outside` throws. */
export async function serveLink(socket: Duplex, outside: Outside): Promise<void> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of socket) {
    const records: Buffer = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    let at = 0;
    for (; at + RECORD_BYTES <= records.length; at += RECORD_BYTES) {
      const ns = records.readUIntLE(at, TIME_BYTES) - (outside.originNs ?? 0);
      const kind = String.fromCharCode(records[at + KIND_AT]);
      const reply = play(outside, ns, kind, records[at + SUBJECT_AT], records.readUInt16LE(at + VALUE_AT));
      if (reply) socket.write(reply);
    }
    rest = records.subarray(at);
  }
}
