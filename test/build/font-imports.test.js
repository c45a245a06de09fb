import assert from "node:assert/strict";
import { join } from "node:path";
import { readBdf } from "../../build/fonts/bdf";
import { buildLuaProgram } from "../../build/lua/program";
import { buildProgram } from "../../build/program";
import { simulate } from "../../sim/node";
import { assertClean } from "../support/board.js";
import { scratchFolder } from "../support/cli.js";
import { bdf, otf } from "../support/fonts.js";

const programWith = (files, source) => join(scratchFolder({ ...files, "app.ts": source }), "app.ts");

const GRAPHIC = `import { connect } from "nematic/graphic";
  const g = connect({ rs: 4, e: 5, cs: [2, 15], data: [12, 13, 14, 16, 17, 18, 19, 21] });`;

const L = { code: 0x4c, rows: ["#..", "#..", "###"] };
const J = { code: 0x6a, rows: [".#", ".#", "#."], x: -1, y: -1, advance: 3 };
const ZHE = { code: 0x416, rows: ["#.#.#", ".###.", "#.#.#"], y: 2 };
const FACE = bdf([L, { code: -1, rows: ["###"] }, J, ZHE]);
const BOXES = otf({ L: [[0, 0, 100, 500], [0, 0, 400, 100]], Ж: [[210, 0, 240, 300]], W: [[0, 0, 500, 700]] }); // prettier-ignore

const program = (name, file, attributes, code = "g.setFont(face);") =>
  programWith({ [name]: file }, `import face from "./${name}" ${attributes}; ${GRAPHIC} ${code}`);

for (const [target, build] of Object.entries({ espruino: buildProgram, nodemcu: buildLuaProgram })) {
  async function assertDraws(dots, name, file, attributes, text) {
    const code = `g.setFont(face).drawString("${text}", 0, 0).flip();`;
    const sim = await simulate(program(name, file, attributes, code), { target });
    sim.advance(1);
    assertClean(sim);
    assert.deepEqual(
      dots.map((row, y) => sim.screen.rows[y].slice(0, row.length)),
      dots,
    );
  }

  describe(`an imported font, on ${target},`, () => {
    it("has the program's own characters from a BDF file, each on the baseline", async () => {
      // prettier-ignore
      const dots = [
        ".......#.#.#.",
        "........###..",
        "#......#.#.#.",
        "#....#.......",
        "###..#.......",
        "....#........",
      ];
      await assertDraws(dots, "face.bdf", FACE, "", "LjЖ");
    });

    it("has only the named characters, and a box for any other", async () => {
      const dots = ["....###.", "....#.#.", "#...#.#.", "#...#.#.", "###.#.#.", "....###."];
      await assertDraws(dots, "face.bdf", FACE, `with { characters: "L" }`, "LЖ");
    });

    it("draws an outline at its size, and keeps a stroke thinner than a dot", async () => {
      const dots = ["..........", "..........", "#.........", "#.........", "#......#..", "#......#..", "####...#.."];
      await assertDraws(dots, "face.otf", BOXES, `with { size: "10" }`, "LЖ");
    });

    it("may have more glyphs than codes, of a height that fills no whole bytes", async () => {
      const rowOf = (index) => index.toString(2).padStart(9, "0").replaceAll("0", ".").replaceAll("1", "#");
      const rowsOf = (index) => rowOf(index).match(/.../g);
      const glyphs = Array.from({ length: 300 }, (_, index) => ({
        code: 0x4e00 + index,
        rows: rowsOf(index),
        advance: 3,
      }));
      const all = glyphs.map(({ code }) => String.fromCharCode(code)).join("");
      const shown = [299, 5, 170];
      const dots = ["", "", ...[0, 1, 2].map((y) => shown.map((index) => rowsOf(index)[y]).join(""))];
      const text = shown.map((index) => all[index]).join("");
      await assertDraws(dots, "face.bdf", bdf(glyphs), `with { characters: "${all}" }`, text);
    });

    it("warns of the wanted characters that the file lacks", async () => {
      const { warnings } = await build(program("face.bdf", FACE, `with { characters: "Lé°" }`));
      assert.match(warnings.join(), /app\.ts:1: .*face\.bdf: the font lacks "°é"$/);
    });
  });

  describe(`a program for ${target}`, () => {
    const carries = async (source, name) =>
      new RegExp(`(addCached\\(|preload\\[)"nematic.${name}"`).test(
        (await build(programWith({}, GRAPHIC + source))).code,
      );

    it("carries the code for wrapping with a font, whatever words the program has", async () => {
      assert.ok(await carries(`import { sans } from "nematic/fonts"; g.setFont(sans);`, "_wrap"));
    });

    if (target === "espruino")
      it("carries only the shipped font that it imports", async () => {
        const source = `import { digits } from "nematic/fonts"; g.setFont(digits);`;
        assert.deepEqual([await carries(source, "_digits"), await carries(source, "_sans")], [true, false]);
      });
  });
}

