import { ENTRY_OFFSET } from "@thumb";
import type { Bytes } from "../../bus/bytes";
import { check } from "../../check";
import type { PinLike } from "../../pin";
import { uses } from "../../uses";
import { EDGE_US, measureUnit } from "./time";

const SIGNATURE = "int(int,int,int,int)";
/** A strobe's set-up, pulse and hold count towards the gap. */
const STROBE_US = 3 * EDGE_US;
const THUMB_BIT = 1;
/** The top seven bits of an address in the peripherals' bit-band region. */
const BIT_BAND = 0x42000000 >>> 25;

/** A bus whose work is done by machine code. It holds no closure, which would keep `connect`'s variables in RAM. */
export interface Routine {
  /** The routine's settings, its data, its code, and then any room that it wants. */
  memory: Bytes;
  _codeStart: number;
  _address?: number;
  _locate?: () => number;
  _call?: (...values: number[]) => number;
  _gapUs?: number;
  open(gapUs: number): void;
}

/** The address at which one store sets each pin. Only STM32 has these. */
export function bitBandAddresses(pins: PinLike[], wiring: { portable?: boolean }): number[] | undefined {
  const addresses = pins.map((pin) => {
    const info = Pin(pin)!.getInfo();
    return !info.negated && !(uses("portable") && wiring.portable) && info.out_addr! >>> 25 === BIT_BAND
      ? info.out_addr!
      : 0;
  });
  return addresses.includes(0) ? undefined : addresses;
}

/**
 * Links the routine, and sets its first two settings. E.defrag() moves the memory, and on 2v29 not always to an
 * address that code can run from. So each call checks the address, and comes back here for a fresh copy.
 */
export function open(this: Routine, gapUs: number): void {
  // Bound, it takes half the time.
  this._locate = E.getAddressOf.bind(E, (this.memory = E.toUint8Array(this.memory)), true);
  const address = (this._address = this._locate());
  check(address > 0, "memory", "a free block", address);
  const start = address + this._codeStart + THUMB_BIT;
  const turnUs = measureUnit(E.nativeCall(start, SIGNATURE));
  poke32(address, [EDGE_US / turnUs + 1, ((this._gapUs = gapUs) - STROBE_US) / turnUs]);
  this._call = E.nativeCall(start + ENTRY_OFFSET, SIGNATURE);
}

export function layOut(settings: number[], codeStart: number, rest: unknown): Bytes {
  // Bytes keep the low eight bits of what they are given.
  const bytes = settings.map((word) => [word, word >> 8, word >> 16, word >> 24]);
  return E.toUint8Array(bytes, { data: 0, count: codeStart - 4 * settings.length }, rest);
}
