import assert from "node:assert/strict";
import { buildProgram } from "../../build/program";
import { simulate } from "../../sim/node";
import { board, FOUR_BITS, FOUR_PINS, GRAPHIC, GRAPHIC_PINS, TWO_ENABLES } from "../support/board.js";
import { fromStorage, PIN_PATHS, runWith } from "../support/real-board.js";
import { TEXT_CASES } from "../support/text-cases.js";

const connect = (options) =>
  `var modules = require("nematic/modules"), lcd = require("nematic/char").connect({ ${options} });`;

describe("any text, on real Espruino", () => {
  for (const [name, options, display, code, rows] of [
    [
      "UTF-8 and Latin-1",
      FOUR_BITS,
      {},
      String.raw`lcd.show(["25°C äöü Ä \\", "25\xB0C \xE4\xF6\xFC \xC4 \\"])`,
      ["25°C äöü Ä \\", "25°C äöü Ä \\"],
    ],
    ["Cyrillic on the Japanese ROM", FOUR_BITS, {}, `lcd.print("Привет\\në€ {a|b}~😀")`, ["Привет", "ë€ {a|b}~?"]],
    [
      "the Cyrillic ROM",
      `${FOUR_BITS}, module: modules.KSECB1602`,
      { module: "KSECB1602" },
      `lcd.show(["Съешь ещё этих", "5°{}"])`,
      ["Съешь ещё этих", "5°{}"],
    ],
    [
      "the European ROM",
      `${FOUR_BITS}, module: modules.BC1602E`,
      { module: "BC1602E" },
      `lcd.show(["Señor Łódź █", 3.5])`,
      ["Señor Łódź █", "3.5"],
    ],
    [
      "Hebrew",
      `${FOUR_BITS}, rom: modules.ROM_HEBREW`,
      { rom: "hebrew" },
      `lcd.setMode({ rightToLeft: true }); lcd.setCursor(3, 0); lcd.print("שלום")`,
      ["םולש"],
    ],
    [
      "more glyphs than slots",
      FOUR_BITS,
      {},
      `lcd.show(["àáâãåçèê", "éž"]); lcd.createChar(7, [21, 1]); lcd.print("-\\x07")`,
      ["-\x07âãåçèê", "éz"],
    ],
    [
      "more Latin-1 than slots, and a number that equals its row",
      FOUR_BITS,
      {},
      String.raw`lcd.show([]); lcd.show(["\xe0\xe1\xe2\xe3\xe5\xe6\xe7\xe8\xe9", 0])`,
      ["àáâãåæçèe", "0"],
    ],
    ["a split 16x1", `${FOUR_BITS}, rows: 1`, { rows: 1 }, `lcd.print("Привет, мир! 123")`, ["Привет, мир! 123"]],
    [
      "a 40x4",
      `${TWO_ENABLES}, cols: 40, rows: 4`,
      { cols: 40, rows: 4, pins: { ...FOUR_PINS, e2: "B2" } },
      `lcd.print("Ж1\\n2\\n3\\nЖ4"); lcd.scroll(1)`,
      [" Ж1", " 2", " 3", " Ж4"],
    ],
  ]) {
    for (const path of PIN_PATHS) {
      it(`shows ${name}${path}`, async () => {
        const { screen } = await runWith({ pins: FOUR_PINS, ...display }, fromStorage(connect(options + path) + code));
        screen.assertRows(rows);
      });
    }
  }

  it("draws the same languages on the graphic display as the simulator does", async () => {
    const code = `var g = require("nematic/graphic").connect({ ${GRAPHIC} });
      g.drawString("Привет, Łódź!\\n25\\xB0C {€} 中", 0, 0).reset().setFont("Nematic:2").setFontAlign(1, 1).drawString("Žluťoučký", 127, 63).flip();`;
    const sim = board();
    sim.evaluate(code);
    assert.deepEqual((await runWith({ pins: GRAPHIC_PINS }, fromStorage(code))).screen.rows, sim.screen.rows);
  });
});

