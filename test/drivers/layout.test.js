import assert from "node:assert/strict";
import { assertClean, assertShows, character, FOUR_BITS, graphic, valueOf } from "../support/board.js";

function withLayout(sim = character()) {
  sim.evaluate(
    `var layout = require("nematic/layout"), widgets = require("nematic/widgets"); require("nematic/symbols")`,
  );
  return sim;
}

/** What a graphic display shows when these rows are drawn plainly, in its 6x8 cells. */
function dotsOf(rows) {
  const sim = graphic();
  rows.forEach((text, row) => sim.evaluate(`g.drawString("${text}", 0, ${8 * row})`));
  sim.evaluate("g.flip()");
  return sim.screen.rows;
}

describe("a field", () => {
  const FULL = `lcd.show(["################", "################"]);`;

  for (const [align, shown] of [
    ["left", "##21.5°C   #####"],
    ["center", "## 21.5°C  #####"],
    ["right", "##   21.5°C#####"],
  ]) {
    it(`counts characters, and wipes what was there: ${align}`, () => {
      const sim = character();
      const code = `${FULL} lcd.showAt(2, 1, "21.5°C", { width: 9, align: "${align}" })`;
      // The second time, the display has met the characters.
      for (let time = 0; time < 2; time++) assertShows(sim, code, ["################", shown]);
    });
  }

  for (const [what, call, shown] of [
    ["reaches the row's end by default", `showAt(0, 0, "21.5°C", { align: "right" })`, "          21.5°C"],
    ["clips a long text", `showAt(1, 0, "Grüße aus Köln", { width: 5, align: "right" })`, "#Grüße##########"],
    ["ends at the row's end", `showAt(12, 0, "éa", { width: 8, align: "center" })`, "############   é"],
    ["counts the cells of a spelling", `showAt(0, 0, "a…", { width: 6, align: "right" })`, "  a...##########"],
    ["counts an accent as none", String.raw`showAt(0, 0, "e\u0301", { width: 3, align: "right" })`, "  é#############"],
    ["shows a failed reading", `showAt(0, 0, null, { width: 4, align: "right" })`, "  --############"],
    ["is wiped by an empty text", `showAt(3, 0, "", { width: 2 })`, "###  ###########"],
    ["may have no width", `showAt(3, 0, "abc", { width: 0 })`, "################"],
  ]) {
    it(what, () => {
      const sim = withLayout();
      for (let time = 0; time < 2; time++) assertShows(sim, `${FULL} lcd.${call}`, [shown, "################"]);
    });
  }

  it("spans the halves of a 16x1, and leaves the cursor alone", () => {
    const code = `lcd.print("ab"); lcd.showAt(5, 0, "mitte", { width: 7, align: "center" }); lcd.print("c")`;
    assertShows(character(`${FOUR_BITS}, rows: 1`), code, ["abc   mitte"]);
  });

  it("refuses a wrong width or alignment, and warns of an unknown option", () => {
    const sim = character();
    assert.throws(() => sim.evaluate(`lcd.showAt(0, 0, "a", { width: -1 })`), /width: expected 0 to 80, got -1/);
    assert.throws(() => sim.evaluate(`lcd.showAt(0, 0, "a", { align: "centre" })`), /left, center or right.*centre/);
    sim.evaluate(`lcd.showAt(0, 0, "a", { widht: 3 })`);
    assert.deepEqual(sim.output, ["nematic: unknown option widht; did you mean width?"]);
  });

  it("is the same on a graphic display's grid", () => {
    const sim = withLayout(graphic());
    sim.evaluate(`var grid = layout.textGrid(g); grid.show(["#####################", "############"]);
      grid.showAt(2, 0, "Жар°", { width: 6, align: "right" }); grid.showAt(1, 1, "Überlang", { width: 4 }); grid.showAt(8, 1, "é")`);
    assert.deepEqual(valueOf(sim, "[grid.cols, grid.rows]"), [21, 8]);
    assert.deepEqual(sim.screen.rows, dotsOf(["##  Жар°#############", "#Über###é###"]));
  });
});

