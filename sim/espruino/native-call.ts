import type { Level } from "../lines";
import { compileThumb, type ThumbFunction, type ThumbMemory } from "../thumb/compile";
import { toInteger } from "./arguments";
import type { Pins } from "./pins";
import type { Processor } from "./processor";

const RAM = 0x20000000;
/** Each buffer that has an address gets a region of this size. */
const REGION_SIZE = 0x10000;
/** When they run out the oldest buffer moves, as a defragmentation would move it. */
const REGION_COUNT = 64;
const STACK_SIZE = 1024;
const CALL_US = 100;
const INSTRUCTION_US = 1 / 84;
const SIGNATURE = /^(void|int)\((int(,int){0,3})?\)$/;

interface Region {
  buffer: ArrayBufferLike;
  bytes: Uint8Array;
  words: Int32Array;
}

function regionFor(buffer: ArrayBufferLike): Region {
  return { buffer, bytes: new Uint8Array(buffer), words: new Int32Array(buffer, 0, buffer.byteLength >> 2) };
}

/** E.getAddressOf and E.nativeCall: machine code that works on typed arrays and on the pins' bit-band addresses. */
export class NativeCalls {
  private readonly regions: (Region | undefined)[] = [regionFor(new ArrayBuffer(STACK_SIZE))];
  private regionOf = new WeakMap<ArrayBufferLike, number>();
  private lastRegion = 0;
  /** How many instructions of the running call have been paid for. */
  private paid = 0;
  private readonly memory: ThumbMemory;

  constructor(
    private readonly processor: Processor,
    pins: Pins,
  ) {
    const { regions } = this;
    const stray = (address: number): never => processor.unsupported(`Memory at 0x${(address >>> 0).toString(16)}`);
    // A read outside a typed array gives undefined.
    const load1 = (address: number): number =>
      regions[(address - RAM) >>> 16]?.bytes[address & 0xffff] ?? stray(address);
    const load4 = (address: number): number =>
      (address & 3 ? undefined : regions[(address - RAM) >>> 16]?.words[(address & 0xffff) >> 2]) ?? stray(address);
    this.memory = {
      load1,
      load4,
      store1: (address, value) => {
        load1(address);
        regions[(address - RAM) >>> 16]!.bytes[address & 0xffff] = value;
      },
      store4: (address, value, count) => {
        const pin = address >>> 30 === 1 ? pins.byAddress.get(address) : undefined;
        if (pin === undefined) {
          load4(address);
          regions[(address - RAM) >>> 16]!.words[(address & 0xffff) >> 2] = value;
        } else if (pin.value !== (value & 1)) {
          this.payUpTo(count);
          pin.set((value & 1) as Level);
        }
      },
    };
  }

  addressOf(data: ArrayBufferLike | ArrayBufferView): number {
    this.processor.spend(CALL_US);
    const [buffer, offset] = ArrayBuffer.isView(data) ? [data.buffer, data.byteOffset] : [data, 0];
    let region = this.regionOf.get(buffer);
    if (region === undefined || this.regions[region]?.buffer !== buffer) {
      region = this.lastRegion = (this.lastRegion % REGION_COUNT) + 1;
      this.regions[region] = regionFor(buffer);
      this.regionOf.set(buffer, region);
    }
    return RAM + region * REGION_SIZE + offset;
  }

  poke32(address: number, words: number[]): void {
    this.paid = 0;
    words.forEach((word, index) => this.memory.store4(address + 4 * index, word, 0));
    this.processor.spend(CALL_US);
  }

  /** Every buffer moves. */
  defragment(): void {
    this.regionOf = new WeakMap();
    this.regions.fill(undefined, 1);
  }

  createFunction(address: number, signature: string, code?: Uint8Array): (...values: unknown[]) => number | undefined {
    const { processor } = this;
    if (!SIGNATURE.test(signature.replaceAll(" ", ""))) processor.unsupported(`E.nativeCall with "${signature}"`);
    if (address % 2 === 0) processor.fail("E.nativeCall needs an odd address for Thumb code");
    const buffer = this.regions[(address - RAM) >>> 16]?.buffer;
    const bytes = code ?? new Uint8Array(buffer ?? processor.unsupported("E.nativeCall into the firmware"));
    const entry = (address - 1) % REGION_SIZE;
    const run: ThumbFunction = compileThumb(bytes, entry, this.memory, (what) => processor.unsupported(what));
    const returnsValue = signature.trim().startsWith("int");
    return (first, second, third, fourth) => {
      if (!code && this.regions[(address - RAM) >>> 16]?.buffer !== buffer)
        processor.fail("Called code that has moved");
      processor.spend(CALL_US);
      this.paid = 0;
      const [result, count] = run(
        RAM + STACK_SIZE,
        toInteger(first),
        toInteger(second),
        toInteger(third),
        toInteger(fourth),
      );
      this.payUpTo(count);
      return returnsValue ? result : undefined;
    };
  }

  private payUpTo(count: number): void {
    this.processor.spend((count - this.paid) * INSTRUCTION_US);
    this.paid = count;
  }
}