describe("field cases 23 to 33, on real Espruino", () => {
  for (const path of PIN_PATHS) {
    for (const [title, code, rows] of TEXT_CASES) {
      it(title + path, async () => {
        const { screen } = await runWith(
          { pins: FOUR_PINS },
          { ...fromStorage(connect(FOUR_BITS + path) + code), linger: 4 },
        );
        screen.assertRows(rows);
      });
    }
  }

  it("30: bytes, and a script that is loaded after its text was first shown", async () => {
    const code = `var bytes = new Uint8Array([${[...Buffer.from("xλύση")]}]), rows = [bytes.subarray(1), bytes.buffer];
      lcd.show(rows); require("nematic/greek"); lcd.show(rows); bytes[0] = 121; lcd.show(rows);`;
    (await runWith({ pins: FOUR_PINS }, fromStorage(connect(FOUR_BITS) + code))).screen.assertRows(["λύση", "yλύση"]);
  });

  it("32: a marquee that is given the same title again", async () => {
    const code = `var start = () => require("nematic/widgets").marquee(lcd, 1, "Ein Titel, der nicht passt");
      var timer = setInterval(start, 250); setTimeout(() => { clearInterval(timer); lcd.close(); }, 1600);`;
    const { screen } = await runWith({ pins: FOUR_PINS }, { ...fromStorage(connect(FOUR_BITS) + code), linger: 3 });
    assert.match(screen.rows[1], /^ ?Titel, der nich/);
  });

  it("33: JSON.parse loses an escape's high byte, as in the simulator", async () => {
    const code = connect(FOUR_BITS) + String.raw`lcd.print(JSON.parse('"5 \\u20ac \\u0041 \\\\u20ac"'))`;
    const sim = board();
    sim.evaluate(code);
    assert.deepEqual((await runWith({ pins: FOUR_PINS }, fromStorage(code))).screen.rows, sim.screen.rows);
  });

  it("23 to 29: on the graphic display, as in the simulator", async () => {
    const code = `require("nematic/unicode"); var g = require("nematic/graphic").connect({ ${GRAPHIC} });
      g.drawString("Θερμοκρασία\\nCài đặt cửa sổ\\nプリント ガイド\\nשלום\\n“A” — it’s… 21℃ CO₂\\n\ufeff❤️👩‍💻\\tcafe\u0301", 0, 0).flip();`;
    const sim = board();
    sim.evaluate(code);
    const { screen } = await runWith({ pins: GRAPHIC_PINS }, { ...fromStorage(code), linger: 8 });
    assert.deepEqual(screen.rows, sim.screen.rows);
  });
});

describe("the graphic font, on real Espruino", () => {
  it("takes more letters than it can hold, as in the simulator", async () => {
    const lines = (first, count) =>
      String.fromCharCode(...Array.from({ length: count }, (_, at) => first + at)).replace(/.{20}/g, "$&\\n");
    const code = `var g = require("nematic/graphic").connect({ ${GRAPHIC} });
      g.drawString("${lines(0xc0, 48)}", 0, 0).clear().drawString("${lines(0x100, 89)}", 0, 0).flip();`;
    const sim = board();
    sim.evaluate(code);
    const { screen } = await runWith({ pins: GRAPHIC_PINS }, { ...fromStorage(code), linger: 15 });
    assert.deepEqual(screen.rows, sim.screen.rows);
  });
});

describe("the examples, on real Espruino", () => {
  const WIRING = {
    "geometry.ts": { cols: 20, rows: 4 },
    "hello.ts": { module: "KSECB1602" },
    "hello-graphic.ts": { pins: GRAPHIC_PINS },
  };

  for (const file of [
    "hello.ts",
    "hello-graphic.ts",
    "unicode.ts",
    "geometry.ts",
    "big-digits.ts",
    "stock.js",
    "json.ts",
  ]) {
    it(`${file} shows what it does in the simulator`, async () => {
      const [{ code }, sim] = await Promise.all([buildProgram(`examples/${file}`), simulate(`examples/${file}`)]);
      assert.deepEqual(
        (await runWith({ pins: FOUR_PINS, ...WIRING[file] }, { boot: code })).screen.dots,
        sim.screen.dots,
      );
    });
  }

  it("runs a marquee beside a bar, and stops it", async () => {
    // Espruino 2v29 can oversleep a timer by 0.2 s, so the board is kept awake.
    const code = `${connect(FOUR_BITS)} var w = require("nematic/widgets"); w.bar(lcd, 0, 0, 4, 0.5);
      var m = w.marquee(lcd, 1, "Çà va très bien, merci", { stepMs: 200 });
      var awake = setInterval(() => {}, 20); setTimeout(() => { m.stop(); clearInterval(awake); }, 700);`;
    (await runWith({ pins: FOUR_PINS }, fromStorage(code))).screen.assertRows(["██", "va très bien, me"]);
  });
});
