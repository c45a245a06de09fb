import assert from "node:assert/strict";
import fc from "fast-check";
import { entriesOf } from "../../build/pack-script";
import { GLYPHS, PLAIN, SAME_AS } from "../../firmware/font/glyphs";
import { SCRIPTS } from "../../firmware/font/scripts";
import { ROMS } from "../../sim/rom";
import { assertClean, character, EIGHT_BITS, either, FOUR_BITS, RW, TWO_ENABLES } from "../support/board.js";
import { GridModel } from "../support/grid-model.js";

const SEED = Number(process.env.SEED ?? 1602);
const RUNS = Number(process.env.RUNS ?? either(250, 40));
// prettier-ignore
const GEOMETRIES = [[8, 1], [8, 2], [16, 1, true], [16, 1], [16, 2], [16, 4], [20, 2], [20, 4], [24, 2], [40, 2], [40, 4]];
const USER_ROWS = (slot) => [21, 10, 21, 10, 21, 10, 21, slot];
/** Shapes that a ROM has under another name. */
const ROM_TWINS = { ﾟ: "°", Π: "П" };
const canonical = (character) => SAME_AS[character] ?? character;

const ENTRIES = new Map(Object.values(SCRIPTS).flatMap((script) => [...entriesOf(script)]));
const glyphOf = (letter) => ENTRIES.get(letter) ?? (letter in GLYPHS && { rows: GLYPHS[letter], plain: PLAIN[letter] });
/** What the manual says of each. */
const SPELLINGS = {
  ガ: "ｶﾞ",
  あ: "ｱ",
  "…": "...",
  "℃": "°C",
  ǎ: "a",
  "\u200b": "",
  "e\u0301": "é",
  "👩‍💻": "?",
  "🇩🇪": "?",
};
const spelled = (value) =>
  Array.isArray(value)
    ? value.map(spelled)
    : typeof value !== "string"
      ? value
      : Object.entries(SPELLINGS).reduce((text, [from, to]) => text.replaceAll(from, to), value);
const SCRIPT_UNITS = [..."a Θλώửệשל≥₂əｱ", ...Object.keys(SPELLINGS)];

const textOf = (alphabet) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 45, size: "max" });
const text = fc.oneof(textOf("ab Z1"), textOf("abc   \n\r\\~"), textOf("ab  éÄ°€ПриветЖžŁçñ中"), textOf(SCRIPT_UNITS));
const index = fc.nat(79);
const call = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constant("print"), text) },
  { weight: 3, arbitrary: fc.tuple(fc.constant("show"), fc.array(text, { maxLength: 4 })) },
  { weight: 3, arbitrary: fc.tuple(fc.constant("setCursor"), fc.oneof(fc.nat(7), index), index) },
  fc.tuple(fc.constant("showAt"), index, index, text),
  fc.tuple(fc.constantFrom("scroll", "moveCursor"), fc.integer({ min: -45, max: 45 })),
  fc.tuple(fc.constantFrom("clear", "home", "recover")),
  fc.tuple(fc.constant("read"), index, index),
  fc.tuple(fc.constant("createChar"), fc.nat(7)),
  fc.tuple(fc.constant("setMode"), fc.dictionary(fc.constantFrom("rightToLeft", "autoscroll", "cursor"), fc.boolean())),
);
const setUp = fc.record({
  geometry: fc.constantFrom(...GEOMETRIES),
  rom: fc.constantFrom(...Object.keys(ROMS)),
  bus: fc.constantFrom(FOUR_BITS, EIGHT_BITS),
  portable: fc.boolean(),
});

function assertSameScreen(sim, model, rom, userSlots) {
  const { display } = sim.screen;
  display.settle();
  const [{ cgram, ddram }, other] = display.controllers;
  const slotsInUse = new Set(
    [...userSlots, ...ddram, ...(other?.ddram ?? [])].filter((code) => code < 16).map((code) => code % 8),
  );
  const isRight = (code, wanted) => {
    if (code < 16) {
      const rows = wanted < "\x08" ? USER_ROWS(wanted.charCodeAt(0)) : glyphOf(canonical(wanted)).rows;
      return cgram.subarray(8 * (code % 8), 8 * (code % 8) + 8).join() === rows?.join();
    }
    const shown = ROMS[rom].characters[code];
    if (canonical(ROM_TWINS[shown] ?? shown) === canonical(wanted)) return true;
    const glyph = glyphOf(canonical(wanted));
    return glyph ? slotsInUse.size === 8 && shown === glyph.plain : shown === "?";
  };
  display.codes().forEach((codes, row) => {
    const wanted = codes.map((_, col) => model.at(col, row));
    assert.ok(
      codes.every((code, col) => isRight(code, wanted[col])),
      `row ${row}: |${sim.screen.rows[row]}| for |${wanted.join("")}|`,
    );
  });
  const [col, row] = model.cursor;
  if (!model.mode.cursor) assert.deepEqual(sim.screen.cursors, []);
  else if (col >= 0 && col < model.cols) assert.deepEqual(sim.screen.cursors, [[col, row]]);
}

