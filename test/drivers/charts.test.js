import assert from "node:assert/strict";
import { assertClean, bufferOf, character, FOUR_BITS, graphic, itOnEspruino } from "../support/board.js";

function withCharts(sim) {
  sim.evaluate(`var charts = require("nematic/charts")`);
  return sim;
}
const adding = (readings) => readings.map((reading) => `past.add(${reading});`).join(" ");
const filled = (readings) => `var past = charts.history(${readings.length}); ${adding(readings)}`;
const INFINITY = "1 / 0";
const NO_LABELS = `format: (value) => ""`;

describe("charts on the graphic display", () => {
  let sim;
  before(() => (sim = withCharts(graphic())));
  afterEach(() => assertClean(sim));
  const drawn = (code) => (sim.evaluate(`g.clear(true); ${code}`), bufferOf(sim));
  const corner = (code, width, height) =>
    drawn(code)
      .slice(0, height)
      .map((row) => row.slice(0, width));

  /** Reads a whole-screen plot's labels by comparing them with the same text. */
  function assertLabels(code, low, high) {
    const width = 6 * Math.max(low.length, high.length);
    const text = `g.drawString("${high}", ${width - 6 * high.length}, 0).drawString("${low}", ${width - 6 * low.length}, 56)`;
    assert.deepEqual(corner(code, width, 64), corner(text, width, 64));
  }

  describe("a history", () => {
    it("knows its lowest and highest reading, and forgets the oldest", () => {
      const ends = (code) => ["lowest", "highest"].map((end, at) => sim.evaluate(`${at ? "" : code}; past.${end}()`));
      assert.deepEqual(ends(filled([-2.5, 7, 3])), [-2.5, 7]);
      assert.deepEqual(ends(adding(["null"])), [3, 7]);
      assert.deepEqual(ends(adding([INFINITY])), [3, 3]);
      assert.deepEqual(ends(adding(['"9"'])), [undefined, undefined]);
    });

    it("gives back a whole reading that prints without a point", () => {
      assert.equal(sim.evaluate(`${filled([4, 7])} past.lowest() + "-" + past.highest()`), "4-7");
    });

    itOnEspruino("gives back exactly what it was given", () => {
      assert.equal(sim.evaluate(`${filled([21.3])} past.lowest()`), 21.3);
    });
  });

  describe("a plot", () => {
    const SMALL = `{ width: 15, height: 8, min: 0, max: 5, ${NO_LABELS} }`;
    const BROKEN = [0, 1, 2, "NaN", 4, "null", "undefined", INFINITY, -9, 0, 1];

    it("leaves gaps, shows a lone reading as a dot, and holds a reading at the end of its scale", () => {
      assert.deepEqual(corner(`${filled(BROKEN)} charts.plot(g, past, ${SMALL})`, 15, 8), [
        "###............",
        "..#.....#......",
        "..#............",
        "..#...#........",
        "..#..#........#",
        "..#.#.......##.",
        "..#............",
        "..#############",
      ]);
    });

    it("takes an array in place of a history", () => {
      assert.deepEqual(drawn(`charts.plot(g, [${BROKEN}])`), drawn(`${filled(BROKEN)} charts.plot(g, past)`));
    });

    it("draws an unbroken line through few readings or many, and keeps a spike among many", () => {
      for (const count of [2, 50, 51, 99, 100, 400]) {
        const rows = drawn(`charts.plot(g, [${Array(count).fill(0)}], { min: 0, max: 1, ${NO_LABELS} })`);
        assert.equal(rows[61], "..#." + "#".repeat(124), `${count} readings`);
      }
      const spike = Array(400).fill(0).with(201, 1);
      assert.match(drawn(`charts.plot(g, [${spike}], { ${NO_LABELS} })`)[0], /^###\.+#\.+$/);
    });

    for (const [readings, low, high] of [
      [[], "--", "--"],
      [[21.5], "21", "22"],
      [[0, 0], "-1", "1"],
      [[18.2, 23.9], "18", "24"],
      [[-30, -3], "-30", "0"],
      [[0.1, 0.3], "0.1", "0.3"],
      [[0.5, 0.95], "0.5", "1.0"],
      [[1013.2, 1013.3], "1012.0", "1014.5"],
      [[99800, 101325], "99800", "101400"],
      [[1e-7, 3e-7], "1e-7", "3e-7"],
      [[-2e9, 2e9], "-2e9", "2e9"],
      [["-3e38", "3e38"], "-1e30", "1e30"],
    ]) {
      it(`labels [${readings}] from ${low} to ${high}`, () => assertLabels(`charts.plot(g, [${readings}])`, low, high));
    }

    it("finds only the end that it is not given", () => {
      assertLabels("charts.plot(g, [31, 38], { min: 0 })", "0", "40");
      assertLabels("charts.plot(g, [31, 38], { max: 100 })", "30", "100");
      assertLabels("charts.plot(g, [-4], { min: 0 })", "0", "1");
    });

    it("gives format whole numbers that print without a point", () => {
      assertLabels(`charts.plot(g, [18.2, 23.9], { format: (value) => value + "%" })`, "18%", "24%");
    });

    it("keeps its scale while readings hover at an end, and narrows it once they have settled", () => {
      assertLabels(`${filled([20, 25.1])} charts.plot(g, past)`, "20", "26");
      assertLabels(`${adding([20, 24.9])} charts.plot(g, past)`, "20", "26");
      assertLabels(`${adding([20, 21])} charts.plot(g, past)`, "20", "21");
    });
  });

  describe("a gauge", () => {
    const dial = (value) => drawn(`charts.gauge(g, ${value}, { width: 41, height: 23, ${NO_LABELS} })`);
    const needleOf = (value, bare = dial("NaN")) =>
      dial(value).flatMap((row, y) => [...row].flatMap((dot, x) => (dot === bare[y][x] ? [] : [[x, y]])));

    it("points left, up and right, and no further", () => {
      assert.deepEqual([needleOf(0)[0], needleOf(50)[0], needleOf(100).at(-1)].join(" "), "5,20 20,5 35,20");
      assert.deepEqual([needleOf(-7), needleOf(1e9)], [needleOf(0), needleOf(100)]);
    });

    it("has no needle for a failed reading", () => {
      for (const value of ["null", INFINITY, '"50"']) assert.deepEqual(needleOf(value), []);
      assert.equal(dial("NaN")[20].slice(0, 41), "####" + ".".repeat(14) + "#####" + ".".repeat(14) + "####");
    });
  });

  for (const [chart, data] of [
    ["plot", "[-1e9, 3, NaN, 1e9, 5]"],
    ["gauge", "700"],
  ]) {
    it(`${chart} wipes its box, and draws nothing outside it`, () => {
      for (const [width, height] of [8, 9, 26, 53, 110].flatMap((w) => [8, 15, 16, 21, 50].map((h) => [w, h]))) {
        const call = `charts.${chart}(g, ${data}, { x: 7, y: 5, width: ${width}, height: ${height}, min: -5, max: 1000 })`;
        const isInside = (x, y) => x >= 7 && x < 7 + width && y >= 5 && y < 5 + height;
        const onBlank = drawn(call);
        const around = (dot) => onBlank.map((row, y) => row.replace(/./g, (own, x) => (isInside(x, y) ? own : dot)));
        assert.deepEqual(onBlank, around("."), call);
        assert.deepEqual(drawn(`g.fillRect(0, 0, 127, 63); ${call}`), around("#"), call);
      }
    });

    it(`${chart} uses the colours and the font that it finds, and keeps them`, () => {
      const call = `g.setFont("Nematic:2"); charts.${chart}(g, ${data}, { min: 0, max: 9 })`;
      const negative = drawn(call).map((row) => row.replace(/./g, (dot) => (dot === "#" ? "." : "#")));
      assert.deepEqual(drawn(`g.setColor(0).setBgColor(1).setFontAlign(1, 1, 1); ${call}`), negative);
      assert.deepEqual(
        ["g.getColor()", "g.getBgColor()", "g.getFontHeight()"].map((code) => sim.evaluate(code)),
        [0, 1, 16],
      );
    });
  }

  it("refuses a wrong set-up, and warns of an unknown option", () => {
    const fresh = withCharts(graphic());
    for (const [code, message] of [
      ["charts.history(0)", /length: expected 1 to 4096, got 0/],
      ["charts.plot(g, 5)", /readings: expected a history or an array, got 5/],
      ["charts.plot([1], [1])", /g: expected a graphic display/],
      ["charts.plot(g, [1], { x: 100, width: 40 })", /width: expected 8 to 28, got 40/],
      ["charts.plot(g, [1], { min: 5, max: 5 })", /max: expected more than min, got 5/],
      ["charts.plot(g, [1], { format: 2 })", /format: expected a function, got 2/],
      [`charts.gauge(g, 1, { min: "0" })`, /min: expected a number, got "0"/],
    ]) {
      assert.throws(() => fresh.evaluate(code), message);
    }
    fresh.evaluate("charts.gauge(g, 1, { hieght: 20 })");
    assert.match(fresh.output.join(), /unknown option hieght; did you mean height\?/);
  });
});

describe("a sparkline", () => {
  /** The height of each cell's bar in the top row. */
  function heightsAfter(sim, code, count) {
    sim.evaluate(code);
    assertClean(sim);
    const rows = sim.screen.dots.slice(0, 8);
    return Array.from({ length: count }, (_, cell) => rows.filter((row) => row[6 * cell] === "#").length).join("");
  }
  const RAMP = [0, 1, 2, 3, 4, 5, 6, 7];

  for (const module of ["LT1602F", "BC1602E", "KSECB1602"]) {
    it(`has five heights, or up to eight, and a blank for a gap, on ${module}`, () => {
      const sim = withCharts(character(`${FOUR_BITS}, module: modules.${module}`));
      assert.equal(heightsAfter(sim, "charts.sparkline(lcd, 1, 0, 6, [0, 1, NaN, 2, 3, 4])", 8), "01204680");
      assert.equal(heightsAfter(sim, `charts.sparkline(lcd, 0, 0, 8, [${RAMP}], { levels: 8 })`, 8), "12345678");
    });
  }

  it("averages many readings, stretches few, and keeps to its limits", () => {
    const sim = withCharts(character());
    assert.equal(
      heightsAfter(sim, `${filled([0, 0, 1, 3, "null", 4])} charts.sparkline(lcd, 0, 0, 3, past)`, 3),
      "148",
    );
    assert.equal(heightsAfter(sim, "charts.sparkline(lcd, 0, 0, 4, [1, 2])", 4), "1188");
    assert.equal(heightsAfter(sim, "charts.sparkline(lcd, 0, 0, 3, [-9, 5, 99], { min: 0, max: 10 })", 3), "148");
    assert.equal(heightsAfter(sim, "charts.sparkline(lcd, 0, 0, 2, [21.5, 21.5])", 2), "44");
    assert.equal(heightsAfter(sim, "charts.sparkline(lcd, 0, 0, 4, [])", 4), "0000");
  });

  it("leaves four slots for letters, and falls back on the ROM when they take more", () => {
    const call = "charts.sparkline(lcd, 0, 0, 5, [0, 1, 2, 3, 4])";
    const sim = withCharts(character());
    assert.equal(heightsAfter(sim, `${call}; lcd.showAt(0, 1, "żółć")`, 5), "12468");
    assert.equal(sim.screen.rows[1].trim(), "żółć");
    const crowded = withCharts(character());
    crowded.evaluate(`lcd.showAt(0, 1, "żółćęśąź"); ${call}`);
    crowded.screen.assertRows(["__=#█", "żółćęśąź"]);
  });

  it("refuses a wrong set-up", () => {
    const sim = withCharts(character());
    assert.throws(() => sim.evaluate("charts.sparkline(lcd, 10, 0, 7, [1])"), /width: expected 1 to 6, got 7/);
    assert.throws(() => sim.evaluate("charts.sparkline(lcd, 0, 0, 7, [1], { levels: 9 })"), /levels: expected 2 to 8/);
  });
});
