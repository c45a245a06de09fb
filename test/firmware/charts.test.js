import assert from "node:assert/strict";
import { character, FOUR_BITS, FOUR_PINS, graphic, GRAPHIC, GRAPHIC_PINS } from "../support/board.js";
import { fromStorage, reported, runWith } from "../support/real-board.js";

const WEATHER = `var charts = require("nematic/charts"), past = charts.history(120);
  for (var i = 0; i < 130; i++) past.add(i > 40 && i < 50 && i != 45 ? null : (i * 37) % 101 / 9.7 - 3.13);`;
const GRAPHIC_DISPLAY = `var g = require("nematic/graphic").connect({ ${GRAPHIC} });`;

describe("charts on real firmware", () => {
  it("draw the same plots and gauge as in the simulator", async () => {
    const code = `${WEATHER} charts.plot(g, past, { height: 24 });
      charts.plot(g, [1e-7, undefined, 3e-7, 2.2e-7], { y: 26, width: 64, height: 18 });
      charts.plot(g, new Int16Array([-900, 3, 6, 900]), { y: 46, width: 64, min: -0.5, max: 9.5 });
      charts.gauge(g, 1013, { x: 66, y: 26, min: 950, max: 1050 }); g.flip();`;
    const sim = graphic();
    sim.evaluate(code);
    const { screen } = await runWith({ pins: GRAPHIC_PINS }, fromStorage(GRAPHIC_DISPLAY + code));
    assert.deepEqual(screen.rows, sim.screen.rows);
  });

  it("draw the same sparkline as in the simulator", async () => {
    const code = `${WEATHER} lcd.show(["Żółć"]); charts.sparkline(lcd, 0, 1, 16, past);`;
    const sim = character();
    sim.evaluate(code);
    const connect = `var lcd = require("nematic/char").connect({ ${FOUR_BITS} });`;
    assert.deepEqual((await runWith({ pins: FOUR_PINS }, fromStorage(connect + code))).screen.dots, sim.screen.dots);
  });

  it("know their lowest and highest reading", async () => {
    const code = `var past = require("nematic/charts").history(60), none = past.lowest();
      [21.3, null, -0.1].forEach((reading) => past.add(reading));
      print("=>", JSON.stringify([none === undefined, past.lowest() === -0.1, past.highest() === 21.3]));`;
    assert.deepEqual(reported((await runWith({ pins: FOUR_PINS }, fromStorage(code))).output), [[true, true, true]]);
  });

  it("take no more RAM as readings come", async () => {
    const code = `${GRAPHIC_DISPLAY} ${WEATHER} function usage() {
        for (var i = 0; i < 200; i++) { past.add(i % 7 + 0.5); if (i % 40 == 39) charts.plot(g, past); }
        return process.memory().usage;
      }
      var first = 0, second = 0; usage(); first = usage(); second = usage(); print("=>", second - first);`;
    const { output } = await runWith({ pins: GRAPHIC_PINS }, { ...fromStorage(code), linger: 6 });
    assert.deepEqual(reported(output), [0]);
  });
});
