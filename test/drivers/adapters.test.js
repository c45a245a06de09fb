import assert from "node:assert/strict";
import { assertClean, assertShows, board, either, FOUR_PINS, I2C, itOnEspruino } from "../support/board.js";

const connect = (bus, more = "", name = "lcd") =>
  `var ${name} = require("nematic/char").connect({ bus: ${bus}, ${more} });`;
const on = (module, values, bus = I2C.bus) =>
  `require("nematic/${module}").${module === "i2c" ? "backpack" : module}(${bus}${values})`;
const SHIFT = `require("nematic/hc595").hc595({ data: B3, clock: B4, latch: B5 })`;
const ODD_MAP = "{ rs: 7, e: 3, data: [6, 0, 5, 1], backlight: 2, backlightActiveLow: true }";
const ODD_OUTPUTS = { outputs: { rs: 7, e: 3, d4: 6, d5: 0, d6: 5, d7: 1, backlight: 2 }, backlightActiveLow: true };
const setUpAt = (bitrate) =>
  either(`I2C1.setup({ scl: B8, sda: B9, bitrate: ${bitrate} });`, `i2c.setup(i2c.HW0, 21, 22, ${bitrate});`);
const HARDWARE = either("I2C1", "i2c.HW0");
const TEXT = `lcd.print("x"); lcd.clear(); lcd.show(["Grüße, 21°C", "Łódź"]);`;
const ROWS = ["Grüße, 21°C", "Łódź"];

/** How the program makes each, and how the simulator is told of it. */
const ADAPTERS = {
  ywrobot: [on("i2c", "", HARDWARE), { i2cAddress: 0x27 }],
  lcm1602: [on("i2c", `, 0x27, "lcm1602"`, HARDWARE), { i2cAddress: 0x27, adapter: "lcm1602" }],
  mjkdz: [on("i2c", `, 0x20, "mjkdz"`, HARDWARE), { i2cAddress: 0x20, adapter: "mjkdz" }],
  lcdxio: [on("i2c", `, 0x20, "lcdxio"`, HARDWARE), { i2cAddress: 0x20, adapter: "lcdxio" }],
  "a PCF8574 with its own map": [
    on("i2c", `, 0x38, ${ODD_MAP}`, HARDWARE),
    { i2cAddress: 0x38, adapter: { chip: "PCF8574", ...ODD_OUTPUTS } },
  ],
  mcp23008: [on("mcp23008", "", HARDWARE), { i2cAddress: 0x20, adapter: "mcp23008" }],
  mcp23017: [on("mcp23017", "", HARDWARE), { i2cAddress: 0x20, adapter: "mcp23017" }],
  "an MCP23017 with its own map": [
    on("mcp23017", `, 0x21, ${ODD_MAP}`, HARDWARE),
    { i2cAddress: 0x21, adapter: { chip: "MCP23017", ...ODD_OUTPUTS } },
  ],
  hc595: [SHIFT],
  aip31068: [on("aip31068", "", HARDWARE), { i2cAddress: 0x3e, adapter: "aip31068" }],
  st7032: [on("st7032", "", HARDWARE), { i2cAddress: 0x3e, adapter: "st7032" }],
};

/** Every level that the first display's backlight takes from now on. */
function watchLight(sim) {
  const levels = new Set();
  const watch = (cable) => (cable.onDelivery = () => levels.add(cable.display.backlight));
  sim.bench.cables.forEach(watch);
  sim.bench.onAttach = watch;
  return levels;
}

