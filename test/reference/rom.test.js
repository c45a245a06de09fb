import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { ROM_CODES } from "../../firmware/font/rom-tables";
import { ROMS } from "../../sim/rom/index";

const FILES = {
  japanese: "japanese-a00",
  cyrillic: "cyrillic",
  european: "european",
  a02: "hitachi-a02",
  hebrew: "hebrew",
};
const ROM_CODE_RANGE = Array.from({ length: 0xf0 }, (_, i) => 0x10 + i);
const load = (name) => JSON.parse(readFileSync(`../shared/rom/${FILES[name]}.json`, "utf8"));
const isBlank = (rows) => rows.every((row) => row === 0);

describe("against the reference tables", () => {
  for (const name of Object.keys(FILES)) {
    it(`the ${name} ROM has the same character at every code`, () => {
      const expected = load(name).unicode.map((character) => character ?? undefined);
      assert.deepEqual(ROMS[name].characters, expected);
    });

    it(`the drivers use no unconfirmed code of the ${name} ROM, Hebrew letters aside`, () => {
      const unconfirmed = load(name).unconfirmedCodes.map((hex) => parseInt(hex, 16));
      const used = Object.keys(ROM_CODES[name]).filter((character) => unconfirmed.includes(ROM_CODES[name][character]));
      assert.match(used.join(""), /^\p{Script=Hebrew}*$/u);
    });
  }

  for (const name of ["japanese", "a02"]) {
    it(`the ${name} ROM has exactly the same dots in rows 0-7`, () => {
      const { glyphs } = load(name);
      for (const code of ROM_CODE_RANGE) assert.deepEqual(ROMS[name].dots(code).slice(0, 8), glyphs[code], `${code}`);
    });
  }

  for (const name of ["cyrillic", "european"]) {
    it(`the ${name} ROM is blank at the same codes`, () => {
      const { glyphs } = load(name);
      for (const code of ROM_CODE_RANGE) assert.equal(isBlank(ROMS[name].dots(code)), isBlank(glyphs[code]), `${code}`);
    });
  }
});