describe("nematic/char against a plain grid", () => {
  it("shows the same after any calls, with any text, geometry, ROM and bus", function () {
    this.timeout(RUNS * 1000);
    const property = fc.property(setUp, fc.array(call, { maxLength: 25, size: "max" }), (given, calls) => {
      const [cols, rows, split = false] = given.geometry;
      const pins = cols * rows > 80 ? TWO_ENABLES : given.bus;
      const rom = `modules.ROM_${given.rom.toUpperCase()}`;
      const sim = character(
        `${pins}, ${RW}, cols: ${cols}, rows: ${rows}, split: ${split}, rom: ${rom}, portable: ${given.portable}`,
      );
      sim.evaluate(`require("nematic/unicode")`);
      const model = new GridModel({ cols, rows, split });
      const userSlots = [];
      const run = (name, ...values) => {
        sim.evaluate(`lcd.${name}(${values.map((value) => JSON.stringify(value))})`);
        model[name]?.(...spelled(values));
        assertSameScreen(sim, model, given.rom, userSlots);
      };
      for (const [name, first, second, third] of calls) {
        if (name === "createChar") {
          userSlots.push(first);
          run(name, first, USER_ROWS(first));
          run("print", String.fromCharCode(first));
        } else if (["setCursor", "showAt", "read"].includes(name))
          run(name, first % model.width, second % rows, third ?? 1);
        else run(name, ...(first === undefined ? [] : [first]));
      }
      assertClean(sim);
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
  });
});

describe("nematic/char, given bytes in pieces", () => {
  const scriptLetter = fc.constantFrom(...ENTRIES.keys(), ..."\u0301\u0323\u200d\u00ad🇩💻\n\t");
  const unit = fc.oneof(
    fc
      .oneof(fc.constantFrom(...SCRIPT_UNITS, ..."eo\u0301\u0302\u200d"), scriptLetter)
      .map((text) => [...Buffer.from(text)]),
    fc.uint8Array({ minLength: 1, maxLength: 3 }).map((bytes) => [...bytes].map((byte) => (byte < 8 ? 0xe2 : byte))),
  );
  const bytes = fc.array(unit, { maxLength: 14, size: "max" }).map((units) => units.flat());
  const literal = (list) => `"${list.map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("")}"`;
  /** Which letters get the slots depends on the order of events, so each cell counts as its stand-in. */
  const plainCells = ({ screen: { display } }) => {
    const drawn = [...Object.keys(GLYPHS), ...ENTRIES.keys()].map(glyphOf).filter(({ rows }) => rows);
    const { cgram } = display.controllers[0];
    const standInsFor = (rows) =>
      drawn.filter((glyph) => `${glyph.rows}` === `${rows}`).map(({ plain }) => (plain ?? "?").charCodeAt(0));
    return display
      .codes()
      .flat()
      .map((code) => (code < 16 ? standInsFor(cgram.subarray(8 * (code % 8), 8 * (code % 8) + 8)) : [code]));
  };

  it("shows what it would for the whole, wherever they are cut", function () {
    this.timeout(RUNS * 1000);
    const mode = fc.constantFrom("", "", "rightToLeft: true", "autoscroll: true");
    const property = fc.property(
      setUp,
      mode,
      bytes,
      fc.array(fc.nat(3), { size: "max", maxLength: 40 }),
      (given, mode, all, lengths) => {
        const start = () => {
          const sim = character(
            `${given.bus}, cols: 8, rom: modules.ROM_${given.rom.toUpperCase()}, portable: ${given.portable}`,
          );
          sim.evaluate(
            `require("nematic/unicode"); lcd.show(["01234567", "89abcdef"]); lcd.setMode({ ${mode} }); lcd.setCursor(3, 0)`,
          );
          return sim;
        };
        const [whole, cut] = [start(), start()];
        whole.evaluate(`lcd.print(${literal(all)})`);
        const rest = [...all];
        for (const length of [...lengths, all.length])
          if (rest.length > 0) cut.evaluate(`lcd.print(${literal(rest.splice(0, length + 1))})`);
        const [expected, actual] = [whole, cut].map(plainCells);
        const isSame = expected.every((codes, at) => codes.some((code) => actual[at].includes(code)));
        assert.ok(isSame, `${cut.screen.rows.join("|")} for ${whole.screen.rows.join("|")}`);
        assertClean(cut);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: RUNS });
  });
});
