// Reads the time and the pins out of QEMU's trace of the timer and of writes to registers.
import { namesOf } from "./pin-names.js";

const NS_FOR_EACH_COUNT = 12.5;
/** A read of the timer's count, or a write to the GPIO block. */
const EVENT = /frc_timer_read read addr 0x4 data (\w+)| addr 0x3ff44(\w+) value (\w+)/g;
/** By a register's offset: what it holds, its first pin, and whether a 1 sets or clears that pin's bit. */
const REGISTERS = {
  "008": ["isHigh", 0, true],
  "00c": ["isHigh", 0, false],
  "014": ["isHigh", 32, true],
  "018": ["isHigh", 32, false],
  "024": ["isDriven", 0, true],
  "028": ["isDriven", 0, false],
  "030": ["isDriven", 32, true],
  "034": ["isDriven", 32, false],
};

export class Trace {
  /** Board time, since the firmware first started its clock. */
  ns = 0;
  #count = 0;
  #unfinished = "";
  #gpios = [];
  #pins;

  constructor(pins) {
    this.#pins = pins;
  }

  /** Takes the next part of the trace, which may end within a line. */
  take(chunk) {
    const text = this.#unfinished + chunk;
    const end = text.lastIndexOf("\n") + 1;
    this.#unfinished = text.slice(end);
    for (const [, count, offset, mask] of text.slice(0, end).matchAll(EVENT)) {
      if (count !== undefined) this.#tick(Number(count));
      else if (offset in REGISTERS) this.#write(...REGISTERS[offset], Number(mask));
    }
  }

  /** As a reset does. */
  releasePins() {
    for (const first of [0, 32]) this.#write("isDriven", first, false, -1);
  }

  /** The count goes back at a restart, and about once a minute. */
  #tick(count) {
    this.ns += NS_FOR_EACH_COUNT * (count < this.#count ? count : count - this.#count);
    this.#count = count;
  }

  #write(field, first, value, mask) {
    for (let number = first; mask !== 0; number++, mask >>>= 1) {
      if ((mask & 1) === 0) continue;
      const gpio = (this.#gpios[number] ??= { level: "z", names: namesOf(number) });
      gpio[field] = value;
      const level = !gpio.isDriven ? "z" : gpio.isHigh ? "1" : "0";
      if (level !== gpio.level) for (const name of gpio.names) this.#pins?.change?.(this.ns, name, level);
      gpio.level = level;
    }
  }
}
