import { Circuit } from "../../sim/circuit";
import { FLOATING } from "../../sim/lines";
import { Screen } from "../../sim/screen";

const DATA = ["d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"];
const AMPLE = { addressSetup: 1000, high: 1000, dataSetup: 1000, dataHold: 500, addressHold: 500, readDelay: 900 };

/** A driver of the tests' own, which sets each line at the nanosecond that it is told to. */
export class Bus {
  circuit = new Circuit();

  constructor(module, { startAtNs = 50e6, ...options } = {}) {
    const lines = [...DATA, "rs", "rw", "e", ...(module === "KSEGB12864" ? ["cs1", "cs2", "rst"] : [])];
    this.pins = Object.fromEntries(lines.map((line, index) => [line, `D${index}`]));
    this.screen = new Screen(this.circuit.attach({ module, ...options, pins: this.pins }).display);
    this.set({ e: 0, rs: 0, rw: 0, ...("rst" in this.pins ? { rst: 1, cs1: 1, cs2: 0 } : {}) });
    this.wait(startAtNs);
  }

  get controller() {
    this.screen.display.settle();
    return this.screen.display.controllers[0];
  }

  get violations() {
    this.screen.display.settle();
    return this.circuit.world.referee.violations;
  }

  get rules() {
    return [...new Set(this.violations.map(({ rule }) => rule))];
  }

  wait(ns) {
    this.circuit.world.clock.ns += ns;
    return this;
  }

  set(levels) {
    for (const [line, level] of Object.entries(levels)) this.circuit.wire(this.pins[line]).drive(level);
    return this;
  }

  setData(byte) {
    return this.set(
      Object.fromEntries(DATA.map((line, bit) => [line, byte === undefined ? FLOATING : (byte >> bit) & 1])),
    );
  }

  /** One write. Every line that has a set-up or hold time changes just that long from E's edge. */
  strobe(rs, byte, timing = {}) {
    const { addressSetup, high, dataSetup, dataHold, addressHold } = { ...AMPLE, ...timing };
    this.set({ rs: 1 - rs, rw: 0 }).setData(~byte);
    const events = [
      [-high - addressSetup, () => this.set({ rs })],
      [-high, () => this.set({ e: 1 })],
      [-dataSetup, () => this.setData(byte)],
      [0, () => this.set({ e: 0 })],
      [dataHold, () => this.setData(~byte)],
      [addressHold, () => this.set({ rs: 1 - rs })],
    ].sort(([a], [b]) => a - b);
    events.forEach(([at, change], index) => (this.wait(index === 0 ? 0 : at - events[index - 1][0]), change()));
    return this;
  }

  instruct(...codes) {
    for (const code of codes) this.strobe(0, code).wait(code < 4 ? 2e6 : 50e3);
    return this;
  }

  write(bytes) {
    for (const byte of typeof bytes === "string" ? Buffer.from(bytes) : bytes) this.strobe(1, byte).wait(50e3);
    return this;
  }

  read(rs, { high = 1000, readDelay = 900, pause = 60e3 } = {}) {
    this.setData(undefined).set({ rs, rw: 1 }).wait(1000).set({ e: 1 }).wait(readDelay);
    const byte = DATA.reduce((sum, line, bit) => sum | ((this.circuit.wire(this.pins[line]).sense() & 1) << bit), 0);
    this.wait(high - readDelay)
      .set({ e: 0 })
      .wait(pause);
    return byte;
  }
}

/** In 8-bit, two-line mode, and turned on. */
export function readyCharacterBus(module = "LT1602F", options = {}) {
  return new Bus(module, options).instruct(0x38, 0x0c);
}

export function readyGraphicBus() {
  return new Bus("KSEGB12864").instruct(0x3f, 0xb8, 0x40);
}
