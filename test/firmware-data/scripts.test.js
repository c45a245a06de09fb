import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { entriesOf } from "../../build/pack-script";
import { charactersIn, spellingOf } from "../../build/unicode/fallbacks";
import { GLYPHS, isPlain, SAME_AS } from "../../firmware/font/glyphs";
import { SCRIPT_GLYPHS, SCRIPTS } from "../../firmware/font/scripts";
import { character, FOUR_BITS, graphic, valueOf } from "../support/board.js";

const ENTRIES = new Map(Object.values(SCRIPTS).flatMap((script) => [...entriesOf(script)]));
const isDrawn = (letter) => letter in GLYPHS || letter in SAME_AS || typeof ENTRIES.get(letter) === "object";

describe("the scripts", () => {
  it("give no two glyphs the same dots", () => {
    const owners = {};
    for (const [letter, rows] of Object.entries({ ...GLYPHS, ...SCRIPT_GLYPHS })) (owners[rows] ??= []).push(letter);
    assert.deepEqual(
      Object.values(owners).filter((letters) => letters.length > 1),
      [],
    );
  });

  it("answer for each of their glyphs and twins", () => {
    for (const script of Object.values(SCRIPTS)) {
      const entries = entriesOf(script);
      const named = Object.keys({ ...script.glyphs, ...script.twins, ...script.standIns });
      assert.deepEqual(
        named.filter((letter) => !entries.has(letter)),
        [],
      );
    }
  });

  it("have a plain stand-in for every glyph", () => {
    const without = [...ENTRIES].filter(([, { plain }]) => plain !== undefined && (plain === "?" || !isPlain(plain)));
    assert.deepEqual(without, []);
  });

  it("draw the whole of modern Greek, Vietnamese and Hebrew", () => {
    const vietnamese = [..."aăâeêioôơuưy"].flatMap((vowel) =>
      [..."\u0300\u0301\u0303\u0309\u0323"].map((tone) => (vowel + tone).normalize()),
    );
    const letters = [
      ..."αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ",
      ...vietnamese,
      ..."ăâêôơưđ",
      ...charactersIn([[0x5d0, 0x5ea]]),
    ];
    const missing = letters.flatMap((letter) => [letter, letter.toUpperCase()]).filter((letter) => !isDrawn(letter));
    assert.deepEqual(
      missing.map((letter) => [letter, ENTRIES.get(letter)]),
      [["Υ", "Y"]],
    );
  });

  it("are each listed on the fonts page, with their counts", () => {
    const page = readFileSync("docs/fonts.md", "utf8");
    for (const [name, script] of Object.entries(SCRIPTS)) {
      const entries = [...entriesOf(script).values()];
      const drawn = entries.filter((entry) => typeof entry === "object").length;
      assert.match(page, new RegExp(`nematic/${name}\`.*\\| +${drawn} \\| +${entries.length - drawn} \\|`));
    }
  });
});

describe("the fallbacks from Unicode's data", () => {
  for (const [from, to] of Object.entries({
    ǘ: "ü",
    ṣ: "s",
    ɓ: "b",
    қ: "к",
    ἄ: "ά",
    が: "ｶﾞ",
    Ａ: "A",
    "℉": "°F",
    ﬁ: "fi",
    "⅔": " 2/3",
    "\u2009": " ",
  }))
    it(`spell ${from} as ${to}`, () => assert.equal(ENTRIES.get(from), to));

  it("never drop a negation", () => assert.equal(spellingOf("≮", isPlain), undefined));
});

describe("the drivers, by Unicode's data", () => {
  it("give no cell to what it says to ignore, but for a few of Hangul and Khmer, and some unassigned", () => {
    const sim = graphic();
    const ignorable = charactersIn([
      [0xa0, 0xd7ff],
      [0xe000, 0xffff],
      [0xe0000, 0xe01ef],
    ]).filter((letter) => /\p{DI}/u.test(letter));
    const wide = ignorable.filter((letter) => valueOf(sim, `g.stringWidth("${letter}")`) > 0);
    assert.deepEqual(wide, [..."\u115f\u1160\u17b4\u17b5\u3164\uffa0", ...charactersIn([[0xfff0, 0xfff8]])]);
  });

  it("show each decomposed letter that they can draw as its composed one", () => {
    const sim = character(FOUR_BITS);
    sim.evaluate(`require("nematic/unicode")`);
    const dotsOf = (text) => (sim.evaluate(`lcd.show(["${text}"])`), sim.screen.dots);
    const letters = charactersIn([[0xc0, 0x2bff]]).filter(
      (letter) => isDrawn(letter) && letter.normalize("NFD").length > 1,
    );
    assert.ok(letters.length > 290, `${letters.length}`);
    for (const letter of letters) assert.deepEqual(dotsOf(letter.normalize("NFD")), dotsOf(letter), letter);
  });
});