describe("word wrap", () => {
  for (const [text, width, rows] of [
    ["Привет, как твои дела сегодня?", 11, ["Привет, как", "твои дела", "сегодня?"]],
    ["Donaudampfschiff fährt", 6, ["Donaud", "ampfsc", "hiff", "fährt"]],
    ["ЩЩЩЩЩ Р", 2, ["ЩЩ", "ЩЩ", "Щ", "Р"]],
    [String.raw`one\r\n\n  two   three`, 5, ["one", "", "  two", "three"]],
    ["a… b… c", 6, ["a…", "b… c"]],
    ["", 4, [""]],
  ]) {
    it(`breaks "${text}" at ${width}, on both kinds of display`, () => {
      for (const [name, sim] of Object.entries({ lcd: character(), g: graphic() })) {
        withLayout(sim).evaluate(`layout.wrap(${name}, "${text}", ${width}).forEach((row) => print(row))`);
        assert.deepEqual(sim.output, rows);
      }
    });
  }

  it("gives rows for show", () => {
    assertShows(withLayout(), `lcd.show(layout.wrap(lcd, "Ça va très bien, merci à vous"))`, [
      "Ça va très bien,",
      "merci à vous",
    ]);
  });

  it("refuses what is no display", () => {
    assert.throws(() => withLayout().evaluate(`layout.wrap("text", 5)`), /display: expected what connect returns/);
  });
});

describe("a terminal", () => {
  it("moves old lines up, but not for a line's end alone", () => {
    const sim = withLayout();
    assertShows(sim, String.raw`var log = layout.terminal(lcd); log.print("één\ntwee\r\n")`, ["één", "twee"]);
    assertShows(sim, `log.print("drie"); log.print(" en ")`, ["twee", "drie en"]);
    assertShows(sim, `log.print("vierenveertig")`, ["drie en", "vierenveertig"]);
    assertShows(sim, `log.clear(); log.print(null)`, ["--"]);
  });

  it("shows the same however the bytes are cut", () => {
    const bytes = [...Buffer.from("Größe überschritten, 25 € für à Stück\nÄnderung läuft weiter")];
    const rowsWith = (size) => {
      const sim = withLayout(character(`${FOUR_BITS}, cols: 20, rows: 4`));
      sim.evaluate("var log = layout.terminal(lcd)");
      for (let at = 0; at < bytes.length; at += size)
        sim.evaluate(
          `log.print("${bytes
            .slice(at, at + size)
            .map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`)
            .join("")}")`,
        );
      return sim.screen.rows.map((row) => row.trimEnd());
    };
    for (const size of [1, 7, bytes.length])
      assert.deepEqual(rowsWith(size), ["Größe überschritten,", "25 € für à Stück", "Änderung läuft", "weiter"]);
  });

  it("keeps to its rows, on both kinds of display", () => {
    const code = String.raw`var log = layout.terminal(display, { row: 1, rows: 2 }); log.print("a\nb\nç\n")`;
    const start = `display.show(["top", "x", "x", "end"]);`;
    const lcd = withLayout(character(`${FOUR_BITS}, cols: 20, rows: 4`));
    assertShows(lcd, `var display = lcd; ${start} ${code}`, ["top", "b", "ç", "end"]);
    const g = withLayout(graphic());
    g.evaluate(
      `var display = layout.textGrid(g); ${start} display = g; ${code}`.replace("display = g", "var display = g"),
    );
    assert.deepEqual(g.screen.rows, dotsOf(["top", "b", "ç", "end"]));
  });
});

describe("a marquee in part of a row", () => {
  const run = (display, text, col, width) =>
    `widgets.marquee(${display}, 0, "${text}", { col: ${col}, width: ${width}, stepMs: 100 });`;

  it("runs beside another, and stops those that it overlaps", () => {
    const sim = withLayout();
    sim.evaluate(`lcd.print("################"); ${run("lcd", "déjà vu", 1, 4)} ${run("lcd", "0123456", 8, 3)}`);
    sim.advance(0.15);
    sim.screen.assertRows(["#éjà ###123#####"]);
    sim.evaluate(run("lcd", "ok", 4, 5));
    sim.screen.assertRows(["#éjàok   23#####"]);
    assert.ok(sim.isIdle);
    assertClean(sim);
  });

  it("replaces one on another grid of the same display, and asks for a grid", () => {
    const sim = withLayout(graphic());
    sim.evaluate(run("layout.textGrid(g)", "Привет, мир", 0, 5) + run("layout.textGrid(g)", "да", 0, 5));
    assert.ok(sim.isIdle);
    assert.throws(() => sim.evaluate(run("g", "да", 0, 5)), /expected a character display or a textGrid/);
  });

  it("runs on a graphic display's grid", () => {
    const sim = withLayout(graphic());
    sim.evaluate(`var grid = layout.textGrid(g); grid.show(["########"]); ${run("grid", "Привет, мир", 1, 5)}`);
    sim.advance(0.18);
    sim.evaluate("g.close()");
    assert.deepEqual([sim.screen.rows, sim.isIdle], [dotsOf(["#ривет##"]), true]);
  });
});
