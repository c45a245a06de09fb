import assert from "node:assert/strict";
import { assertShows, board, either, FOUR_PINS, I2C, itOnEspruino } from "../support/board.js";

const connect = (bus, more = "") =>
  `var lcd = require("nematic/char").connect({ bus: require("nematic/i2c").backpack(${bus}), ${more} })`;

describe("the I2C backpack", () => {
  for (const bitrate of [50e3, 100e3, 400e3, 1e6]) {
    for (const pinCallUs of [1, 100]) {
      it(`shows any text at ${bitrate} bit/s, with pin calls of ${pinCallUs} µs`, () => {
        const code = `${either(`I2C1.setup({ bitrate: ${bitrate} })`, `i2c.setup(i2c.HW0, 21, 22, ${bitrate})`)}; ${connect(either("I2C1", "i2c.HW0"), "cols: 20, rows: 4")}; lcd.print("x"); lcd.clear(); lcd.show(["Привет", "", "", "25°C"])`;
        assertShows(board({ pinCallUs }), code, ["Привет", "", "", "25°C"]);
      });
    }
  }

  it("switches the backlight, which stays so while printing", () => {
    const sim = board();
    const levelAfter = (code) => (sim.evaluate(code), sim.screen.backlight);
    const steps = [
      `${I2C.setUp}; ${connect(`${I2C.bus}, 0x3f`)}`,
      `lcd.backlight(false); lcd.print("a")`,
      "lcd.backlight(0.3)",
    ];
    assert.deepEqual(steps.map(levelAfter), [1, 0, 1]);
    assertShows(sim, "", ["a"]);
  });

  for (const port of either(["I2C1", "new I2C()"], ["i2c.HW1", "i2c.SW"])) {
    it(`says so when nothing answers on ${port}`, () => {
      const code = `var port = ${port}; ${either("port.setup()", "i2c.setup(port, 21, 22, i2c.SLOW)")}; ${connect("port")}`;
      assert.throws(() => board({ i2cAddress: 0x3f }).evaluate(code), /nothing answers at I2C address 0x27; check SDA/);
    });
  }

  it("refuses what is no bus or no address, and pins beside it", () => {
    assert.throws(() => board().evaluate(connect("0x27")), /i2c: expected an I2C bus, got 39/);
    assert.throws(() => board().evaluate(connect(`${I2C.bus}, 0x9e`)), /address: expected 8 to 119, got 158/);
    assert.throws(() => board().evaluate(connect(I2C.bus, "rw: B0")), /bus: expected no pins beside it/);
  });
});

describe("nematic/HD44780", () => {
  const PROGRAM = `lcd.print("old"); lcd.clear(); lcd.createChar(9, [21, 1, 0, 0, 0, 0, 0, 0]); lcd.print("\\x01 25\\xdfC \\\\");
    lcd.setCursor(2, 3); lcd.write(65); lcd.write(0x10, 1); lcd.cursor(true)`;
  const OWN_BUS = `(byte, isInstruction) => [byte >> 4, byte & 15].forEach(nibble => {
    digitalWrite([B0, C7, C6, C5, C4], nibble + (isInstruction ? 0 : 16)); B1.set(); B1.reset() })`;
  const stock = `require("nematic/HD44780")`;

  for (const [name, start, options] of [
    ["connect", `${stock}.connect(B0, B1, C4, C5, C6, C7)`, { pinCallUs: 1 }],
    ["connectI2C", `(I2C1.setup({ bitrate: 400000 }), ${stock}.connectI2C(I2C1))`, {}],
    ["connectI2C at an address", `(I2C1.setup(), ${stock}.connectI2C(I2C1, 0x3f))`, { i2cAddress: 0x3f }],
    ["HD44780", `(B1.reset(), new (${stock}.HD44780)(${OWN_BUS}))`, { pins: FOUR_PINS }],
  ]) {
    itOnEspruino(`runs a program written for the stock module through ${name}, raw codes included`, () => {
      const sim = board({ cols: 20, rows: 4, ...options });
      assertShows(sim, `var lcd = ${start}; ${PROGRAM}`, ["\x01 25°C ¥", "", "", "  A"]);
      assert.deepEqual([sim.screen.cursors, sim.screen.display.controllers[0].B], [[[2, 3]], true]);
    });
  }
});
