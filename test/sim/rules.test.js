import assert from "node:assert/strict";
import { FLOATING } from "../../sim/lines";
import { Bus, readyCharacterBus, readyGraphicBus } from "../support/bus.js";

// prettier-ignore
const DATASHEETS = {
  KSECB1602:  { cycle: 1200, high: 460, readHigh: 480,           addressHold: 10, dataSetup: 80,  dataHold: 10, readDelay: 320 },
  LT1602F:    { cycle: 500,  high: 230, readHigh: 230, low: 230, addressHold: 10, dataSetup: 80,  dataHold: 10, readDelay: 120, addressSetup: 40 },
  LCM1602B:   { cycle: 400,  high: 150, readHigh: 150,           addressHold: 10, dataSetup: 40,  dataHold: 10, readDelay: 100, addressSetup: 30 },
  BC1602E:    { cycle: 500,  high: 230, readHigh: 230,           addressHold: 10, dataSetup: 80,  dataHold: 10, readDelay: 100, addressSetup: 40 },
  KSEGB12864: { cycle: 1000, high: 450, readHigh: 450, low: 450, addressHold: 10, dataSetup: 200, dataHold: 10, readDelay: 320, addressSetup: 140 },
};
const WRITE_RULES = {
  high: "enable-high",
  addressSetup: "address-setup",
  addressHold: "address-hold",
  dataSetup: "data-setup",
  dataHold: "data-hold",
};

describe("the simulator's bus timing", () => {
  for (const [module, figures] of Object.entries(DATASHEETS)) {
    const ready = () => (module === "KSEGB12864" ? readyGraphicBus() : readyCharacterBus(module));
    const firstByte = ({ controller }) => (controller.ram ?? controller.ddram)[0];

    /** The datasheet's figure passes, and one nanosecond less trips that rule alone. */
    const trips = (rule, required, drive) => {
      assert.deepEqual(drive(ready(), required).rules, []);
      const faulty = drive(ready(), required - 1);
      assert.deepEqual(faulty.rules, [rule]);
      assert.deepEqual([faulty.violations[0].measured, faulty.violations[0].required], [required - 1, required]);
      return faulty;
    };
    const readTwice = (bus, high, low) => {
      bus.read(0, { high, readDelay: high, pause: low });
      return bus.set({ e: 1 }).wait(1000).set({ e: 0 });
    };

    for (const [figure, rule] of Object.entries(WRITE_RULES).filter(([figure]) => figure in figures)) {
      it(`loses a byte on ${module} when ${rule} is under ${figures[figure]} ns`, () => {
        const write = (bus, ns) => bus.strobe(1, 0x41, { [figure]: ns });
        assert.notEqual(firstByte(trips(rule, figures[figure], write)), 0x41);
        assert.equal(firstByte(write(ready(), figures[figure])), 0x41);
      });
    }

    it(`wants ${figures.readHigh} ns of E for a read of ${module}`, () => {
      trips("enable-high", figures.readHigh, (bus, high) => (bus.read(0, { high, readDelay: figures.readDelay }), bus));
    });

    it(`has no data on ${module} until ${figures.readDelay} ns after E rises`, () => {
      trips("read-delay", figures.readDelay, (bus, readDelay) => (bus.read(0, { readDelay }), bus));
    });

    it(`wants a cycle of ${figures.cycle} ns on ${module}`, () => {
      trips("enable-cycle", figures.cycle, (bus, cycle) => readTwice(bus, figures.readHigh, cycle - figures.readHigh));
    });

    if ("low" in figures) {
      it(`wants E low for ${figures.low} ns on ${module}`, () => {
        trips("enable-low", figures.low, (bus, low) => readTwice(bus, 1000, low));
      });
    }
  }

  it("times a chip select as it does RS", () => {
    const bus = readyGraphicBus().set({ rs: 1 }).setData(1).wait(1000).set({ cs2: 1 }).wait(139);
    bus.set({ e: 1 }).wait(1000).set({ e: 0 });
    assert.match(bus.violations[0].message, /^CS2 changed 139 ns before E rose; it needs 140 ns/);
  });

  it("reports RS changing while E is high", () => {
    assert.deepEqual(readyCharacterBus().strobe(1, 0x41, { addressHold: -300 }).rules, ["address-hold"]);
  });
});

