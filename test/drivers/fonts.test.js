import assert from "node:assert/strict";
import { charactersBetween } from "../../build/fonts/face";
import { sansFace } from "../../build/fonts/sans";
import { encodeUtf8 } from "../../common/bytes";
import { assertClean, bufferOf, either, GRAPHIC, graphic, itOnEspruino, valueOf } from "../support/board.js";

function withFonts() {
  const sim = graphic();
  sim.evaluate(`var sans = require("nematic/fonts").sans, digits = require("nematic/fonts").digits`);
  return sim;
}

/** The picture that code draws on a clear canvas. */
function drawn(sim, code) {
  sim.evaluate(`g.clear(true); ${code}`);
  assertClean(sim);
  return bufferOf(sim);
}

const { glyphs } = sansFace();

/** A line of text in `sans`, straight from its glyphs. */
function assertSans(rows, text) {
  const columns = [...text].flatMap((character) => glyphs.get(character));
  const row = (y) => columns.map((column) => (column[y] ? "#" : ".")).join("");
  assert.deepEqual(
    rows.slice(0, 8),
    Array.from({ length: 8 }, (_, y) => row(y).padEnd(128, ".")),
    text,
  );
}

describe("a font object", () => {
  let sim;
  before(() => (sim = withFonts()));
  const inFont = (font, text) => drawn(sim, `g.setFont(${font}).drawString(${text}, 0, 0)`);

  it("draws each glyph at its own width", () => {
    sim.evaluate(`g.clear(true).setFont(sans).drawString("Hi.ж", 0, 0).flip()`);
    sim.screen.assertDots(`
      #...#.#..........
      #...#............
      #...#.#...#..#..#
      #####.#....#.#.#.
      #...#.#.....###..
      #...#.#....#.#.#.
      #...#.#.#.#..#..#`);
  });

  it("draws all of Latin and Cyrillic, though there are more of them than codes", () => {
    const ranges = [charactersBetween(0x20, 0x7e), charactersBetween(0xae, 0x17f), charactersBetween(0x400, 0x45f)];
    for (const text of [
      ...ranges
        .flat()
        .join("")
        .match(/.{1,14}/g),
      "®¯°±",
    ])
      assertSans(inFont("sans", JSON.stringify(text)), text);
  });

  for (const [what, given, shown] of [
    ["Latin-1", `"21\\xB0C caf\\xE9"`, "21°C café"],
    ["decomposed accents", `"Cafe\u0301 и\u0306"`, "Café й"],
    ["null", "null", "--"],
    ["a number", "21.5", "21.5"],
    ["what it lacks", `"a中😀b"`, "a??b"],
    ["a tab, a return and a mark of no width", `"a\\tb\\r\u200bc"`, "a    bc"],
  ])
    it(`shows ${what} as "${shown}"`, () => assertSans(inFont("sans", given), shown));

  it("shows a box for what it lacks, if it has no question mark", () => {
    const box = inFont("digits", `"?"`);
    assert.deepEqual(
      [0, 1, 23].map((y) => box[y].slice(0, 16)),
      ["##############..", "#............#..", "##############.."],
    );
    for (const lacking of ["A", "~", "é", "Ж"]) assert.deepEqual(inFont("digits", `"${lacking}"`), box, lacking);
  });

  it("measures characters, at any scale", () => {
    const sizes = `[g.setFont(sans).stringWidth("Hi.ж"), g.getFontHeight(), g.setFont(sans, 2).stringWidth("Hi.ж"),
      g.stringMetrics("Ґ\\nj").height, g.setFont(digits).getFontHeight(), g.stringWidth("111"), g.stringWidth("-80")]`;
    assert.deepEqual(valueOf(sim, sizes), [18, 8, 36, 32, 24, 48, 48]);
  });

  it("keeps its scale when it first draws a letter", () => {
    const code = `[g.setFont(sans, 3).stringWidth("Ж"), g.getFontHeight()]`;
    assert.deepEqual(valueOf(withFonts(), code), [24, 24]);
  });

  it("aligns by the true width", () => {
    assert.deepEqual(
      drawn(sim, `g.setFont(sans).setFontAlign(1, 1).drawString("Hi.ж", 18, 8)`),
      inFont("sans", `"Hi.ж"`),
    );
  });

  it("wipes its cells with a solid background", () => {
    assertSans(drawn(sim, `g.fillRect(0, 0, 17, 7).setFont(sans).drawString("Hi.ж", 0, 0, true)`), "Hi.ж");
  });

  it("gives way to the built-in font, and comes back", () => {
    const builtIn = inFont(`"Nematic"`, `"Žil"`);
    for (const back of [`setFont("Nematic")`, "reset()"])
      assert.deepEqual(drawn(sim, `g.setFont(sans).${back}.drawString("Žil", 0, 0)`), builtIn);
    assertSans(drawn(sim, `g.setFont(sans).setFont(digits).setFont(sans).drawString("Žil", 0, 0)`), "Žil");
  });

  it("serves two displays at once", () => {
    const two = withFonts();
    two.evaluate(`var h = require("nematic/graphic").connect({ ${GRAPHIC} }); g.setFont(sans); h.setFont(sans)`);
    two.evaluate(`h.stringWidth("Ж"); g.drawString("Ж", 0, 0)`);
    assertSans(bufferOf(two), "Ж");
  });

  it("refuses a scale of 0", () => {
    assert.throws(() => sim.evaluate(`g.setFont(sans, 0)`), /size: expected 1 to 255, got 0/);
  });

  itOnEspruino("draws an image within a text", () => {
    const rows = inFont("sans", `"é\\0\\x01\\x08\\x01\\xffé"`);
    const letter = inFont("sans", `"é"`).map((row) => row.slice(0, 6));
    assert.deepEqual(
      rows.slice(0, 8).map((row) => row.slice(0, 13)),
      letter.slice(0, 8).map((row) => `${row}#${row}`),
    );
  });
});

