import assert from "node:assert/strict";
import { character, FOUR_BITS, FOUR_PINS, graphic, GRAPHIC, GRAPHIC_PINS } from "../support/board.js";
import { fromStorage, itOnStm32, reported, runWith } from "../support/real-board.js";

const MENU = `var menu = require("nematic/menu").menu, ui; function say(value) { print("=>", JSON.stringify(value)); }`;
const CONNECT = `var lcd = require("nematic/char").connect({ ${FOUR_BITS} });`;

async function run(code, options) {
  const { screen, output } = await runWith({ pins: FOUR_PINS }, { ...fromStorage(CONNECT + MENU + code), ...options });
  return { screen, said: reported(output) };
}

describe("a menu on real firmware", () => {
  it("reads back what it saved, in place of a file that held a list", async () => {
    const { screen, said } = await run(`require("Storage").write("set", "[1]");
      function open() {
        ui = menu(lcd, { "": { file: "set" }, "Mode": { value: "eco", choices: ["eco", "été"] },
          "Höhe": { value: 0.1, step: 0.1, onchange: say } });
      }
      open(); ui.select(); ui.move(1); ui.select(); ui.move(1); ui.select(); ui.move(2); ui.select(); open();`);
    screen.assertRows([">Mode        été", " Höhe        0.3"]);
    assert.deepEqual(said, [0.3, 0.3]);
  });

  it("shows a value whose onchange throws, and steps on from a failed reading", async () => {
    const { screen, said } = await run(`var level = { value: 3, min: 1 };
      ui = menu(lcd, { "A": level, "B": { value: false, onchange: () => { throw "kaputt"; } } });
      level.value = NaN; ui.select(); ui.move(1); ui.move(1); ui.select(); ui.move(1);
      try { ui.select(); } catch (error) { say(error); }`);
    screen.assertRows([" A             2", ">B            On"]);
    assert.deepEqual(said, ["kaputt"]);
  });

  it("goes home after a quiet spell, to fields and a terminal on a blank screen", async () => {
    const { screen } = await run(`function home() {
        lcd.showAt(8, 0, "21.5°C", { align: "right" });
        require("nematic/layout").terminal(lcd, { row: 1 }).print("Ça va très bien, merci à vous");
      }
      ui = menu(lcd, { "": { home: home, timeoutMs: 300 }, "Réglages": undefined }); ui.select();`);
    screen.assertRows(["          21.5°C", "merci à vous"]);
  });

  it("draws on the graphic display what the simulator draws", async () => {
    const code = `${MENU} ui = menu(g, { "": { title: "Ρυθμίσεις" }, "Свет": { value: true }, "Ένταση": { value: 9 }, "Ещё": { "А": undefined } });
      ui.select(); ui.move(1); ui.select(); ui.move(1);`;
    const sim = graphic();
    sim.evaluate(code);
    const connect = `var g = require("nematic/graphic").connect({ ${GRAPHIC} });`;
    const { screen } = await runWith({ pins: GRAPHIC_PINS }, fromStorage(connect + code));
    assert.deepEqual(screen.rows, sim.screen.rows);
  });

  it("draws Greek and Russian labels as the simulator does", async () => {
    const code = `ui = menu(lcd, { "Φως": { value: 1 }, "Яркость": { value: 2 } }); ui.move(1); ui.select();`;
    const sim = character();
    sim.evaluate(MENU + code);
    assert.deepEqual((await run(code)).screen.dots, sim.screen.dots);
  });

  itOnStm32("hands a bouncing button from one menu to the next, and lets go of a held one", async () => {
    const { screen, said } = await run(
      `var keys = { up: B4, down: B5, select: B6 };
      function inner() { ui = menu(lcd, { "N": { value: 0, onchange: (n) => { say(n); if (n == 3) ui.close(); } } }, keys); }
      menu(lcd, { "Weiter": inner }, keys);`,
      { inputs: ["1.5:B6=bounce", "2:B6=bounce", "2.5:B4=press:1.5"], linger: 5 },
    );
    screen.assertRows([">N           [2]"]);
    assert.deepEqual(said, [1, 2, 3]);
  });
});