describe("the simulator's other rules", () => {
  it("gives the rule, the time, both values and what to do", () => {
    const [violation] = new Bus("LT1602F", { startAtNs: 15e6 - 2000 }).instruct(0x38).violations;
    assert.deepEqual(violation, {
      rule: "power-on-wait",
      time: 0.015,
      measured: 15e6,
      required: 40e6,
      message: "a write was lost 15 ms after power-on; it needs 40 ms",
      advice: "Wait more than 40 ms after power-on before the first instruction.",
    });
  });

  for (const [module, data, instruction, clear] of [
    ["KSECB1602", 37, 37, 1520],
    ["LT1602F", 43, 39, 1530],
    ["LCM1602B", 38, 38, 1520],
    ["BC1602E", 43, 39, 1530],
  ]) {
    it(`keeps ${module} busy for its own times, scaled by the oscillator`, () => {
      for (const [rs, byte, microseconds] of [
        [1, 0x41, data],
        [0, 0x06, instruction],
        [0, 0x01, clear],
      ]) {
        const after = (ns) => {
          const bus = readyCharacterBus(module);
          bus.screen.display.setOscillator(135);
          return bus
            .strobe(rs, byte)
            .wait(ns - 2500)
            .strobe(1, 0x42);
        };
        assert.deepEqual(after(2000 * microseconds).rules, []);
        assert.deepEqual(after(2000 * microseconds - 1).rules, ["busy"]);
        assert.doesNotMatch(after(2000 * microseconds - 1).screen.rows[0], /B/);
      }
    });
  }

  it("keeps a KS0108 busy for three clocks, and not its neighbour", () => {
    assert.deepEqual(readyGraphicBus().strobe(1, 1).wait(9500).strobe(1, 2).rules, []);
    assert.deepEqual(readyGraphicBus().strobe(1, 1).wait(9499).strobe(1, 2).rules, ["busy"]);
    assert.deepEqual(readyGraphicBus().strobe(1, 1).set({ cs1: 0, cs2: 1 }).strobe(1, 2).rules, []);
  });

  it("wants half a clock after the busy flag falls on LT1602F only", () => {
    const hurry = (module) => {
      const bus = readyCharacterBus(module).strobe(1, 0x41).wait(41600);
      assert.equal(bus.read(0, { high: 300, readDelay: 200, pause: 100 }) & 0x80, 0);
      return bus.strobe(1, 0x42, { addressSetup: 200, high: 300, dataSetup: 200 }).rules;
    };
    assert.deepEqual([hurry("LT1602F"), hurry("BC1602E")], [["busy-flag-margin"], []]);
  });

  it("reports a board that drives the data lines during a read, or straight after it", () => {
    assert.deepEqual(readyCharacterBus().set({ rw: 1 }).wait(1000).set({ e: 1 }).rules, ["bus-contention"]);
    const after = (pause) => {
      const bus = readyCharacterBus("LCM1602B");
      bus.read(0, { pause });
      return bus.setData(0).rules;
    };
    assert.deepEqual([after(19), after(20)], [["bus-contention"], []]);
  });

  it("reports a read of two KS0108s at once", () => {
    const bus = readyGraphicBus().set({ cs2: 1 });
    bus.read(0);
    assert.deepEqual(bus.rules, ["bus-contention"]);
  });

  it("names a floating data line, which the pull-up turns into a 1", () => {
    const bus = readyCharacterBus().set({ rs: 1 }).setData(0x41).set({ d1: FLOATING }).wait(1000);
    bus.set({ e: 1 }).wait(1000).set({ e: 0 });
    assert.match(bus.violations[0].message, /^DB1 was floating/);
    bus.screen.assertRows(["C"]);
  });

  it("names an E that floats while the bus is in use", () => {
    const bus = readyCharacterBus().set({ e: FLOATING }).setData(0x00).setData(0xff).setData(0x00);
    assert.deepEqual(
      [bus.rules, bus.violations[0].message],
      [["floating-input"], "E was floating while the bus was in use"],
    );
  });

  it("loses a byte at an undefined address, but takes 28H as 40H", () => {
    const [lost, aliased] = [0xb0, 0xa8].map((address) => readyCharacterBus().instruct(address).write("Hi"));
    assert.deepEqual([lost.rules, aliased.rules], [["undefined-address"], ["undefined-address"]]);
    lost.screen.assertRows([]);
    aliased.screen.assertRows(["", "Hi"]);
  });

  it("gives a stale byte to a read straight after a write", () => {
    const bus = readyCharacterBus().write("AB").instruct(0x80).write("X");
    assert.deepEqual([bus.read(1), bus.rules], [0x58, ["stale-read"]]);
  });

  it("reports a byte that is no KS0108 instruction", () => {
    assert.deepEqual(readyGraphicBus().instruct(0x38).rules, ["undefined-instruction"]);
  });

  it("resets a KS0108 only for a low of 1 µs", () => {
    const [short, long] = [999, 1000].map((ns) => readyGraphicBus().set({ rst: 0 }).wait(ns).set({ rst: 1 }));
    assert.deepEqual([short.rules, short.controller.isOn], [["reset-width"], true]);
    assert.deepEqual([long.rules, long.controller.isOn], [[], false]);
  });

  it("loses what is sent during a reset", () => {
    const bus = readyGraphicBus().set({ rst: 0 }).instruct(0x3f).set({ rst: 1 });
    assert.deepEqual([bus.rules, bus.controller.isOn], [["in-reset"], false]);
  });

  it("keeps 20 violations of a rule, and counts the rest", () => {
    const bus = readyGraphicBus().instruct(...new Array(50).fill(0x38));
    assert.deepEqual([bus.violations.length, bus.circuit.world.referee.counts], [20, { "undefined-instruction": 50 }]);
  });
});
