// Field cases 34 and 38 to 40: options, and the variants of display that they are for.
import assert from "node:assert/strict";
import {
  assertClean,
  assertShows,
  board,
  bufferOf,
  character,
  EIGHT_BITS,
  either,
  ESP32,
  FOUR_BITS,
  FOUR_PINS,
  GRAPHIC,
  graphic,
  GRAPHIC_PINS,
  itOnEspruino,
  PATHS,
  RW,
  valueOf,
} from "../support/board.js";

describe("field case 34: an unknown option", () => {
  for (const [given, likely] of Object.entries({
    backLight: "backlight",
    columns: "cols",
    RW: "rw",
    enable: "e",
    clockKhz: "clockKHz",
    modul: "module",
    recover: "recoverEvery",
  })) {
    it(`${given} gets a warning that names ${likely}, and the program runs`, () => {
      const sim = character(`${FOUR_BITS}, ${given}: 5`);
      assertShows(sim, `lcd.print("runs")`, ["runs"]);
      assert.deepEqual(sim.output, [`nematic: unknown option ${given}; did you mean ${likely}?`]);
    });
  }

  it("gets the list of options if none is like it", () => {
    assert.match(character(`${FOUR_BITS}, xyz: 1`).output[0], /^nematic: unknown option xyz; expected bus cols rows/);
  });

  it("is warned of by the graphic display, a marquee and an adapter", () => {
    assert.match(graphic(`${GRAPHIC}, csActivelow: true`).output[0], /csActivelow; did you mean csActiveLow\?/);
    const sim = character();
    sim.evaluate(
      `require("nematic/widgets").marquee(lcd, 0, "a", { step: 1 }); require("nematic/hc595").hc595({ data: B3, clock: B4, latch: B5, lach: 1 })`,
    );
    assert.deepEqual(
      sim.output.map((line) => line.split("mean ")[1]),
      ["stepMs?", "latch?"],
    );
  });

  it("is none of those that the manual lists", () => {
    const common =
      "backlight: A8, backlightActiveLow: false, backlightLevel: 1, clockKHz: 190, recoverEvery: 999, verify: false, portable: false";
    const own = `module: modules.LT1602F, cols: 16, rows: 2, rom: modules.ROM_A02, split: false, font: "5x8"`;
    const graphicOwn = "module: modules.KSEGB12864, csActiveLow: false, csCodes: [1, 2], resetMs: 1";
    assert.deepEqual(
      [
        ...character(`${FOUR_BITS}, ${RW}, ${common}, ${own}`).output,
        ...graphic(`${GRAPHIC}, ${RW}, ${common}, ${graphicOwn}`).output,
      ],
      [],
    );
  });
});

describe("field case 38: a backlight", () => {
  for (const [kind, wiring] of [
    ["char", FOUR_BITS],
    ["char", ESP32],
    ["graphic", GRAPHIC],
  ]) {
    for (const isActiveLow of [false, true]) {
      it(`that is lit by a ${isActiveLow ? "low" : "high"} level starts dark with no flash, on ${wiring}`, () => {
        const sim = board();
        const levels = new Set();
        sim.bench.onAttach = (cable) => (cable.onDelivery = () => levels.add(cable.display.backlight));
        const options = `${wiring}, backlight: A8, backlightActiveLow: ${isActiveLow}, backlightLevel: false`;
        sim.evaluate(`var lcd = require("nematic/${kind}").connect({ ${options} })`);
        assert.deepEqual([...levels], [0]);
        const { level } = sim.bench.wire(either("A8", "D" + valueOf(sim, "A8")));
        const after = ["lcd.backlight(0.25)", "lcd.backlight(true)"].map(
          (code) => (sim.evaluate(code), sim.screen.backlight),
        );
        assert.deepEqual([level, ...after], [Number(isActiveLow), either(0.25, 1), 1]);
      });
    }
  }

  it("refuses a level that is none", () => {
    assert.throws(
      () => character(`${FOUR_BITS}, backlightLevel: 255`),
      /backlightLevel: expected true, false or 0 to 1/,
    );
  });
});

describe("field case 39: a graphic module", () => {
  const SCENE = `g.drawLine(0, 0, g.getWidth() - 1, 63).drawString("Größe", 100, 3).flip()`;
  const assertPicture = (sim) => {
    assert.deepEqual(sim.screen.rows, bufferOf(sim));
    assertClean(sim);
  };

  for (const portable of PATHS) {
    it(`whose three controllers are picked by a code on two pins works, portable: ${portable}`, () => {
      const stated = { pins: { ...GRAPHIC_PINS, rw: "B10" }, csCodes: [0, 2, 1] };
      const sim = graphic(`${GRAPHIC}, ${RW}, csCodes: [0, 2, 1], portable: ${portable}`, stated);
      sim.evaluate(`${SCENE}; g.recover(true)`);
      assert.deepEqual(
        [sim.screen.rows[0].length, valueOf(sim, "g.read(191, 7)"), valueOf(sim, "g.status(2)").on],
        [192, [0x80], true],
      );
      assertPicture(sim);
    });

    it(`that wants RST low for 5 ms gets it, in recover too, portable: ${portable}`, () => {
      const sim = graphic(`${GRAPHIC}, resetMs: 5, portable: ${portable}`, { resetMs: 5, pinCallUs: 1 });
      sim.evaluate(`${SCENE}; g.recover(true)`);
      assertPicture(sim);
    });
  }

  it("reports a reset that is too short for it", () => {
    const sim = graphic(GRAPHIC, { resetMs: 900, pinCallUs: 1 });
    assert.equal(sim.violations[0].rule, "reset-width");
  });

  it("with coded selects passes the self-test", () => {
    const code = `require("nematic/selftest").diagnose({ ${GRAPHIC}, ${RW}, csCodes: [0, 2, 1] })`;
    assert.equal(valueOf(board(), code).ok, true);
  });

  it("refuses a code that the pins cannot carry", () => {
    assert.throws(() => graphic(`${EIGHT_BITS}, cs: [B4, B5], csCodes: [0, 1, 4]`), /csCodes: expected 0 to 3, got 4/);
  });
});

describe("field case 40: a WS0010", () => {
  for (const strayPulses of [0, 1]) {
    it(`finds its step after a reset of the processor, and in recover, with ${strayPulses} stray pulses`, () => {
      const sim = character(FOUR_BITS, { module: "WS0010" });
      const disturb = () => strayPulses && sim.faults.strayPulse();
      assertShows(sim, `lcd.print("cold")`, ["cold"]);
      disturb();
      sim.faults.resetProcessor();
      assertShows(sim, `var lcd = require("nematic/char").connect({ ${FOUR_BITS} }); lcd.print("warm")`, ["warm"]);
      disturb();
      assertShows(sim, `lcd.recover(); lcd.print("!")`, ["warm!"]);
    });
  }

  itOnEspruino("does not under the usual start", () => {
    const sim = board({ module: "WS0010", pins: FOUR_PINS });
    const start = `require("nematic/HD44780").connect(B0, B1, C4, C5, C6, C7)`;
    assertShows(sim, `${start}.print("cold")`, ["cold"]);
    sim.faults.strayPulse();
    sim.evaluate(`${start}.print("warm")`);
    assert.notEqual(sim.screen.rows[0].trim(), "warm");
  });
});
