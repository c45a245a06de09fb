// Reads the time and the pins out of QEMU's trace of the timer and of writes to registers.
import { namesOf } from "./pin-names.js";

const NS_FOR_EACH_COUNT = 12.5;
const TIMER_READ = /^esp32_frc_timer_read read addr 0x4 data (\w+)/;
const GPIO_WRITE = /^memory_region_ops_write .* addr 0x3ff44(\w+) value (\w+)/;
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
  #gpios = [];
  #pins;

  constructor(pins) {
    this.#pins = pins;
  }

  /** Returns whether the line told the time. */
  take(line) {
    const [, count] = TIMER_READ.exec(line) ?? [];
    if (count !== undefined) {
      // The count goes back at a restart, and about once a minute.
      this.ns += NS_FOR_EACH_COUNT * (count < this.#count ? count : count - this.#count);
      this.#count = Number(count);
      return true;
    }
    const [, offset, mask] = GPIO_WRITE.exec(line) ?? [];
    if (offset in REGISTERS) this.#write(...REGISTERS[offset], Number(mask));
    return false;
  }

  /** As a reset does. */
  releasePins() {
    for (const first of [0, 32]) this.#write("isDriven", first, false, -1);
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
