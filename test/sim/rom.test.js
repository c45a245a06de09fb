import assert from "node:assert/strict";
import { ROMS } from "../../sim/rom/index";

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const CODES = range(0, 0xff);
const picture = (rows) =>
  rows.map((row) =>
    row
      .toString(2)
      .padStart(5, "0")
      .replace(/./g, (bit) => ".#"[bit]),
  );
const read = (rom, codes) => codes.map((code) => rom.characters[code]).join("");

const JAPANESE_BLANKS = [...range(0, 0x20), ...range(0x80, 0xa0), 0xfe];
const BLANKS = {
  japanese: JAPANESE_BLANKS,
  cyrillic: [...range(0, 0x20), ...range(0x80, 0x9f)],
  european: [...range(0, 0x0f), 0x20],
  a02: [...range(0, 0x0f), 0x20],
  hebrew: JAPANESE_BLANKS.filter((code) => code !== 0xa0),
};

for (const [name, rom] of Object.entries(ROMS)) {
  describe(`the ${name} ROM`, () => {
    it("holds 20-7A, except the backslash, at their ASCII codes", () => {
      const codes = range(0x20, 0x7a).filter((code) => code !== 0x5c);
      assert.equal(read(rom, codes), String.fromCharCode(...codes));
    });

    it("has dots for every code that is not blank", () => {
      const blanks = CODES.filter((code) => rom.dots(code).every((row) => row === 0));
      assert.deepEqual(blanks, BLANKS[name]);
    });

    it("names no character twice, and no blank but the space", () => {
      const named = rom.characters.filter((character) => character !== undefined);
      assert.equal(rom.characters.length, 256);
      assert.equal(new Set(named).size, named.length);
      assert.equal(read(rom, BLANKS[name]), " ");
    });

    it("has eight rows to a glyph, or ten for a 5x10 descender", () => {
      const tall = ["japanese", "hebrew"].includes(name) ? [0xe2, 0xe4, 0xe6, 0xe7, 0xea, 0xf0, 0xf1, 0xf9, 0xff] : [];
      for (const code of CODES) assert.equal(rom.dots(code).length, tall.includes(code) ? 10 : 8, `code ${code}`);
    });

    it("refuses a code that is no byte", () => {
      for (const code of [-1, 256, 1.5]) assert.throws(() => rom.dots(code), /from 0 to 255, not /);
    });
  });
}

describe("the ROMs", () => {
  it("differ at 5C and FF", () => {
    const pairs = Object.values(ROMS).map((rom) => read(rom, [0x5c, 0xff]));
    assert.deepEqual(pairs, ["¥█", "¢█", "\\", "\\ÿ", "¥█"]);
  });

  it("spell words from their own codes", () => {
    assert.equal(read(ROMS.cyrillic, [0xa8, 0xb8, 0xb3, 0xbf]), "Пивт");
    assert.equal(read(ROMS.european, [0x8e, 0x94, 0xb2]), "Äö°");
    assert.equal(read(ROMS.hebrew, [0xb9, 0xac, 0xa5, 0xad]), "שלום");
  });

  it("put bit 4 on the left, with A02 one row lower than the rest", () => {
    const F = ["#####", "#....", "#....", "####.", "#....", "#....", "#...."];
    for (const [name, rom] of Object.entries(ROMS)) {
      assert.deepEqual(picture(rom.dots(0x46)), name === "a02" ? [".....", ...F] : [...F, "....."], name);
    }
  });
});
