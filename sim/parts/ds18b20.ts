// A DS18B20 thermometer, alone on its wire. It sees only resets and time slots.

const FAMILY = 0x28;
const SERIAL = [0x4c, 0x43, 0x44, 0x00, 0x00, 0x00];

const READ_ROM = 0x33;
export const MATCH_ROM = 0x55;
export const SKIP_ROM = 0xcc;
export const SEARCH_ROM = 0xf0;
const ALARM_SEARCH = 0xec;
const CONVERT_T = 0x44;
const WRITE_SCRATCHPAD = 0x4e;
const READ_SCRATCHPAD = 0xbe;

/** At 12 bits. Each bit less halves it. */
const CONVERSION_NS = 750e6;
/** What it holds until its first conversion is over. */
const POWER_ON_CELSIUS = 85;

/** It yields the level that the part leaves on the wire for a slot, and gets the master's. */
type Talk<Result = void> = Generator<number, Result, number>;

function withCrc(bytes: number[]): number[] {
  let crc = 0;
  for (const bit of bitsOf(bytes)) crc = (crc >> 1) ^ ((crc ^ bit) & 1 ? 0x8c : 0);
  return [...bytes, crc];
}

/** Each byte goes with its lowest bit first. */
export function bitsOf(bytes: number[]): number[] {
  return bytes.flatMap((byte) => Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1));
}

function* receive(): Talk<number> {
  let byte = 0;
  for (let bit = 0; bit < 8; bit++) byte |= (yield 1) << bit;
  return byte;
}

function* send(bytes: number[]): Talk {
  for (const bit of bitsOf(bytes)) yield bit;
}

export class Ds18b20 {
  private readonly rom = withCrc([FAMILY, ...SERIAL]);
  /** The alarm's upper and lower limits, and the configuration. */
  private readonly settings = [75, 70, 0x7f];
  private sixteenths = POWER_ON_CELSIUS * 16;
  private readyNs = Infinity;
  private talk?: Talk;
  private level = 1;

  /** @param celsius What it measures. Without it, the part is unplugged. */
  constructor(
    private readonly clock: { ns: number },
    public celsius: number | undefined,
  ) {}

  /** Returns whether it answers. */
  reset(): boolean {
    this.talk = this.celsius === undefined ? undefined : this.listen();
    this.level = this.talk?.next().value ?? 1;
    return this.talk !== undefined;
  }

  /** One time slot, in which the master writes a bit. It reads by writing 1. Returns the level on the wire. */
  slot(bit: number): number {
    const level = bit & this.level;
    this.level = this.talk?.next(bit).value ?? 1;
    return level;
  }

  private get droppedBits(): number {
    return 3 - ((this.settings[2] >> 5) & 3);
  }

  private finishConversion(): void {
    if (this.clock.ns < this.readyNs) return;
    this.sixteenths = (Math.round(this.celsius! * 16) >> this.droppedBits) << this.droppedBits;
    this.readyNs = Infinity;
  }

  private get isAlarmed(): boolean {
    const [upper, lower] = new Int8Array(this.settings);
    return this.sixteenths >> 4 >= upper || this.sixteenths >> 4 <= lower;
  }

  private *listen(): Talk {
    this.finishConversion();
    const command = yield* receive();
    if (command === READ_ROM) yield* send(this.rom);
    else if (command === MATCH_ROM) {
      for (const byte of this.rom) if ((yield* receive()) !== byte) return;
    } else if (command === SEARCH_ROM || (command === ALARM_SEARCH && this.isAlarmed)) {
      for (const bit of bitsOf(this.rom)) {
        yield bit;
        yield 1 - bit;
        if ((yield 1) !== bit) return;
      }
    } else if (command !== SKIP_ROM) return;
    yield* this.obey(yield* receive());
  }

  private *obey(command: number): Talk {
    if (command === READ_SCRATCHPAD) {
      yield* send(withCrc([this.sixteenths & 0xff, (this.sixteenths >> 8) & 0xff, ...this.settings, 0xff, 0x0c, 0x10]));
    } else if (command === WRITE_SCRATCHPAD) {
      for (const index of this.settings.keys()) this.settings[index] = yield* receive();
    } else if (command === CONVERT_T) {
      this.readyNs = Math.min(this.readyNs, this.clock.ns + CONVERSION_NS / 2 ** this.droppedBits);
      // A slot's level is settled in the one before it.
      for (;;) yield Number(this.clock.ns >= this.readyNs);
    }
  }
}
