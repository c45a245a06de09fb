import assert from "node:assert/strict";
import { IS_ESP32, runBoard } from "../rig/board.js";
import { board, FOUR_BITS, FOUR_PINS, GRAPHIC, GRAPHIC_PINS } from "../support/board.js";
import { describeOnStm32, fromStorage, runWith, SPEEDS, wireUp } from "../support/real-board.js";

const connect = (options) => `var lcd = require("nematic/char").connect({ ${options} });`;

describe("field cases 34 to 40, on real Espruino", () => {
  it("34 and 38: warns of an unknown option, and keeps an active-low backlight dark", async () => {
    const options = `${FOUR_BITS}, backLight: 1, backlight: B5, backlightActiveLow: true, backlightLevel: false`;
    const bench = wireUp({ pins: { ...FOUR_PINS, backlight: "B5" }, backlightActiveLow: true });
    const levels = [];
    bench.circuit.cables[0].onDelivery = () => levels.push(bench.screen.backlight);
    const { output } = await runBoard({ ...fromStorage(`${connect(options)} lcd.print("runs");`), pins: bench.pins });
    assert.match(output, /nematic: unknown option backLight; did you mean backlight\?/);
    // An ESP32's firmware makes a pin an output, and only in its next step sets the level.
    const settled = levels.slice(IS_ESP32 ? 1 : 0);
    assert.deepEqual([bench.screen.rows[0].trim(), [...new Set(settled)]], ["runs", [0]]);
  });

  for (const mips of SPEEDS) {
    it(`37: drives a 74HC595 at ${mips} MIPS`, async () => {
      const code = `${connect(`bus: require("nematic/hc595").hc595({ data: B0, clock: B1, latch: B2 })`)} lcd.show(["Grüße", "25°C"]);`;
      const { screen } = await runWith(
        { shiftPins: { data: "B0", clock: "B1", latch: "B2" } },
        { ...fromStorage(code), mips, linger: 8 },
      );
      screen.assertRows(["Grüße", "25°C"]);
    });
  }

  it("39: drives three controllers by a code on two selects, with a long reset", async () => {
    const code = `var g = require("nematic/graphic").connect({ ${GRAPHIC}, csCodes: [0, 2, 1], resetMs: 5 });
      g.drawLine(0, 0, 191, 63).drawString("Größe", 100, 3).flip(); g.recover(true);`;
    const sim = board();
    sim.evaluate(code);
    const { screen } = await runWith(
      { pins: GRAPHIC_PINS, csCodes: [0, 2, 1], resetMs: 5 },
      { ...fromStorage(code), linger: 4 },
    );
    assert.deepEqual(screen.rows, sim.screen.rows);
  });

  it("40: starts a WS0010 that is in the middle of a byte", async () => {
    const code = `${connect(FOUR_BITS)} B1.set(); B1.reset(); ${connect(FOUR_BITS)} lcd.print("warm");`;
    (await runWith({ pins: FOUR_PINS, module: "WS0010" }, fromStorage(code))).screen.assertRows(["warm"]);
  });
});

describeOnStm32("the adapters, on real Espruino's software I2C", () => {
  async function runI2c(code, mips, bitrate = 100000, attachment = { i2cAddress: 0x27 }) {
    const bench = wireUp(attachment);
    const setUp = `var i2c = new I2C(); i2c.setup({ scl: B8, sda: B9, bitrate: ${bitrate} });`;
    const { output } = await runBoard({ ...fromStorage(setUp + code), mips, pins: bench.pins });
    return { ...bench, output };
  }
  const overI2c = (address) => connect(`bus: require("nematic/i2c").backpack(i2c, ${address})`);

  for (const mips of SPEEDS) {
    it(`shows text at ${mips} MIPS, at 100 kbit/s and flat out`, async () => {
      for (const bitrate of [100000, 1000000]) {
        const { screen, violations } = await runI2c(
          `${overI2c(0x27)} lcd.show(["Привет", "25°C"]); lcd.backlight(false);`,
          mips,
          bitrate,
        );
        screen.assertRows(["Привет", "25°C"]);
        assert.deepEqual([screen.backlight, violations()], [0, []]);
      }
    });
  }

  it("serves the stock module's calls", async () => {
    const { screen, violations } = await runI2c(
      `var lcd = require("nematic/HD44780").connectI2C(i2c); lcd.clear(); lcd.print("25\\xDFC");`,
      84,
    );
    screen.assertRows(["25°C"]);
    assert.deepEqual(violations(), []);
  });

  it("says so when nothing answers, and names the address that does", async () => {
    assert.match((await runI2c(overI2c(0x3f), 84)).output, /nothing answers at I2C address 0x3f.*answers: 0x27\n/);
  });

  it("36: says so when the bus was never set up", async () => {
    const { output } = await runI2c(connect(`bus: require("nematic/i2c").backpack(new I2C())`), 84);
    assert.match(output, /nematic: the I2C bus is not set up/);
  });

  for (const [adapter, i2cAddress, bus] of [
    ["mjkdz", 0x20, `require("nematic/i2c").backpack(i2c, 0x20, "mjkdz")`],
    ["mcp23008", 0x20],
    ["mcp23017", 0x20],
    ["aip31068", 0x3e],
    ["st7032", 0x3e],
  ]) {
    it(`37: drives ${adapter}, flat out`, async () => {
      const code = `${connect(`bus: ${bus ?? `require("nematic/${adapter}").${adapter}(i2c)`}`)} lcd.show(["Grüße", "25°C"]);`;
      const { screen, violations, output } = await runI2c(code, 240, 1000000, { adapter, i2cAddress });
      screen.assertRows(["Grüße", "25°C"]);
      assert.deepEqual(violations(), [], output);
    });
  }

  it("says so when a controller that cannot be read is not there", async () => {
    const { output } = await runI2c(connect(`bus: require("nematic/aip31068").aip31068(i2c)`), 84);
    assert.match(output, /nothing answers at I2C address 0x3e/);
  });
});
