import assert from "node:assert/strict";
import { GLYPHS, PLAIN, SAME_AS } from "../../firmware/font/glyphs";
import { ROM_CODES } from "../../firmware/font/rom-tables";
import { parseSheet } from "../../firmware/font/sheet";
import { ROMS } from "../../sim/rom/index";

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i));
const isPlain = (character) => /^[ -z]$/.test(character) && character !== "\\";
const picture = (rows) =>
  rows.map((row) =>
    row
      .toString(2)
      .padStart(5, "0")
      .replace(/./g, (bit) => ".#"[bit]),
  );

describe("a glyph sheet", () => {
  it("gives each label the dots under it, with bit 4 on the left", () => {
    const sheet = "\na     b\n#.... ....#\n" + "..... .###.\n".repeat(7);
    assert.deepEqual(parseSheet(sheet), [
      ["a", [16, 0, 0, 0, 0, 0, 0, 0]],
      ["b", [1, 14, 14, 14, 14, 14, 14, 14]],
    ]);
  });

  it("names the strip that lacks a row or a column", () => {
    assert.throws(() => parseSheet("a\n" + ".....\n".repeat(7)), /starts with a needs 8 rows/);
    assert.throws(() => parseSheet("a b\n" + ".....\n".repeat(8)), /starts with a needs 8 rows/);
  });

  it("names the glyph with a bad row", () => {
    assert.throws(() => parseSheet("a\n" + "....\n".repeat(8)), /row of a must be five/);
  });
});

describe("the built-in font", () => {
  it("covers ASCII, Latin-1, Latin Extended-A, Cyrillic and four symbols", () => {
    const wanted = [...range(0x20, 0x7e), ...range(0xa0, 0x17f), ...range(0x400, 0x45f), ..."Ґґ€←→█"];
    const missing = wanted.filter((character) => !GLYPHS[SAME_AS[character] ?? character]);
    assert.deepEqual(missing, []);
  });

  it("draws Ł the right way round", () => {
    assert.deepEqual(picture(GLYPHS["Ł"]), [".#...", ".#...", ".#.#.", ".##..", "##...", ".#...", ".####", "....."]);
  });

  it("has the Japanese ROM's ASCII shapes, but a true backslash and tilde", () => {
    const differs = (character) => `${GLYPHS[character]}` !== `${ROMS.japanese.dots(character.charCodeAt(0))}`;
    assert.deepEqual(range(0x20, 0x7e).filter(differs), ["\\", "~"]);
  });

  it("gives no two glyphs the same dots", () => {
    const owners = {};
    for (const [character, rows] of Object.entries(GLYPHS)) (owners[rows] ??= []).push(character);
    const clashes = Object.values(owners).filter((characters) => characters.length > 1);
    assert.deepEqual(clashes, []);
  });

  it("stands every letter on row 6", () => {
    const floating = Object.keys(GLYPHS).filter((character) => /\p{LC}/u.test(character) && !GLYPHS[character][6]);
    assert.deepEqual(floating, []);
  });

  it("keeps row 7 for descenders, cedillas, ogoneks and the full block", () => {
    const low = Object.keys(GLYPHS).filter((character) => GLYPHS[character][7] !== 0);
    const unmarked = low.filter((character) => !/[\u0327\u0328]/.test(character.normalize("NFD")));
    assert.equal(unmarked.sort().join(""), "µ¸þĝğġĳĵŊŋЂЏДЦЩдфцщђџ█");
  });

  it("points each look-alike at a glyph with a lower code point, and gives it none of its own", () => {
    for (const [character, twin] of Object.entries(SAME_AS)) {
      assert.ok(twin in GLYPHS && twin < character && !(character in GLYPHS), `${character} -> ${twin}`);
    }
  });

  it("has a plain stand-in for every glyph that may need CGRAM, but for four signs", () => {
    const without = Object.keys(GLYPHS).filter((character) => !isPlain(character) && !(character in PLAIN));
    assert.deepEqual(without, [..."¤¼½¾"]);
    for (const [character, plain] of Object.entries(PLAIN)) {
      assert.ok(character in GLYPHS && !isPlain(character) && isPlain(plain), `${character} -> ${plain}`);
    }
  });

  it("stands in for an accented Latin letter with the letter under the accent", () => {
    const accented = range(0xc0, 0x17f).filter((character) => character.normalize("NFD").length > 1);
    for (const character of accented) assert.equal(PLAIN[character], character.normalize("NFD")[0], character);
  });

  it("stands in for other characters with the nearest sound or shape", () => {
    assert.equal([..."ŁПж°{€"].map((character) => PLAIN[character]).join(""), "LPzo(E");
  });
});

describe("the drivers' ROM tables", () => {
  // Each pair is what a driver is asked for, then what the ROM calls the glyph; beyond those in SAME_AS.
  const LOOK_ALIKES = ["°ﾟ", "゜ﾟ", "゛ﾞ", "·･", "•·", "ßβ", "\u2126Ω", "∑Σ", "ГΓ", "ПΠ", "ФΦ", "Ьb"];
  const shape = (character) => SAME_AS[character] ?? character;

  it("name the same ROMs as the simulator", () => {
    assert.deepEqual(Object.keys(ROM_CODES), Object.keys(ROMS));
  });

  for (const [name, codes] of Object.entries(ROM_CODES)) {
    it(`send each character to itself or a look-alike in the ${name} ROM`, () => {
      for (const [character, code] of Object.entries(codes)) {
        const shown = ROMS[name].characters[code];
        assert.ok(shape(shown) === shape(character) || LOOK_ALIKES.includes(character + shown), character + shown);
      }
    });

    it(`hold only single UTF-16 units beyond plain ASCII for the ${name} ROM`, () => {
      const wrong = Object.keys(codes).filter((character) => character.length !== 1 || isPlain(character));
      assert.deepEqual(wrong, []);
    });

    it(`give look-alikes one code in the ${name} ROM, whichever is looked up`, () => {
      const twins = Object.entries(SAME_AS).filter(([, twin]) => !isPlain(twin));
      for (const [character, twin] of twins) assert.equal(codes[character], codes[twin], `${character} ${twin}`);
    });
  }

  it("need no CGRAM for Russian on the Cyrillic ROM", () => {
    const alphabet = [...range(0x410, 0x44f), "Ё", "ё"];
    const missing = alphabet.filter((letter) => !(letter in ROM_CODES.cyrillic) && !isPlain(shape(letter)));
    assert.deepEqual(missing, []);
  });

  it("leave out what a ROM only seems to have", () => {
    const absent = { japanese: "\\~£", hebrew: "\\~£¥·", cyrillic: "\\{|}~°¢", european: "█∫", a02: "Øø" };
    for (const [name, characters] of Object.entries(absent)) {
      for (const character of characters) assert.equal(ROM_CODES[name][character], undefined, `${name} ${character}`);
    }
  });
});
