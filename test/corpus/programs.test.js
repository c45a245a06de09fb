// Display programs from Espruino's own documentation run in the simulator, and answer to their inputs.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { simulate } from "../../sim/node";
import { assertClean } from "../support/board.js";
import { scratchFolder } from "../support/cli.js";
import { scriptsIn } from "./checkout.js";
import { onGraphicDisplay, sourceOf } from "./programs.js";

const folder = scratchFolder({});
before(() => {
  for (const file of scriptsIn("ESPRUINO_DOCS", "EspruinoDocs", "devices", "modules"))
    cpSync(file, join(folder, "modules", basename(file)));
});

const boot = (source, options) => simulate(join(scratchFolder({ "app.js": source }, folder), "app.js"), options);

describe("a program for the HD44780 module", () => {
  const PAGE = "devices/HD44780.md";
  const [I2C, OTHER_ADDRESS, PARALLEL, , ANALOG, BAR_CHART, BIG_NUMBER] = [0, 1, 2, 3, 4, 5, 6];

  async function run(source, seconds) {
    const sim = await boot(source.replace(/(?<=require\(["'])HD44780/g, "nematic/HD44780"), { cols: 20, rows: 4 });
    sim.drive("D1", 0.75);
    sim.advance(seconds);
    assertClean(sim);
    return sim;
  }

  for (const [name, file, blocks, rows] of [
    ["on a backpack", PAGE, [I2C], ["Hello World!"]],
    ["on pins", PAGE, [PARALLEL], ["Hello World!"]],
    ["on an ESP32", "boards/ESP32.md", [13], ["Hello ESP32!!"]],
    ["with an analogue value", PAGE, [PARALLEL, ANALOG], ["Current data:", "    D1 = 0.75"]],
  ]) {
    it(`runs ${name}`, async () => (await run(sourceOf(file, blocks), 1.5)).screen.assertRows(rows));
  }

  it("runs at another address", async () => {
    const sim = await run(sourceOf(PAGE, [I2C]).replace(/require.*/, sourceOf(PAGE, [OTHER_ADDRESS])), 1);
    assert.equal(sim.bench.i2cDevices[0].address, 0x3f);
    sim.screen.assertRows(["Hello World!"]);
  });

  it("runs with a bar chart", async () => {
    const { screen } = await run(sourceOf(PAGE, [PARALLEL, BAR_CHART]), 10.5);
    const heightOf = (col) => screen.dots.slice(18).filter((line) => line[6 * col] === "#").length;
    assert.deepEqual([17, 18, 19].map(heightOf), [0, 12, 12]);
  });

  it("runs with big numbers", async () => {
    const { screen } = await run(sourceOf(PAGE, [PARALLEL, BIG_NUMBER]), 1);
    assert.deepEqual(
      screen.rows.map((row) => row.replace(/\S/g, "#").trimEnd()),
      // prettier-ignore
      [
        " ##" + "###" + "###" + "# #",
        "  #" + "###" + "###" + "###",
        "  #" + "#  " + "  #" + "  #",
        "  #" + "###" + "###" + "  #",
      ],
    );
  });
});

const GPS_FIX = "$GPGGA,120000.00,5130.0000,N,00007.0000,W,1,08,1.0,11.0,M,47.0,M,,*47\r\n";
const hold = (pin) => (sim) => sim.drive(pin, 1);
const press = (pin, seconds) => (sim) => sim.press(pin, { seconds });
const warm = (sim) => sim.setTemperature(28);

/** Each has its file and blocks, and perhaps an input that must change what it draws. */
const GRAPHIC = [
  ["tutorials/Pico LCD Hello World.md", [3]],
  ["tutorials/Pico Clock.md", [2]],
  ["tutorials/Pico CPU Monitor.md", [0], (sim) => sim.evaluate("draw(75)")],
  ["tutorials/Pico Electronic Dice.md", [0, 1, 2], press("B3")],
  ["tutorials/Pico Flappy Bird Game.md", [0], press("B3")],
  ["tutorials/Pico Wire Loop Game.md", [0], press("A8")],
  ["tutorials/Snake.md", [5], press("BTN", 0.12)],
  ["tutorials/Pocket Walking GPS.md", [0], (sim) => sim.serial("Serial4").send(GPS_FIX)],
  ["tutorials/Battery Charger.md", [0], (sim) => sim.drive("B1", 0.4)],
  ["tutorials/Pixl.js Simple Logger.md", [0], press("B4")],
  ["modules/graph.md", [4], warm],
  ["devices/PCD8544.md", [0]],
  ["devices/ST7565.md", [0]],
  ["boards/ESP32.md", [14]],
  ["examples/temperature_display_pcd8544.js", undefined, warm],
  ["examples/temperature_graph_pcd8544.js", undefined, warm],
  ["examples/Pixl.js Temperature Display.js", undefined, warm],
  ["examples/Pixl.js Clock.js"],
  ["examples/Pixl.js Cube Badge.js"],
  ["examples/Pixl.js Pong.js", undefined, (sim) => sim.drive("A0", 0.8)],
  ["examples/Morphing Clock.js"],
  ["examples/Asteroids Game.js", undefined, hold("B6")],
  ["examples/Dinosaur Game.js", undefined, hold("B5")],
  ["examples/Platform Game.js", undefined, hold("B5")],
];

describe("a program for a 1-bit display", () => {
  async function pictureOf(file, blocks, input) {
    const sim = await boot(onGraphicDisplay(sourceOf(file, blocks)));
    sim.advance(0.6);
    input?.(sim);
    sim.advance(4.5 - sim.time);
    assertClean(sim);
    return sim.screen.rows.join("\n");
  }

  for (const [file, blocks, input] of GRAPHIC) {
    it(`${file} draws${input ? ", and answers to its input" : ""}`, async () => {
      const untouched = await pictureOf(file, blocks);
      assert.match(untouched, /#/);
      if (!input) return;
      assert.equal(await pictureOf(file, blocks), untouched);
      assert.notEqual(await pictureOf(file, blocks, input), untouched);
    });
  }
});
