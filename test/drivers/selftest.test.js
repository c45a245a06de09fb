import assert from "node:assert/strict";
import {
  assertClean,
  assertShows,
  board,
  character,
  EIGHT_BITS,
  EIGHT_PINS,
  either,
  FOUR_BITS,
  FOUR_PINS,
  GRAPHIC,
  graphic,
  GRAPHIC_PINS,
  RW,
  TWO_ENABLES,
  valueOf,
} from "../support/board.js";

const SELFTEST = `require("nematic/selftest")`;
const WIRINGS = {
  "4-bit": [FOUR_BITS, FOUR_PINS],
  "8-bit": [EIGHT_BITS, EIGHT_PINS],
  graphic: [GRAPHIC, GRAPHIC_PINS],
};
const label = (line) => line.toUpperCase().replace(/^D/, "DB").replace("RW", "R/W");
/** fengari is slow, so there only neighbours are tried. */
const pairsOf = (lines) =>
  lines.flatMap((a, index) => lines.slice(index + 1, either(Infinity, index + 2)).map((b) => [a, b]));

function diagnose([options, pins], damage) {
  const sim = board({ pins: { ...pins, rw: "B10" } });
  damage?.(sim.faults, sim);
  return valueOf(sim, `${SELFTEST}.diagnose({ ${options}, ${RW} })`);
}

describe("diagnose", () => {
  it("field case 16: names RS when it is stuck low", () => {
    const { ok, faults } = diagnose(WIRINGS["4-bit"], (faults) => faults.stick("rs", 0));
    assert.deepEqual([ok, faults], [false, ["RS is stuck low"]]);
  });

  for (const [name, wiring] of Object.entries(WIRINGS)) {
    const data = Object.keys(wiring[1])
      .filter((line) => /^d/.test(line))
      .sort();
    const control = ["rs", "rw", "e"];
    const lines = [...data, ...control, ...(name === "graphic" ? ["cs1", "cs2"] : [])];
    const faultsAfter = (damage) => diagnose(wiring, damage).faults;

    it(`passes a sound ${name} display, breaking no rule, and says what it cannot see`, () => {
      let tested;
      const { ok, untested } = diagnose(wiring, (_, sim) => (tested = sim));
      assert.deepEqual([ok, /contrast/.test(untested), /swapped/.test(untested)], [true, true, name === "graphic"]);
      assertClean(tested);
    });

    it(`names each stuck line of a ${name} display`, () => {
      for (const line of lines) {
        for (const [level, word] of ["low", "high"].entries()) {
          assert.deepEqual(
            faultsAfter((faults) => faults.stick(line, level)),
            [`${label(line)} is stuck ${word}`],
          );
        }
      }
    });

    it(`names each open data line of a ${name} display, and RS`, () => {
      for (const line of data)
        assert.deepEqual(
          faultsAfter((faults) => faults.open(line)),
          [`${label(line)} is open`],
        );
      assert.deepEqual(
        faultsAfter((faults) => faults.open("rs")),
        ["RS is open or stuck"],
      );
    });

    it(`says that it cannot tell an open E or R/W of a ${name} display from other causes`, () => {
      assert.match(faultsAfter((faults) => faults.open("e"))[0], /no answer.* E, .*cannot tell apart/);
      assert.match(faultsAfter((faults) => faults.open("rw"))[0], /R\/W.* or /);
    });

    it(`names each shorted pair of a ${name} display`, () => {
      for (const [a, b] of pairsOf(lines)) {
        assert.deepEqual(
          faultsAfter((faults) => faults.short(a, b)),
          [`${label(a)} and ${label(b)} are shorted`],
        );
      }
    });

    it(`names each swapped pair of a ${name} display`, () => {
      for (const [a, b] of [...pairsOf(data), ...pairsOf(control)]) {
        assert.deepEqual(
          faultsAfter((faults) => faults.swap(a, b)),
          [`${label(a)} and ${label(b)} are swapped`],
        );
      }
    });
  }

  it("names a graphic display's RST, and the controller whose select is open", () => {
    assert.deepEqual(diagnose(WIRINGS.graphic, (faults) => faults.stick("rst", 0)).faults, ["RST is low"]);
    assert.match(diagnose(WIRINGS.graphic, (faults) => faults.open("cs2")).faults[0], /controller 2/);
  });

  it("finds a bit of RAM that will not clear", () => {
    const { faults } = diagnose(WIRINGS["4-bit"], (_, sim) => {
      sim.bench.world.onTransfer = () => (sim.screen.display.controllers[0].ddram[45] |= 4);
    });
    assert.deepEqual(faults, ["controller 1 has bad RAM, or a bad select, 5 after address 0xc0"]);
  });

  it("tests both halves of a 40x4, after which it connects as usual", () => {
    const options = `${TWO_ENABLES}, ${RW}, cols: 40, rows: 4`;
    const sim = board();
    assert.equal(valueOf(sim, `${SELFTEST}.diagnose({ ${options} })`).ok, true);
    assertShows(sim, `require("nematic/char").connect({ ${options} }).show(["a", "b", "c", "d"])`, [
      "a",
      "b",
      "c",
      "d",
    ]);
    sim.faults.open("e2");
    assert.match(valueOf(sim, `${SELFTEST}.diagnose({ ${options} })`).faults[0], /no answer from controller 2/);
  });

  it("needs rw", () => {
    assert.throws(() => board().evaluate(`${SELFTEST}.diagnose({ ${FOUR_BITS} })`), /rw: expected a pin/);
  });
});

describe("the test patterns", () => {
  const CORNERS = ["##/##", "../..", "#./.#", ".#/#.", "##/..", "../##", "#./#.", ".#/.#"];

  for (const [variable, connect] of [
    ["lcd", character],
    ["g", graphic],
  ]) {
    it(`fill all of ${variable} with each tile`, () => {
      const sim = connect();
      CORNERS.forEach((corner, index) => {
        sim.evaluate(`${SELFTEST}.showPattern(${variable}, ${index})`);
        const rows = sim.screen.dots.filter((row) => row.trim() !== "");
        const expected = (row, y) =>
          row.replace(/\S+/g, (cell) => corner.split("/")[y % 2].repeat(64).slice(0, cell.length));
        assert.deepEqual(rows, rows.map(expected));
      });
      assertClean(sim);
    });
  }

  it("tell the five ROMs apart", () => {
    const shown = ["japanese", "cyrillic", "european", "a02", "hebrew"].map((rom) => {
      const sim = character(FOUR_BITS, { rom });
      assert.match(sim.evaluate(`${SELFTEST}.showPattern(lcd, 8)`), /which ROM/);
      return sim.screen.rows[0][5];
    });
    assert.deepEqual(shown, ["ｶ", "ж", "¼", "¶", "צ"]);
  });

  it("walk through the whole ROM on a timer, naming each page, and then stop", () => {
    const sim = character();
    const codes = new Set();
    sim.evaluate(`${SELFTEST}.showPatterns(lcd, 1000)`);
    for (let step = 0; step < 20; step++) {
      sim.advance(1);
      for (const code of sim.screen.display.codes().flat()) if (code >= 0x10) codes.add(code);
    }
    assert.deepEqual(
      [codes.size, sim.output[0], sim.output.at(-1), sim.isIdle],
      [240, "0: all on", "16: ROM from 0xf0", true],
    );
  });

  it("stop when the display is closed", () => {
    const sim = graphic();
    sim.evaluate(`${SELFTEST}.showPatterns(g); g.close()`);
    assert.equal(sim.isIdle, true);
  });
});
