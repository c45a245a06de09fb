import assert from "node:assert/strict";
import { buildProgram } from "../../build/program";
import { simulate } from "../../sim/node";
import { Screen } from "../../sim/screen";
import { describeOnStm32, runProgram } from "../support/real-board.js";

/** Storage keeps 32 bytes for each file, and the settings need some room too. */
const PICO = { storageBytes: 48 * 1024 - 1024, blocks: 5100 };

async function assertFitsPico(test, path, { memory }) {
  const { length } = (await buildProgram(path, "pretokenised")).code;
  test.title += ` (${length} bytes, ${memory.used} blocks)`;
  assert.ok(length <= PICO.storageBytes && memory.used <= PICO.blocks / 2);
}

describeOnStm32("the thermostat, on real Espruino", () => {
  const PATH = "examples/thermostat.ts";

  it("is set by its knob, keeps that through a power cycle, and fits a Pico", async function () {
    const seen = [];
    const look = (bench) => () => seen.push([...new Screen(bench.cables[0].display).rows, bench.wire("A5").driven]);
    const first = await runProgram(PATH, {
      seconds: 10,
      inputs: [
        "0:temperature=18.5",
        "3:B6=bounce",
        "3.5:B6=press",
        "4:B4,B5=-7",
        "6.5:B6=press",
        "7:B4,B5=-1",
        "8:B6=press",
      ],
      before: (bench) => [2.9, 6.1, 7.9].forEach((seconds) => bench.inputs.at(seconds * 1e9, look(bench))),
    });
    assert.deepEqual([first.errors, first.violations], [[], []]);
    assert.deepEqual(seen, [
      ["Raum      18.5°C", "Heizt auf 21.0°C", 1],
      [">Soll   [17.5°C]", " Betrieb    Auto", 0],
      [" Erweitert     >", ">Zurück         ", 0],
    ]);
    first.screen.assertRows(["Raum      18.5°C", "Soll      17.5°C"]);
    await assertFitsPico(this.test, PATH, first);

    const second = await runProgram(PATH, { seconds: 3, flash: first.flash, inputs: ["0:B7=unplug"] });
    second.screen.assertRows(["Raum        --°C", "Soll      17.5°C"]);
  });
});

describeOnStm32("the weather station, on real Espruino", () => {
  it("draws what it does in the simulator, and fits a Pico", async function () {
    const PATH = "examples/weather.ts";
    const real = await runProgram(PATH, { seconds: 4, inputs: ["0:temperature=-7.5", "0:A0=0.9"] });
    assert.deepEqual([real.errors, real.violations], [[], []]);
    const sim = await simulate(PATH);
    sim.setTemperature(-7.5);
    sim.drive("A0", 0.9);
    sim.advance(4);
    assert.deepEqual(real.screen.rows, sim.screen.rows);
    await assertFitsPico(this.test, PATH, real);
  });
});
