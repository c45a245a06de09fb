import assert from "node:assert/strict";
import sinon from "sinon";
import { createBoard } from "../../sim/node";

describe("an endless loop", () => {
  for (const loop of [
    "while (true);",
    "do{ try { for (;;); } catch (error) {} } while (true)",
    "var branch = (depth) => depth && branch(depth - 1) + branch(depth - 1); branch(60)",
    `eval("for (;;) {}")`,
    `new Function("for (;;) {}")()`,
  ]) {
    it(`is stopped, with one error: ${loop}`, () => {
      const sim = createBoard();
      assert.throws(() => sim.evaluate(loop), /endless loop/);
      assert.equal(sim.errors.length, 1);
    });
  }

  it("is not what a long loop is taken for, however much real time passes", () => {
    const clock = sinon.useFakeTimers({ toFake: ["Date", "hrtime", "performance"] });
    try {
      const sim = createBoard({ onOutput: () => clock.tick("01:00:00") });
      sim.evaluate("setInterval(() => { print(1); for (var i = 0; i < 2e7; i++); print(i) }, 1000)");
      sim.advance(2.5);
      assert.deepEqual([sim.output, sim.errors], [["1", "20000000", "1", "20000000"], []]);
    } finally {
      clock.restore();
    }
  });

  it("is looked for without a change to what the program means, or to its text", () => {
    const sim = createBoard();
    const source = `function (a) { if (a) while (a) a--; else return eval("(() => (a, 7))()"); return a }`;
    assert.equal(sim.evaluate(`var f = ${source}; [f(0), f(2), f].join()`), `7,0,${source}`);
  });
});
