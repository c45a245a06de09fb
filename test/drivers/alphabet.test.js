// What a display has learnt must never change what a later text shows.
import assert from "node:assert/strict";
import { GLYPHS } from "../../firmware/font/glyphs";
import {
  assertClean,
  assertShows,
  bufferOf,
  character,
  FOUR_BITS,
  graphic,
  itOnEspruino,
  PATHS,
  transfersDuring,
} from "../support/board.js";

const RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяАБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ";
const range = (first, count) =>
  Array.from({ length: count }, (_, index) => String.fromCharCode(first + index)).join("");

for (const portable of PATHS) {
  describe(`a display's alphabet, portable: ${portable}`, () => {
    const connect = (more = "") => character(`${FOUR_BITS}, portable: ${portable}, ${more}`);

    it("does not take Latin-1, or a cut character, for one that it knows", () => {
      const sim = connect("module: modules.BC1602E");
      sim.evaluate(`lcd.show(["è Ġ р €"])`);
      assertShows(sim, String.raw`lcd.show(["\xC3( \xC4 \xD1", "\xE2\x82, \xC3\xA8\xB0\xFF"])`, ["Ã( Ä Ñ", "â?, è°ÿ"]);
    });

    it("gives a stand-in to Latin-1 that finds no slot", () => {
      assertShows(connect(), String.raw`lcd.show(["\xe0\xe1\xe2\xe3\xe5\xe6\xe7\xe8\xe9"])`, ["àáâãåæçèe"]);
      const sim = connect();
      for (let slot = 0; slot < 7; slot++) sim.evaluate(`lcd.createChar(${slot}, [1])`);
      assertShows(sim, String.raw`lcd.print("d\xe9j\xe0")`, ["déja"]);
    });

    it("takes no overlong sequence for ASCII", () => {
      assertShows(connect(), String.raw`lcd.print("a\xe0\x80\x8ab\xe0\x81\x81")`, ["a?b?"]);
    });

    it("shows a number in place of a row that only equals it", () => {
      assertShows(connect(), `lcd.show(["1.0", ""]); lcd.show([1, 0])`, ["1", "0"]);
    });

    itOnEspruino("returns nothing from a call that writes", () => {
      const calls = `[lcd.show(["a"]), lcd.showAt(0, 0, "b"), lcd.print("c"), lcd.write(100)]`;
      assert.equal(
        connect().evaluate(`${calls}.map((value) => typeof value).join()`),
        Array(4).fill("undefined").join(),
      );
    });

    it("keeps the ASCII that a ROM lacks apart from what the ROM has at those codes", () => {
      const sim = connect();
      for (const row of ["\\¥~→{|}", "→~¥\\}|{"]) assertShows(sim, `lcd.show([${JSON.stringify(row)}])`, [row]);
    });

    it("keeps Latin-1 apart from Thaana and N'Ko", () => {
      assertShows(connect(), `lcd.show(["\u07b0°\u07e4ä"]); lcd.show(["ä\u07e4°\u07b0"])`, ["ä?°?"]);
    });

    it("is right after more characters than it can hold", () => {
      const sim = connect("module: modules.KSECB1602");
      sim.evaluate(`lcd.print("é${RUSSIAN}${range(0x4e00, 200)}")`);
      assertShows(sim, `lcd.show(["Привет, é", "中"])`, ["Привет, é", "?"]);
    });

    it("draws a waiting character, though there were more of them than marks", () => {
      const sim = connect("cols: 40");
      sim.evaluate(`lcd.show(["${range(0x100, 40)}", "${range(0x150, 40)}"]); lcd.show(["", "${range(0x174, 4)}"])`);
      assertShows(sim, "", ["", range(0x174, 4)]);
    });

    it("sends one cell of a row in any language", () => {
      const sim = connect("module: modules.KSECB1602");
      const row = (digit) => `lcd.show(["Ещё ${digit}°, ждём é"])`;
      sim.evaluate(row(1));
      assert.deepEqual(
        transfersDuring(sim, row(2)).map(({ value }) => value),
        [0x84, 0x32],
      );
    });
  });
}

describe("the graphic display's alphabet", () => {
  it("draws a long text with more letters than the font keeps, as it draws each alone", () => {
    const letters = Object.keys(GLYPHS)
      .filter((letter) => letter > "\xff")
      .slice(0, 105);
    const lines = Array.from({ length: 5 }, (_, line) => letters.slice(21 * line, 21 * line + 21));
    const [atOnce, singly] = [graphic(), graphic()];
    atOnce.evaluate(`g.drawString("${lines.map((line) => line.join("")).join("\\n")}", 0, 0)`);
    letters.forEach((letter, at) =>
      singly.evaluate(`g.drawString("${letter}", ${6 * (at % 21)}, ${8 * Math.floor(at / 21)})`),
    );
    assert.deepEqual(bufferOf(atOnce), bufferOf(singly));
  });

  const draw = (text) => `g.clear().drawString("${text.replace(/.{20}/g, "$&\\n")}", 0, 0)`;
  const afresh = (text) => {
    const sim = graphic();
    for (let at = 0; at < text.length; at += 20)
      sim.evaluate(`g.drawString("${text.slice(at, at + 20)}", 0, ${0.4 * at})`);
    return bufferOf(sim);
  };
  for (const [before, text] of [
    [range(0xc0, 48), range(0x100, 89)],
    [range(0x4e00, 100), range(0x100, 128)],
    [range(0xc0, 160), range(0x15f, 1)],
  ])
    it(`draws ${text.length} letters after ${before.length} others, as it does at first`, () => {
      const sim = graphic();
      sim.evaluate(`${draw(before)}; ${draw(text)}`);
      assert.deepEqual(bufferOf(sim), afresh(text));
    });
});

describe("the graphic display on an ESP32's pins", () => {
  const pins = "rs: 23, e: 22, cs: [4, 5], data: [13, 14, 25, 26, 16, 17, 18, 19]";
  for (const pinCallUs of [10, 80, 100, 300]) {
    for (const clockKHz of [190, 100, 50]) {
      itOnEspruino(`keeps to ${clockKHz} kHz at ${pinCallUs} µs a pin call`, () => {
        const sim = graphic(`${pins}, clockKHz: ${clockKHz}`, { pinCallUs, oscillatorKHz: clockKHz });
        sim.evaluate(`g.drawString("Привет", 50, 3).fillCircle(64, 40, 12).flip()`);
        assert.deepEqual(sim.screen.rows, bufferOf(sim));
        assertClean(sim);
      });
    }
  }
});