describe("field case 37: an adapter", () => {
  for (const [name, [bus, stated]] of Object.entries(ADAPTERS)) {
    it(`${name} works at any speed, and the simulator finds it`, () => {
      for (const [bitrate, pinCallUs] of [
        [100e3, 100],
        [400e3, 1],
        [1e6, 1],
      ]) {
        assertShows(board({ pinCallUs }), setUpAt(bitrate) + connect(bus) + TEXT, ROWS);
      }
    });

    if (stated)
      it(`${name} is wired as the simulator's own table says`, () =>
        assertShows(board(stated), setUpAt(100e3) + connect(bus) + TEXT, ROWS));

    it(`${name} comes back after a reset of the processor, and after the display loses power`, () => {
      const sim = board();
      sim.evaluate(setUpAt(100e3) + connect(bus) + TEXT);
      sim.faults.resetProcessor();
      sim.evaluate(setUpAt(100e3) + connect(bus) + TEXT);
      sim.faults.brownOut();
      assertShows(sim, "lcd.recover()", ROWS);
      assert.equal(sim.screens.length, 1);
    });

    if (/aip|st7/.test(name)) continue;
    it(`38: ${name} starts dark with no flash, and then lights`, () => {
      const sim = board(stated);
      const levels = watchLight(sim);
      assertShows(sim, setUpAt(100e3) + connect(bus, "backlightLevel: false") + TEXT, ROWS);
      assert.deepEqual([...levels], [0]);
      sim.evaluate(`lcd.backlight(true); lcd.print("a")`);
      assert.equal(sim.screen.backlight, 1);
    });
  }

  it("takes a backlight's polarity from connect, and a backlight pin of the board's", () => {
    const sim = board({ i2cAddress: 0x27, adapter: "lcm1602" });
    sim.evaluate(`${I2C.setUp}; ${connect(on("i2c", ""), "backlightActiveLow: true")}`);
    const own = board();
    own.evaluate(`${I2C.setUp}; ${connect(on("aip31068", ""), "backlight: A8, backlightLevel: 0")}`);
    assert.deepEqual(
      [sim.screen.backlight, own.screen.backlight, (own.evaluate("lcd.backlight(1)"), own.screen.backlight)],
      [1, 0, 1],
    );
  });

  it("refuses a map that cannot be", () => {
    for (const [pins, message] of [
      [`"mjkd"`, /pins: expected a map, or ywrobot, .* got "mjkd"/],
      ["{ rs: 0, e: 0, data: [4, 5, 6, 7] }", /e: expected a pin with no other job, got 0/],
      ["{ rs: 0, e: 8, data: [4, 5, 6, 7] }", /e: expected 0 to 7, got 8/],
      ["{ rs: 0, e: 1 }", /pins: expected a map with 4 data pins/],
    ])
      assert.throws(() => board().evaluate(on("i2c", `, 0x27, ${pins}`)), message);
  });
});

describe("an ST7032", () => {
  const chipOf = (sim) => sim.bench.i2cDevices[0].device;

  it("takes its contrast at the start and later, and keeps its text", () => {
    const sim = board();
    sim.evaluate(
      `${I2C.setUp}; var bus = ${on("st7032", ", 0x3e, { contrast: 41, booster: false }")}; ${connect("bus", "cols: 8, rows: 1")}`,
    );
    assert.deepEqual([chipOf(sim).contrast, chipOf(sim).isBoosted], [41, false]);
    assertShows(sim, `lcd.print("é"); bus.setContrast(18); lcd.print("ž")`, ["éž"]);
    assert.deepEqual([chipOf(sim).contrast, sim.screen.display.controllers[0].N], [18, false]);
    assert.throws(() => sim.evaluate("bus.setContrast(64)"), /contrast: expected 0 to 63/);
  });

  it("draws what its ROM does not share with the Japanese one", () => {
    const sim = board();
    assertShows(sim, `${I2C.setUp}; ${connect(on("st7032", ""))} lcd.print("ｱä°")`, ["ｱä°"]);
    assert.deepEqual(sim.screen.display.codes()[0].slice(0, 3), [0xb1, 0x08, 0xdf]);
  });

  it("stays blank under a driver that does not turn its voltage on", () => {
    assertShows(
      board({ i2cAddress: 0x3e, adapter: "st7032" }),
      `${I2C.setUp}; ${connect(on("aip31068", ""))} lcd.print("a")`,
      [],
    );
  });
});

