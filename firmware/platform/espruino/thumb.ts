import { ENTRY_OFFSET } from "@thumb";
import type { Bytes } from "../../bus/bytes";
import { check } from "../../check";
import type { PinLike } from "../../pin";
import { uses } from "../../uses";
import { EDGE_US, measureUnit } from "./time";

const SIGNATURE = "void(int,int,int,int)";
const THUMB_BIT = 1;
/** The top seven bits of an address in the peripherals' bit-band region. */
const BIT_BAND = 0x42000000 >>> 25;

export interface Routine {
  /** The routine's settings, its data, and then its code. */
  memory: Bytes;
  open(gapUs: number): void;
  /** These two are one function. The routine tells them apart by the second argument. */
  send(first: number, second: number): void;
  flush(first: number, second: number, third?: number): void;
  _dataSize: number;
  _gapUs?: number;
  _address?: number;
  _call?: (...values: number[]) => void;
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

function run(this: Routine, first: number, second: number, third?: number): void {
  // E.defrag() moves the memory, and on 2v29 not always to an address that code can run from.
  if (E.getAddressOf(this.memory, true) !== this._address) this.open(this._gapUs!);
  this._call!(first, second, third!, this._address!);
}

function open(this: Routine, gapUs: number): void {
  const memory = (this.memory = E.toUint8Array(this.memory));
  const address = E.getAddressOf(memory, true);
  check(address > 0, "memory", "a free block", address);
  const start = (this._address = address) + this._dataSize + THUMB_BIT;
  const turnUs = measureUnit(E.nativeCall(start, SIGNATURE));
  new Uint32Array(memory.buffer, 0, 2).set([EDGE_US / turnUs + 1, (this._gapUs = gapUs) / turnUs]);
  this._call = E.nativeCall(start + ENTRY_OFFSET, SIGNATURE);
}

/**
 * Puts machine code behind `dataSize` bytes that start with its settings, of which `open` sets the first two. The
 * result holds no closure, which would keep all of `connect`'s variables in RAM.
 */
export function loadRoutine(code: string, settings: number[], dataSize: number): Routine {
  const memory = E.toUint8Array({ data: 0, count: dataSize }, atob(code));
  new Uint32Array(memory.buffer, 0, settings.length).set(settings);
  return { memory, _dataSize: dataSize, send: run, flush: run, open: /* @__NOINLINE__ */ open };
}
