import assert from "node:assert/strict";
import { entriesOf } from "../../build/pack-script";
import { SCRIPTS } from "../../firmware/font/scripts";
import {
  assertClean,
  assertShows,
  bufferOf,
  character,
  either,
  FOUR_BITS,
  graphic,
  PATHS,
  transfersDuring,
  valueOf,
} from "../support/board.js";
import { TEXT_CASES } from "../support/text-cases.js";

const picture = (rows) =>
  rows.map((row) => row.toString(2).padStart(5, "0").replaceAll("0", ".").replaceAll("1", "#")).join("\n");

function drawn(text, script = "unicode") {
  const sim = graphic();
  sim.evaluate(`require("nematic/${script}"); g.drawString("${text}", 0, 0)`);
  return bufferOf(sim);
}

for (const portable of PATHS) {
  const connect = (more = "") => character(`${FOUR_BITS}, portable: ${portable}, ${more}`);

  describe(`field cases 23 to 31, portable: ${portable}`, () => {
    for (const [title, code, rows] of TEXT_CASES) it(title, () => assertShows(connect(), code, rows));
  });

  describe(`a script, portable: ${portable}`, () => {
    it("replaces the question marks of the same text, once it is loaded", () => {
      const sim = connect();
      assertShows(sim, `lcd.show(["λύση"]); lcd.showAt(0, 1, "λύση")`, ["??σ?", "??σ?"]);
      assertShows(sim, `require("nematic/greek"); lcd.show(["λύση"]); lcd.showAt(0, 1, "λύση")`, ["λύση", "λύση"]);
    });

    it("sends one cell of a row with spelled characters", () => {
      const sim = connect();
      sim.evaluate(`require("nematic/unicode"); lcd.show(["ガイド… 1\u200b℃"])`);
      assert.deepEqual(
        transfersDuring(sim, `lcd.show(["ガイド… 2\u200b℃"])`).map(({ value }) => value),
        [0x89, 0x32],
      );
    });

    it("draws the parts of a spelling that the ROM lacks, whichever slots they move to", () => {
      const sim = connect("module: modules.KSECB1602");
      assertShows(sim, `require("nematic/unicode"); lcd.show(["21℃ ガ"])`, ["21°C ｶﾞ"]);
      assertShows(sim, `lcd.show(["àáâãåçèê"]); lcd.show(["ガ 22℃"])`, ["ｶﾞ 22°C"]);
    });

    it("finds a waiting letter behind characters of no cell and of several", () => {
      const sim = connect();
      assertShows(sim, `require("nematic/symbols"); lcd.show(["àáâãåçèê", "…\u200bé™ž"])`, ["àáâãåçèê", "...eTMz"]);
      assertShows(sim, `lcd.showAt(0, 0, "--")`, ["--âãåçèê", "...éTMž"]);
    });
  });
}

describe("each script", () => {
  for (const [name, script] of Object.entries(SCRIPTS)) {
    const sample = [...entriesOf(script)].filter((_, index) => index % either(1, 7) === 0);

    it(`${name} draws its glyphs dot for dot, and spells the rest, on both kinds of display`, () => {
      const [lcd, g] = [character(`${FOUR_BITS}, module: modules.KSECB1602`), graphic()];
      for (const sim of [lcd, g]) sim.evaluate(`require("nematic/${name}")`);
      const onCharacter = (text) => (lcd.evaluate(`lcd.show(["${text}|"])`), lcd.screen.dots.slice(0, 8));
      const onGraphic = (text) => (
        g.evaluate(`g.clearRect(0, 0, 39, 7).drawString("${text}|", 0, 0).flip()`),
        g.screen.dots.slice(0, 8)
      );
      for (const [letter, entry] of sample) {
        const screens = [onCharacter(letter), onGraphic(letter)];
        if (typeof entry === "string") {
          const spelling = entry.replace(/["\\]/g, "\\$&");
          assert.deepEqual(screens[1], onGraphic(spelling), letter);
          // The ROM's own character comes before a spelling.
          if (letter !== "⅓") assert.deepEqual(screens[0], onCharacter(spelling), letter);
        } else {
          g.screen.assertDots(picture(entry.rows));
          if (lcd.screen.display.codes()[0][0] < 16) lcd.screen.assertDots(picture(entry.rows));
          else assert.equal(lcd.screen.rows[0][0], letter);
        }
      }
      [lcd, g].forEach(assertClean);
    });
  }
});

describe("field cases 23 to 29 on the graphic display", () => {
  for (const [text, same] of [
    ["プリント", "ﾌﾟﾘﾝﾄ"],
    ["“A” — it’s… 21℃", String.raw`\"A\" - it's... 21°C`],
    ["\ufeffa\u200bb\tc", "ab    c"],
    ["❤️👩‍💻🇩🇪", "♥??"],
    ["cafe\u0301 α\u0301 u\u031b\u0309", "café ά ử"],
  ])
    it(`draws ${text} as ${same}`, () => assert.deepEqual(drawn(text), drawn(same)));

  it("measures a text by its cells", () => {
    const widths = `[require("nematic/kana"), g.stringWidth("ガイド"), g.stringWidth("e\u0301\u200b")]`;
    assert.deepEqual(valueOf(graphic(), widths).slice(1), [30, 6]);
  });

  it("draws a letter that was a question mark, once its script is loaded", () => {
    const sim = graphic();
    sim.evaluate(`g.drawString("Θέμα", 0, 0).clear(); require("nematic/greek"); g.drawString("Θέμα", 0, 0)`);
    assert.deepEqual(bufferOf(sim), drawn("Θέμα", "greek"));
    assert.notDeepEqual(bufferOf(sim), drawn("??μ?"));
  });
});

describe("a long text", () => {
  for (const [cluster, shown] of [
    ["e\u0301", "é"],
    ["👩‍👩‍👧", "?"],
    ["🇩🇪", "?"],
  ])
    it(`keeps ${cluster} whole wherever it falls`, () => {
      const sim = character(`${FOUR_BITS}, cols: 40`);
      for (let before = 50; before <= 62; before++) {
        const rest = `${"a".repeat(before - 40)}${shown}b`;
        assertShows(sim, `lcd.clear(); lcd.print("${"a".repeat(before)}${cluster}b")`, ["a".repeat(40), rest]);
      }
    });
});
