import assert from "node:assert/strict";
import { GLYPHS, SAME_AS } from "../../firmware/font/glyphs";
import {
  assertClean,
  assertShows,
  character,
  FOUR_BITS,
  graphic,
  itOnEspruino,
  transfersDuring,
  TWO_ENABLES,
  valueOf,
} from "../support/board.js";

const geometry = (cols, rows, more = "") => character(`${FOUR_BITS}, cols: ${cols}, rows: ${rows}, ${more}`);
const drawn = (rows) => rows.map((row) => row.toString(2).padStart(5, "0").replaceAll("0", ".").replaceAll("1", "#"));
const FONT = [...Object.keys(GLYPHS), ...Object.keys(SAME_AS)].filter((character) => !/[Α-Ωο\u00ad]/.test(character));

describe("field cases 8 to 14: text and geometry", () => {
  itOnEspruino("8: shows exactly the second of two redraws in one tick", () => {
    const sim = character();
    sim.evaluate(`setTimeout(() => lcd.show(["first, and long", "Ää"]), 5); setTimeout(() => lcd.show(["2nd"]), 5)`);
    sim.advance(1);
    assertShows(sim, "", ["2nd"]);
  });

  it("9: runs 35 characters on to row 1 of a 20x4", () => {
    assertShows(geometry(20, 4), `lcd.print("0123456789".repeat(3) + "ABCDE")`, [
      "01234567890123456789",
      "0123456789ABCDE",
    ]);
  });

  it("10: makes a straight column on a 16x4", () => {
    assertShows(geometry(16, 4), `[0, 1, 2, 3].forEach(row => { lcd.setCursor(0, row); lcd.print("X") })`, [
      "X",
      "X",
      "X",
      "X",
    ]);
  });

  it("11: shows all 16 characters of a 16x1, split or linear", () => {
    const print = `lcd.print("0123456789abcdef")`;
    assertShows(character(`${FOUR_BITS}, rows: 1`, { split: true }), print, ["0123456789abcdef"]);
    assertShows(character(`${FOUR_BITS}, rows: 1, split: false`, { split: false }), print, ["0123456789abcdef"]);
  });

  it("12: fills a 40x4, with custom characters in both halves and one cursor", () => {
    const sim = character(`${TWO_ENABLES}, cols: 40, rows: 4`);
    const rows = ["1", "2", "3", "4"].map((digit) => `\x01Ж${digit.repeat(37)}!`);
    assertShows(
      sim,
      `lcd.createChar(1, [21, 1]); lcd.setMode({ cursor: true }); lcd.print(${JSON.stringify(rows.join(""))})`,
      rows,
    );
    assert.deepEqual([sim.screen.dots[0].slice(0, 5), sim.screen.dots[27].slice(0, 5)], ["#.#.#", "#.#.#"]);
    const cursorsAfter = (code) => (sim.evaluate(code), sim.screen.cursors);
    assert.deepEqual(["", "lcd.setCursor(5, 3)", "lcd.setCursor(6, 1)"].map(cursorsAfter), [
      [[0, 0]],
      [[5, 3]],
      [[6, 1]],
    ]);
  });

  itOnEspruino("13: shows the same 12 cells for UTF-8, Latin-1 and a Unicode string", () => {
    const text = "25°C äöü Ä \\";
    const sim = character();
    sim.evaluate("var show = text => { lcd.clear(); lcd.print(text); lcd.print('|') }");
    const forms = [Buffer.from(text).toString("latin1"), text, `${text}\u0301`];
    const screens = forms.map((form) => (sim.evaluate("show")(form), sim.screen.dots));
    sim.screen.assertRows([`${text}|`]);
    assert.deepEqual(screens, [screens[0], screens[0], screens[0]]);
    sim.evaluate("show")("Привет €");
    sim.screen.assertRows(["Привет €|"]);
  });

  it("14: shows Привет on the Cyrillic ROM without CGRAM, and on the Japanese one", () => {
    for (const [module, drawnCells] of [
      ["KSECB1602", 0],
      ["LT1602F", 4],
    ]) {
      const sim = character(`${FOUR_BITS}, module: modules.${module}`);
      assertShows(sim, `lcd.print("Привет")`, ["Привет"]);
      assert.equal(sim.screen.display.codes()[0].filter((code) => code < 16).length, drawnCells);
    }
  });
});

