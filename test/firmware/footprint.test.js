import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { buildProgram } from "../../build/program";
import { startBoard } from "../rig/board.js";
import { FOUR_BITS, FOUR_PINS, GRAPHIC_PINS } from "../support/board.js";
import { describeOnStm32, fromStorage, reported, runWith, wireUp } from "../support/real-board.js";

describeOnStm32("the footprint in RAM, booted from flash", () => {
  for (const [example, display, most] of [
    ["hello.ts", { module: "KSECB1602", pins: FOUR_PINS }, 600],
    ["hello-graphic.ts", { pins: GRAPHIC_PINS }, 750],
  ]) {
    for (const form of ["espruino", "pretokenised"])
      it(`is at most ${most} blocks for ${example}, with Espruino's own, ${form}`, async function () {
        const { code } = await buildProgram(`examples/${example}`, form);
        const [usage] = reported(
          (await runWith(display, { boot: code, send: `print("=>", process.memory().usage)\n` })).output,
        );
        this.test.title += ` (${usage}, and ${code.length} bytes)`;
        assert.ok(usage <= most);
      });
  }
});

describeOnStm32("the machine code, on real Espruino", () => {
  it("keeps working wherever E.defrag moves it", async () => {
    // Each round leaves a hole of another size, so some of the new addresses are odd.
    const code = `var moves = [];
      for (var size = 0; size < 6; size++) {
        var hole = new Uint8Array(3000), pad = new Uint8Array(30 + 13 * size), lcd = require("nematic/char").connect({ ${FOUR_BITS} });
        var bus = Object.values(lcd).find((value) => Array.isArray(value) && value[0] && value[0].strobe)[0], locate = Object.values(bus).find((value) => value instanceof Function), before = locate();
        hole = undefined; E.defrag(); moves.push(locate() - before); lcd.print("round " + size);
      }
      print("=>", JSON.stringify(moves));`;
    const { screen, output } = await runWith({ pins: FOUR_PINS }, { ...fromStorage(code), linger: 10 });
    screen.assertRows(["round 5"]);
    assert.ok(
      reported(output)[0].some((move) => move % 2 !== 0),
      output,
    );
  });
});

describeOnStm32("the benchmark's --port", () => {
  it("times the same work through a serial port", async () => {
    const { pins, screen } = wireUp({ pins: FOUR_PINS });
    const board = await startBoard({ pins });
    const words = ["--import", "tsx", "bench/run.js", "--port", board.port, "--only", "^(each-edge|show-all)$"];
    const { stdout } = await promisify(execFile)(process.execPath, words, { timeout: 120000 }).finally(board.stop);
    assert.match(stdout, /show-all +\d+\.\d\d ms +\d+\.\d× each-edge/);
    screen.assertRows(["0123456789abcdef", "ABCDEFGHIJKLMNOP"]);
  });
});
