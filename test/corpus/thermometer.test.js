import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ds18b20 } from "../../sim/parts/ds18b20";
import { onBoard } from "../firmware/desk.js";
import { runBoard } from "../rig/board.js";
import { FOUR_PINS } from "../support/board.js";
import { nematicIn, scratchFolder } from "../support/cli.js";
import { wireUp } from "../support/real-board.js";

const RESET_NS = 400e3;
const ZERO_NS = 30e3;

/** Adds a sensor on A0 to the rig's pins. It tells resets, zeros and ones by how long the board holds the wire low. */
function withSensor(pins, celsius) {
  const clock = { ns: 0 };
  const sensor = Object.assign(new Ds18b20(clock), { celsius });
  let fellNs;
  let level = 1;
  return {
    change(ns, pin, driven) {
      if (pin !== "A0") return pins.change(ns, pin, driven);
      clock.ns = ns;
      if (driven === "0") return void (fellNs = ns);
      if (fellNs === undefined) return;
      level = ns - fellNs > RESET_NS ? (sensor.reset(), 0) : sensor.slot(ns - fellNs > ZERO_NS ? 0 : 1);
      fellNs = undefined;
    },
    sample: (ns, port) => (port === "A" ? { levels: level, driven: 1 } : pins.sample(ns, port)),
  };
}

describe("a new user", () => {
  it("gets from an empty folder to a thermometer with init, add, sim and upload", async () => {
    const folder = scratchFolder({});
    await nematicIn(folder, "init", "--module", "KSECB1602", "--board", "nucleo");
    await nematicIn(folder, "add", "DS18B20", "--from", process.env.ESPRUINO_DOCS);
    const [, addition] = /```ts\n(const sensor[^]*?)```/.exec(readFileSync("docs/stock-modules.md", "utf8"));
    const main = join(folder, "main.ts");
    writeFileSync(main, readFileSync(main, "utf8") + addition.replace("D4", "A0"));

    const { rows, errors } = JSON.parse((await nematicIn(folder, "sim", "main.ts", "--for", "3", "--json")).stdout);
    assert.deepEqual([rows.map((row) => row.trim()), errors], [["Температура", "21.5°C"], []]);

    const upload = (port) => nematicIn(folder, "upload", "main.ts", "--port", port);
    const { flash, result } = await onBoard({ pins: withSensor(wireUp({ pins: FOUR_PINS }).pins, 0) }, upload);
    assert.equal(result.status, 0, result.stderr);
    const { pins, screen, violations } = wireUp({ pins: FOUR_PINS, module: "KSECB1602" });
    await runBoard({ flash, pins: withSensor(pins, -7.25), linger: 3 });
    screen.assertRows(["Температура", "-7.3°C"]);
    assert.deepEqual(violations(), []);
  });
});
