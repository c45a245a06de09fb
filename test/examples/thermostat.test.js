import assert from "node:assert/strict";
import { simulate } from "../../sim/node";

describe("the thermostat", () => {
  let sim;
  beforeEach(async () => {
    sim = await simulate("examples/thermostat.ts", { oscillatorKHz: 190 });
    sim.setTemperature(18.5);
    sim.advance(3);
  });
  afterEach(() => assert.deepEqual([sim.violations, sim.errors], [[], []]));

  it("heats until the room is half a degree above the goal, and starts again half a degree below it", () => {
    sim.screen.assertRows(["Raum      18.5°C", "Heizt auf 21.0°C"]);
    const heaterAt = (celsius) => (sim.setTemperature(celsius), sim.advance(2), sim.level("A5"));
    assert.deepEqual([21.25, 21.75, 20.75, 20.25].map(heaterAt), [1, 0, 0, 1]);
  });

  it("stops heating when the sensor is unplugged", () => {
    sim.setTemperature(undefined, "B7");
    sim.advance(2);
    sim.screen.assertRows(["Raum        --°C", "Soll      21.0°C"]);
    assert.equal(sim.level("A5"), 0);
  });

  it("takes a new goal from the knob, goes home by itself, and keeps the goal through a reset", () => {
    sim.press("B6");
    sim.press("B6");
    sim.turn("B4", "B5", -7);
    sim.screen.assertRows([">Soll   [17.5°C]", " Betrieb    Auto"]);
    sim.advance(11);
    sim.screen.assertRows(["Raum      18.5°C", "Soll      17.5°C"]);
    sim.faults.resetProcessor();
    sim.advance(2);
    sim.screen.assertRows(["Raum      18.5°C", "Soll      17.5°C"]);
  });
});