describe("a program's own adapter", () => {
  it("needs only a write, given a map", () => {
    const write = either(
      `(states) => I2C1.writeTo(0x27, states)`,
      `(states) => { i2c.start(0); i2c.address(0, 0x27, 0); i2c.write(0, states); i2c.stop(0); }`,
    );
    const bus = `require("nematic/expander").expander({ rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7] }, { write: ${write} })`;
    assertShows(board({ i2cAddress: 0x27 }), `${I2C.setUp}; ${connect(bus)} ${TEXT}`, ROWS);
  });

  itOnEspruino("or only a send", () => {
    const bus = `{ send: (bytes, isData) => bytes.split("").forEach((byte) => I2C1.writeTo(0x3e, isData ? 0x40 : 0, byte)) }`;
    assertShows(board({ i2cAddress: 0x3e, adapter: "aip31068" }), `I2C1.setup(); ${connect(bus)} ${TEXT}`, ROWS);
  });

  itOnEspruino("can work the pins itself, and is opened again at each recovery", () => {
    const bus = `{ open: (gapUs) => { opens++; B1.reset(); }, strobe: (code) => nibble(code >> 4, 0),
      send: (bytes, isData) => bytes.split("").forEach((byte) => [4, 0].forEach((by) => nibble(byte.charCodeAt(0) >> by, isData))) }`;
    const nibble = `var opens = 0, nibble = (bits, isData) => { digitalWrite([B0, C7, C6, C5, C4], (bits & 15) + 16 * isData); B1.set(); B1.reset(); };`;
    const sim = board({ pins: FOUR_PINS });
    assertShows(sim, nibble + connect(bus, "recoverEvery: 1000") + TEXT, ROWS);
    sim.advance(1.5);
    assert.equal(sim.evaluate("opens"), 2);
  });
});

describe("field case 35: two backpacks at 0x27, on two buses", () => {
  const SOFTWARE = `var one = new I2C(), other = new I2C(); one.setup({ scl: B8, sda: B9 }); other.setup({ scl: B6, sda: B9 });`;
  for (const [buses, setUp] of either(
    [
      [["I2C1", "I2C2"], "I2C1.setup(); I2C2.setup();"],
      [["one", "other"], SOFTWARE],
    ],
    [[["i2c.SW", "i2c.HW0"], `${I2C.setUp}; i2c.setup(i2c.HW0, 18, 19, 100000);`]],
  )) {
    it(`are two displays on ${buses.join(" and ")}, and the first one's marquee runs on`, () => {
      const sim = board();
      sim.evaluate(`${setUp} ${connect(on("i2c", "", buses[0]))} require("nematic/widgets").marquee(lcd, 0, "0123456789abcdefgh", { stepMs: 1000 });
        ${connect(on("i2c", "", buses[1]), "", "second")} second.print("second")`);
      sim.advance(2.2);
      assert.deepEqual(
        sim.screens.map(({ rows }) => rows[0].trim()),
        ["23456789abcdefgh", "second"],
      );
      sim.evaluate(connect(on("i2c", "", buses[0])));
      assert.deepEqual([sim.screens.length, sim.isIdle], [2, true]);
      assertClean(sim);
    });
  }
});

describe("an adapter that does not answer", () => {
  for (const module of ["i2c", "mcp23008", "aip31068"]) {
    for (const bus of either(["I2C1", "new I2C()"], ["i2c.HW0"])) {
      it(`36: ${module} on ${bus}, which was never set up, says that and no more`, () => {
        assert.throws(() => board().evaluate(connect(on(module, "", bus))), {
          message: /^nematic: the I2C bus is not set up; call its setup, with its pins, before connect$/,
        });
      });
    }

    const software = either(
      "var port = new I2C(); port.setup({ scl: B8, sda: B9 });",
      `${I2C.setUp}; var port = i2c.SW;`,
    );
    for (const [kind, setUp] of Object.entries({ software, hardware: `${setUpAt(100e3)} var port = ${HARDWARE};` })) {
      it(`${module} names the address that does, on ${kind} I2C, and leaves the bus working`, () => {
        const sim = board({ i2cAddress: 0x3f, adapter: "ywrobot" });
        assert.throws(
          () => sim.evaluate(setUp + connect(on(module, "", "port"))),
          /nothing answers at I2C address 0x\w\w; .* an address that answers: 0x3f$/,
        );
        assertShows(sim, connect(on("i2c", ", 0x3f", "port")) + TEXT, ROWS);
      });
    }
  }

  it("is told from a chip of another kind", () => {
    const code = setUpAt(100e3) + connect(on("mcp23008", ", 0x3e", HARDWARE));
    assert.throws(
      () => board({ i2cAddress: 0x3e, adapter: "aip31068" }).evaluate(code),
      /what answers at I2C address 0x3e is no MCP23008/,
    );
  });
});
