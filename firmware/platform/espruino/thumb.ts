// What the two buses in machine code share.
import { ENTRY_OFFSET } from "@thumb";
import type { PinLike } from "../../pin";
import { measureUnit } from "./measure";
import { EDGE_US } from "./time";
import { fail } from "./values";

/** A strobe's set-up, pulse and hold, of EDGE_US each, count towards the gap. */
const STROBE_US = 1.8;
/** The top seven bits of an address in the peripherals' bit-band region. */
const BIT_BAND = 0x42000000 >>> 25;
const THUMB_BIT = 1;
const SIGNATURE = "int(int,int,int,int)";

/** A way into the machine code. */
export type Entry = (...values: number[]) => number;

/** Machine code, which is ready to run for as long as `_locate()` gives `_address`. */
export interface Routine {
  /** Its settings, its data and its code. */
  _memory: ArrayBufferLike;
  _locate(): number;
  _address: number;
  _gapUs: number;
}

/** The address at which one store sets each pin. Only STM32 has these. */
export function bitBandAddresses(pins: PinLike[], wiring: { portable?: boolean }): number[] | undefined {
  const infos = pins.map((pin) => Pin(pin)!.getInfo());
  const isUsable = !wiring.portable && infos.every((info) => !info.negated && info.out_addr! >>> 25 === BIT_BAND);
  return isUsable ? infos.map((info) => info.out_addr!) : undefined;
}

export function layOut(settings: number[], codeStart: number, code: string): ArrayBufferLike {
  // Bytes keep the low eight bits of what they are given.
  const bytes = settings.map((word) => [word, word >> 8, word >> 16, word >> 24]);
  return E.toUint8Array(bytes, { data: 0, count: codeStart - 4 * settings.length }, code).buffer;
}

/**
 * Copies a routine's memory, sets its pace, and returns its entries. E.defrag() moves memory, and on 2v29 not always to
 * an address that code can run from. So a bus checks the address before it calls, and comes back here for a fresh copy.
 */
export function link(routine: Routine, codeStart: number, gapUs: number): Entry[] {
  routine._locate = E.getAddressOf.bind(E, (routine._memory = E.toUint8Array(routine._memory).buffer), true);
  const address = (routine._address = routine._locate());
  if (!address) fail("no free block of RAM is large enough");
  const start = address + codeStart + THUMB_BIT;
  const turnUs = measureUnit(E.nativeCall(start, SIGNATURE));
  poke32(address, [EDGE_US / turnUs + 1, ((routine._gapUs = gapUs) - STROBE_US) / turnUs]);
  // Each routine starts with two branches, and takes its memory first.
  return [0, 2].map((offset) => E.nativeCall(start + ENTRY_OFFSET + offset, SIGNATURE).bind(undefined, address));
}
