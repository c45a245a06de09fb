import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { buildProgram } from "../../build/program";
import { simulate } from "../../sim/node";
import {
  CHARACTER_MODULES,
  EIGHT_BITS,
  EIGHT_PINS,
  FOUR_BITS,
  FOUR_PINS,
  GRAPHIC,
  GRAPHIC_PINS,
  RW,
} from "../support/board.js";
import { scratchFile } from "../support/cli.js";
import { fromStorage, itOnStm32, PIN_PATHS, reported, runWith, SPEEDS } from "../support/real-board.js";

const CHARACTER_BUSES = {
  "4-bit": [FOUR_BITS, FOUR_PINS],
  "8-bit": [EIGHT_BITS, EIGHT_PINS],
  "4-bit with the busy flag": [`${FOUR_BITS}, ${RW}`, { ...FOUR_PINS, rw: "B10" }],
  "8-bit with the busy flag": [`${EIGHT_BITS}, ${RW}`, { ...EIGHT_PINS, rw: "B10" }],
};
const GRAPHIC_BUSES = {
  "write-only": [GRAPHIC, GRAPHIC_PINS],
  "with rw": [`${GRAPHIC}, ${RW}`, { ...GRAPHIC_PINS, rw: "B10" }],
};

describe("the bundles of npm start, on real Espruino", () => {
  for (const module of [...CHARACTER_MODULES, "KSEGB12864"]) {
    const isGraphic = module === "KSEGB12864";
    for (const [name, [bus, pins]] of Object.entries(isGraphic ? GRAPHIC_BUSES : CHARACTER_BUSES)) {
      for (const path of PIN_PATHS) {
        (pins.rw ? itOnStm32 : it)(
          `show the simulator's ${module} screen at ${SPEEDS} MIPS, ${name}${path}`,
          async () => {
            const example = readFileSync(`examples/modules/${module}.ts`, "utf8");
            const source = scratchFile("app.ts", example.replace(/rs: B0[^}]*/, bus + path));
            const [{ code }, { screen }] = await Promise.all([buildProgram(source), simulate(source)]);
            assert.match(screen.dots.join(""), /#/);
            const runs = await Promise.all(SPEEDS.map((mips) => runWith({ module, pins }, { boot: code, mips })));
            for (const run of runs) assert.deepEqual(run.screen.dots, screen.dots);
          },
        );
      }
    }
  }

  it("run when typed at the console, too", async () => {
    const { code } = await buildProgram("examples/hello.ts");
    const { screen } = await runWith({ module: "KSECB1602", pins: FOUR_PINS }, { send: code, linger: 2 });
    screen.assertRows(["Привет!", "21.5°C"]);
  });
});

describe("the modules in Storage, on real Espruino", () => {
  for (const mips of SPEEDS) {
    itOnStm32(`reach every character instruction at ${mips} MIPS`, async () => {
      const code = `var lcd = require("nematic/char").connect({ ${FOUR_BITS}, ${RW} });
        lcd.print("old"); lcd.clear(); lcd.print("ab"); lcd.createChar(1, new Uint8Array([21, 1])); lcd.write([1, 67]);
        lcd.scroll(-1); lcd.home(); lcd.setMode({ rightToLeft: true, cursor: true, blink: true });
        lcd.setCursor(9, 1); lcd.print("xyz"); lcd.scroll(1); lcd.moveCursor(-2);
        print("=>", JSON.stringify([lcd.status(), lcd.read(1, 0, 3), lcd.readChar(1)]));`;
      const { screen, output } = await runWith({ pins: { ...FOUR_PINS, rw: "B10" } }, { ...fromStorage(code), mips });
      screen.assertRows([" ab\x01C", "        zyx"]);
      assert.deepEqual(screen.cursors, [[5, 1]]);
      assert.deepEqual(reported(output), [[{ busy: false, address: 0x44 }, [97, 98, 1], [21, 1, 0, 0, 0, 0, 0, 0]]]);
    });

    itOnStm32(`reach every graphic instruction at ${mips} MIPS, on three active-low controllers`, async () => {
      const code = `var g = require("nematic/graphic").connect({ ${EIGHT_BITS}, ${RW}, cs: [B4, B5, B7], csActiveLow: true });
        g.setPixel(127, 8).setPixel(128, 9).flip(); g.setStartLine(8); g.setDisplay(false); g.setDisplay(true);
        print("=>", JSON.stringify([g instanceof Graphics, g.status(2), g.read(126, 1, 3)]));`;
      const pins = { ...EIGHT_PINS, rw: "B10", cs1: "B4", cs2: "B5", cs3: "B7" };
      const { screen, output } = await runWith({ pins, csActiveLow: true }, { ...fromStorage(code), mips });
      screen.assertDots("#.\n.#", { x: 127 });
      assert.deepEqual(reported(output), [[true, { busy: false, on: true, reset: false }, [0, 1, 2]]]);
    });

    for (const [name, [bus, pins]] of Object.entries(CHARACTER_BUSES).slice(2)) {
      itOnStm32(`slow down for a clear of 3 ms at ${mips} MIPS, ${name}`, async () => {
        const code = `var lcd = require("nematic/char").connect({ ${bus} }); lcd.clear(); lcd.print("Hello");`;
        (await runWith({ pins, oscillatorKHz: 137 }, { ...fromStorage(code), mips })).screen.assertRows(["Hello"]);
      });
    }
  }

  itOnStm32("dim a backlight, and turn it fully on again", async () => {
    const code = `var lcd = require("nematic/char").connect({ ${FOUR_BITS}, backlight: C9 }), levels = [];
      lcd.backlight(0.5); levels.push(C9.getMode()); lcd.backlight(true); print("=>", JSON.stringify(levels.concat(C9.getMode())));`;
    const { screen, output } = await runWith({ pins: { ...FOUR_PINS, backlight: "C9" } }, fromStorage(code));
    assert.deepEqual([reported(output), screen.backlight], [[["af_output", "output"]], 1]);
  });
});
