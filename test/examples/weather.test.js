import assert from "node:assert/strict";
import { simulate } from "../../sim/node";

const READING_SECONDS = 20 * 60;
const area = (sim, x, y, width, height) => sim.screen.dots.slice(y, y + height).map((row) => row.slice(x, x + width));

describe("the weather station", () => {
  let sim;
  beforeEach(async () => {
    sim = await simulate("examples/weather.ts", { oscillatorKHz: 190 });
  });
  afterEach(() => assert.deepEqual([sim.violations, sim.errors], [[], []]));

  it("shows the sun, a cloud or rain by the humidity", () => {
    const topAt = (level) => (sim.drive("A0", level), sim.advance(2), area(sim, 0, 0, 24, 1)[0]);
    assert.deepEqual([0.3, 0.6, 0.9].map(topAt), [
      "...........##...........",
      "........................",
      "........######..........",
    ]);
  });

  it("shows each temperature in large digits, and two dashes without a sensor", () => {
    const inkedRowsAt = (celsius) => {
      sim.setTemperature(celsius, "B15");
      sim.advance(3);
      return area(sim, 26, 0, 66, 24).filter((row) => row.includes("#")).length;
    };
    assert.ok(inkedRowsAt(-12.5) > 20 && inkedRowsAt(undefined) < 6);
  });

  it("plots the day from the right, with a gap where the sensor failed", () => {
    for (const celsius of [10, 12, 14, 16, undefined, undefined, undefined, undefined, 18, 20, 22, 24]) {
      sim.setTemperature(celsius, "B15");
      sim.advance(READING_SECONDS);
    }
    sim.advance(1);
    const plot = area(sim, 40, 37, 44, 26);
    const heights = Array.from(plot[0], (_, x) => plot.findIndex((row) => row[x] === "#"));
    assert.match(heights.map((y) => (y < 0 ? " " : "#")).join(""), /^ +#+ +#+$/);
    const drawn = heights.filter((y) => y >= 0);
    assert.deepEqual(
      drawn,
      drawn.toSorted((one, other) => other - one),
    );
  });
});