describe("a BDF file", () => {
  const glyphsIn = async (file) => [..."LjЖ"].map((await readBdf(Buffer.from(file))).glyphOf);
  const inCodePage = (code, charset) => bdf([L, J, { ...ZHE, code }], charset);

  for (const [how, file] of Object.entries({
    "with CRLF": FACE.replaceAll("\n", "\r\n"),
    "with CR": FACE.replaceAll("\n", "\r"),
    "with a byte-order mark": "\ufeff" + FACE,
    "in UTF-16": Buffer.from("\ufeff" + FACE, "utf16le"),
    "with tabs, blank lines and comments": FACE.replaceAll(" ", " \t").replaceAll("\n", " \n\nCOMMENT é\n"),
    "with no properties": FACE.replace(/STARTPROPERTIES[^]*ENDPROPERTIES\n/, ""),
    "in KOI8-R": inCodePage(0xf6, "KOI8-R"),
    "in ISO8859-5": inCodePage(0xb6, "ISO8859-5"),
    "in CP1251": inCodePage(0xc6, "microsoft-cp1251"),
  }))
    it(`reads the same ${how}`, async () => assert.deepEqual(await glyphsIn(file), await glyphsIn(FACE)));
});

describe("a font file is refused", () => {
  const SIZE = `with { size: "12" }`;
  const wide = Object.fromEntries(
    [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter, at) => [letter, [[0, at * 10, 500, 900]]]),
  );
  for (const [name, file, attributes, message] of [
    ["face.bdf", "", "", /the file is empty/],
    ["face.bdf", BOXES, "", /not a BDF font/],
    ["face.bdf", FACE.slice(0, -40), "", /cut short/],
    ["face.bdf", FACE.replace("e0\n", ""), "", /g76 has 2 rows of dots, and its BBX says 3/],
    ["face.bdf", FACE.replace("e0\n", "zz\n"), "", /g76 has a damaged row, "zz"/],
    ["face.bdf", FACE.replace("ENCODING 106\n", ""), "", /g106 has a damaged ENCODING/],
    ["face.bdf", FACE.replace("BBX 3 3", "BBX 99999 99999"), "", /g76 is larger than 255 dots/],
    ["face.bdf", FACE.replace("ASCENT 5", "ASCENT 9999"), "", /10000 dots high/],
    ["face.bdf", bdf([L], "JISX0208.1983-0"), "", /encoding is JISX0208.1983-0/],
    ["face.bdf", FACE, `with { characters: "é" }`, /none of the characters/],
    ["face.ttf", FACE, SIZE, /not a TrueType or OpenType font/],
    ["face.otf", BOXES.subarray(0, 400), SIZE, /cut short/],
    ["face.otf", Buffer.from(BOXES).fill(0xff, 200), SIZE, /damaged/],
    ["face.otf", BOXES, "", /needs a size/],
    ["face.otf", otf(wide), `with { size: "128" }`, /more than 16384 bytes/],
  ])
    it(`with ${message.source}`, async () => {
      await assert.rejects(buildProgram(program(name, file, attributes)), new RegExp(`${name}: .*${message.source}`));
    });

  it("at an absurd size", async () => {
    await assert.rejects(
      buildProgram(program("face.otf", BOXES, `with { size: "9000" }`)),
      /size must be .*"5" to "128"/,
    );
  });
});
