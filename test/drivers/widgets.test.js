import assert from "node:assert/strict";
import { assertClean, assertShows, character, FOUR_BITS } from "../support/board.js";

function withWidgets(options) {
  const sim = character(options);
  sim.evaluate(`var widgets = require("nematic/widgets")`);
  return sim;
}
const rowAfter = (sim, seconds, row = 1) => (sim.advance(seconds), sim.screen.rows[row]);

describe("the bar graph", () => {
  for (const module of ["LT1602F", "BC1602E", "KSECB1602"]) {
    it(`grows and shrinks by single dots on ${module}`, () => {
      const sim = withWidgets(`${FOUR_BITS}, module: modules.${module}`);
      for (const dots of [0, 1, 2, 3, 4, 5, 6, 19, 20, 7, 0]) {
        sim.evaluate(`widgets.bar(lcd, 2, 0, 4, ${dots / 20})`);
        assert.equal(sim.screen.dots[3].replaceAll(" ", ""), ".".repeat(10) + "#".repeat(dots).padEnd(70, "."));
      }
      assertClean(sim);
    });
  }

  it("stays within its cells, and leaves the cursor", () => {
    assertShows(
      withWidgets(),
      `lcd.print("a"); widgets.bar(lcd, 2, 0, 2, 7); widgets.bar(lcd, 0, 1, 2, -1); lcd.print("b")`,
      ["ab██"],
    );
  });

  it("refuses a bar that leaves the screen", () => {
    assert.throws(() => withWidgets().evaluate("widgets.bar(lcd, 10, 0, 7, 1)"), /width: expected 1 to 6, got 7/);
  });
});

describe("big digits", () => {
  it("are two rows tall", () => {
    const sim = withWidgets();
    assert.equal(sim.evaluate("widgets.bigDigits(lcd, 0, 0, 2)"), 4);
    const band = (y) => sim.screen.dots[y].slice(0, 17);
    assert.deepEqual([0, 3, 7, 12, 16].map(band), [
      "##### ##### #####",
      "..... ..... #####",
      "##### ##### #####",
      "##### ..... .....",
      "##### ##### #####",
    ]);
  });

  it("all look different, and fit a clock on 16 columns", () => {
    const sim = withWidgets();
    const pictures = [..."0123456789- "].map(
      (digit) => (sim.evaluate(`widgets.bigDigits(lcd, 0, 0, "${digit}")`), sim.screen.dots.join()),
    );
    assert.equal(new Set(pictures).size, 12);
    assert.equal(sim.evaluate(`widgets.bigDigits(lcd, 0, 0, "12:45")`), 16);
    assert.deepEqual(
      sim.screen.rows.map((row) => row[7]),
      [".", "."],
    );
  });

  it("share CGRAM with a bar, the text and createChar", () => {
    const sim = withWidgets();
    sim.evaluate(
      `lcd.createChar(0, [21, 1]); widgets.bigDigits(lcd, 0, 0, 20); widgets.bar(lcd, 9, 0, 4, 0.1); lcd.showAt(9, 1, "\\0éèêà")`,
    );
    assert.deepEqual([sim.screen.rows[1].slice(9, 14), sim.screen.dots[0].slice(54, 59)], ["\0éèêa", "##..."]);
  });

  it("refuse a row with none below it", () => {
    assert.throws(() => withWidgets().evaluate(`widgets.bigDigits(lcd, 0, 1, 1)`), /row: expected 0 to 0, got 1/);
  });
});

describe("the marquee", () => {
  const START = `lcd.print("still"); var running = widgets.marquee(lcd, 1, "Çà va très bien, merci", { stepMs: 100 })`;

  it("moves one row a character at a time, and comes round", () => {
    const sim = withWidgets();
    sim.evaluate(START);
    assert.deepEqual(
      [0, 0.15, 1.9].map((seconds) => rowAfter(sim, seconds)),
      ["Çà va très bien,", "à va très bien, ", "ci   Çà va très "],
    );
    assert.equal(sim.screen.rows[0].trim(), "still");
  });

  it("gives a carriage return no cell", () => {
    const sim = withWidgets();
    sim.evaluate(String.raw`widgets.marquee(lcd, 1, "abcdefghijklmno\r\npqrstuvwxyz", { stepMs: 100 })`);
    assert.equal(rowAfter(sim, 0.15), "bcdefghijklmno p");
  });

  for (const stop of [
    "running.stop()",
    "lcd.close()",
    `widgets.marquee(lcd, 1, "short")`,
    `require("nematic/char").connect({ ${FOUR_BITS} })`,
  ]) {
    it(`stops at ${stop}`, () => {
      const sim = withWidgets();
      sim.evaluate(`${START}; ${stop}`);
      assert.deepEqual([rowAfter(sim, 0), sim.isIdle], [rowAfter(sim, 0.5), true]);
    });
  }
});