describe("printing", () => {
  it("understands newline and carriage return, and adds no row after a full one", () => {
    assertShows(geometry(8, 2), `lcd.print("12345678\\r\\nabc\\rX")`, ["12345678", "Xbc"]);
    assertShows(geometry(8, 2), `lcd.print("12345678"); lcd.print("\\nabc")`, ["12345678", "abc"]);
  });

  it("wraps from the last row to the first", () => {
    assertShows(geometry(8, 2), `lcd.print("1234567812345678ab")`, ["ab345678", "12345678"]);
  });

  it("wraps right to left", () => {
    assertShows(geometry(8, 2), `lcd.setMode({ rightToLeft: true }); lcd.home(); lcd.print("12345678ab")`, [
      "87654321",
      "      ba",
    ]);
  });

  it("goes on beyond the screen when the cursor is put there", () => {
    assertShows(geometry(8, 2), `lcd.setCursor(8, 0); lcd.print("out of sight"); lcd.scroll(-12)`, ["of sight"]);
  });

  it("sends raw codes with write, newline's too", () => {
    const sim = character();
    sim.evaluate("lcd.write([0x5c, 10]); lcd.write(0xdf)");
    assert.deepEqual(sim.screen.display.codes()[0].slice(0, 3), [0x5c, 10, 0xdf]);
  });

  it("gives an emoji, or any unknown character, one cell", () => {
    const sim = character();
    assertShows(sim, `lcd.print("a😀b中e\u0301")`, ["a?b?é"]);
  });

  itOnEspruino("gives a surrogate pair one cell", () => {
    const sim = character();
    sim.evaluate("text => lcd.show([text])")("a😀b");
    sim.screen.assertRows(["a?b"]);
  });

  for (const [rom, text] of Object.entries({
    JAPANESE: "ｺﾝﾆﾁﾊ ¥ → π",
    EUROPEAN: "Çà ñ ½ ± α Ω",
    A02: "Àþ ♥ Ж ≤",
    HEBREW: "שלום",
  })) {
    it(`finds ${text} in the ${rom} ROM`, () => {
      const sim = character(`${FOUR_BITS}, rom: modules.ROM_${rom}`);
      assertShows(sim, `lcd.print("${text}")`, [text]);
      assert.ok(sim.screen.display.codes()[0].every((code) => code >= 0x10));
    });
  }
});

describe("drawn glyphs", () => {
  it("come out dot for dot, for every character of the font that the ROM lacks", () => {
    const sim = character();
    let count = 0;
    for (const letter of FONT) {
      sim.evaluate(`lcd.show([${JSON.stringify(letter)}])`);
      assert.equal(sim.screen.rows[0][0] === "?", letter === "?");
      if (sim.screen.display.codes()[0][0] >= 16) continue;
      sim.screen.assertDots(drawn(GLYPHS[SAME_AS[letter] ?? letter]).join("\n"));
      count++;
    }
    assert.ok(count > 280, `${count}`);
  });

  it("give way to plain letters when the slots run out, and come back when one is free", () => {
    const sim = character();
    assertShows(sim, `lcd.show(["àáâãåçèê", "é ¼"])`, ["àáâãåçèê", "e ?"]);
    assertShows(sim, `lcd.setCursor(0, 0); lcd.print("-")`, ["-áâãåçèê", "é ?"]);
  });

  it("take over the slots of a screen that has just gone, and never while it shows", () => {
    const sim = character();
    sim.evaluate(`lcd.show(["", "àáâãåçèê"])`);
    const seen = new Set();
    sim.bench.cables[0].onEdge = () => seen.add(sim.screen.rows[1].trim());
    assertShows(sim, `lcd.show(["ÀÁÂÃÅÇÈÊ"])`, ["ÀÁÂÃÅÇÈÊ"]);
    assert.deepEqual(
      [...seen].filter((row) => !"àáâãåçèê".endsWith(row)),
      [],
    );
  });

  it("never take a slot from createChar, and move out of one that it wants", () => {
    const sim = character();
    sim.evaluate(`lcd.print("é"); for (var slot = 0; slot < 7; slot++) lcd.createChar(slot, [21, slot])`);
    assertShows(sim, `lcd.print("è\\x00\\x06")`, ["ée\x00\x06"]);
  });

  it("are loaded once", () => {
    const sim = character();
    sim.evaluate(`lcd.show(["é1"]); lcd.show(["2"])`);
    assert.equal(transfersDuring(sim, `lcd.show(["é"])`).length, 2);
  });
});

describe("text on the graphic display", () => {
  it("has every character of the same font", () => {
    const sim = graphic();
    for (const letter of FONT) {
      sim.evaluate(`g.clearRect(0, 0, 9, 9).drawString(${JSON.stringify(letter)}, 0, 0).flip()`);
      sim.screen.assertDots(drawn(GLYPHS[SAME_AS[letter] ?? letter]).join("\n"));
    }
    assertClean(sim);
  });

  it("measures and aligns by characters, at any scale", () => {
    const widths = `[g.stringWidth("Привет"), g.stringMetrics("25\\xB0").width, g.setFont("Nematic:3x2").stringWidth("é"), g.getFontHeight()]`;
    assert.deepEqual(valueOf(graphic(), widths), [36, 18, 18, 16]);
  });

  it("leaves the bytes alone in a font of the program's own", () => {
    const sim = graphic();
    sim.evaluate(`g.setFontCustom("\\x80\\x40", 0xe9, 2, 8).drawString("\\xe9", 0, 0).flip()`);
    sim.screen.assertDots("#..\n.#.\n...");
  });
});
