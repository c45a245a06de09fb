import assert from "node:assert/strict";
import { board, ESP32, FOUR_BITS, GRAPHIC, itOnEspruino } from "../support/board.js";

function connected(module, options, before = "") {
  const sim = board();
  sim.evaluate(`${before}; var display = require("nematic/${module}").connect({ ${options} })`);
  return sim;
}

const levelsAfter = (sim, levels) =>
  levels.map((level) => (sim.evaluate(`display.backlight(${level})`), sim.screen.backlight));

describe("a backlight", () => {
  const LEVELS = [0.25, 1, 0.75, 1, 0.75, 0, 0.25, 0, 1];
  const PINS = { A8: "with a timer", A4: "with no timer", D4: "of an ESP32" };
  for (const [pin, kind] of Object.entries(PINS)) {
    for (const mode of ["auto", "output", "input"]) {
      itOnEspruino(`dims and switches on a pin ${kind}, whose mode was ${mode}`, () => {
        const sim = connected("char", `${FOUR_BITS}, backlight: ${pin}`, `pinMode(${pin}, "${mode}")`);
        assert.deepEqual([sim.screen.backlight, ...levelsAfter(sim, LEVELS)], [1, ...LEVELS]);
      });
    }
  }

  itOnEspruino("keeps an open drain open", () => {
    const sim = connected("char", `${FOUR_BITS}, backlight: A8`, `pinMode(A8, "opendrain")`);
    assert.deepEqual([levelsAfter(sim, [0.75, 0]), sim.evaluate("A8.getMode()")], [[0.75, 0], "opendrain"]);
  });

  for (const [module, bus, pin] of [
    ["char", ESP32, 25],
    ["graphic", GRAPHIC, 26],
  ]) {
    itOnEspruino(`refuses to dim on the ESP32's D${pin}, and still switches there`, () => {
      const sim = connected(module, `${bus}, backlight: ${pin}`);
      const message = `nematic: backlight: D${pin} is a DAC pin and cannot dim; use another pin`;
      assert.throws(() => sim.evaluate("display.backlight(0.5)"), { message });
      assert.deepEqual([sim.screen.backlight, ...levelsAfter(sim, [false, true])], [1, 0, 1]);
    });
  }
});