describe("wrapString", () => {
  let sim;
  before(() => (sim = withFonts()));

  for (const [text, cells, lines] of [
    ["Привет мир и все", 10, ["Привет мир", "и все"]],
    ["Достопримечательность", 8, ["Достопри", "мечатель", "ность"]],
    ["e\u0301e\u0301e\u0301", 2, ["e\u0301e\u0301", "e\u0301"]],
    ["Жук", 0, ["Ж", "у", "к"]],
    ["a\r\n\r\nb\n", 5, ["a", "", "b"]],
    ["юго-запад -21.5°C", 7, ["юго-", "запад", "-21.5°C"]],
    ["", 5, []],
  ])
    it(`breaks ${JSON.stringify(text)} at ${cells} cells of the built-in font`, () => {
      const wrapped = valueOf(sim, `g.reset().wrapString(${JSON.stringify(text)}, ${cells * 6})`);
      assert.deepEqual(Array.from(wrapped), either(lines.map(encodeUtf8), lines));
    });

  it("goes by a font object's widths", () => {
    assert.deepEqual(valueOf(sim, `g.setFont(sans).wrapString("iii iii WW WW", 15)`), ["iii iii", "WW", "WW"]);
  });

  it("takes null as two dashes", () => assert.deepEqual(valueOf(sim, `g.reset().wrapString(null, 60)`), ["--"]));
});

describe("field case 49: a font that is not the library's", () => {
  /** Each code from 80H on is one column, which holds that code. */
  const COLUMNS = Array.from({ length: 128 }, (_, at) => `\\x${(0x80 + at).toString(16)}`).join("");
  const codesDrawn = (text) => {
    const rows = drawn(graphic(), `g.setFontCustom("${COLUMNS}", 128, 1, 8).drawString("${text}", 0, 0)`).slice(0, 8);
    const codes = [...rows[0]].map((_, x) => rows.reduce((code, row) => code * 2 + Number(row[x] === "#"), 0));
    return codes.filter((code) => code > 0);
  };

  it("gets Latin-1 for UTF-8", () => assert.deepEqual(codesDrawn("21°C é"), [0xb0, 0xe9]));
  it("gets Latin-1 as it is", () => assert.deepEqual(codesDrawn("21\\xB0C \\xC3x"), [0xb0, 0xc3]));
  it("gets another code page as it is", () => assert.deepEqual(codesDrawn("\\xC2\\xB3\\xE4"), [0xc2, 0xb3, 0xe4]));
  it("gets the bytes of other characters", () => assert.deepEqual(codesDrawn("Ж"), [0xd0, 0x96]));

  itOnEspruino("is measured so in Vector", () => {
    const [utf8, latin1] = valueOf(
      graphic(),
      `[g.setFont("Vector:20").stringWidth("21°C"), g.stringWidth("21\\xB0C")]`,
    );
    assert.equal(utf8, latin1);
  });

  itOnEspruino("keeps an image within a text", () => {
    const rows = drawn(graphic(), `g.setFont("4x6").drawString("\\0\\x08\\x02\\x01\\xC2\\xB0", 0, 0)`);
    assert.deepEqual([rows[2].slice(0, 8), rows[3].slice(0, 8)], ["##....#.", "#.##...."]);
  });
});
