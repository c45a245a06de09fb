import assert from "node:assert/strict";
import { createBoard } from "../../sim/node";
import { graphicsRealm } from "./graphics-realm.js";

// Three dots by three: "A" is an L and "B" a T.
const FONT = `Graphics.prototype.setFontTiny = function () { this.setFontCustom("\\xe4\\xcf\\x00", 65, 3, 3); };`;

function open(layout = "8, 8, 1") {
  const realm = graphicsRealm();
  realm.run(`${FONT} var g = Graphics.createArrayBuffer(${layout});`);
  return realm;
}

/** Runs `code` on a screen the size of `picture`, and compares. */
function assertDraws(code, picture) {
  const rows = picture.trim().split(/\s+/);
  const { run } = open(`${rows[0].length}, ${rows.length}, 1`);
  const g = run(`${code}; g.setRotation(0)`);
  const drawn = rows.map((row, y) => Array.from(row, (_, x) => (g.getPixel(x, y) ? "#" : ".")).join(""));
  assert.deepEqual(drawn, rows);
}

describe("the Graphics stand-in", () => {
  it("draws lines, dropping fractions and what is off the screen", () =>
    assertDraws(
      "g.drawLine(0.9, 0, 7, 2).moveTo(-5, 3).lineTo(2, 3)",
      `##......
       ..####..
       ......##
       ###.....`,
    ));

  it("draws, fills and clears rectangles", () =>
    assertDraws(
      "g.drawRect(2, 2, 0, 0).fillRect({ x: 4, y: 0, w: 3, h: 2 }).clearRect(5, 1, 9, 1)",
      `###.####
       #.#.#...
       ###.####`,
    ));

  it("rounds corners", () =>
    assertDraws(
      "g.drawRect({ x: 0, y: 0, x2: 7, y2: 4, r: 2 })",
      `.######.
       #......#
       #......#
       #......#
       .######.`,
    ));

  it("draws and fills circles", () =>
    assertDraws(
      "g.drawCircle(2, 2, 2).fillCircle(8, 2, 2)",
      `.###..#####
       #...#.#####
       #...#.#####
       #...#.#####
       .###..#####`,
    ));

  it("fills a polygon short of the right and bottom edges of its outline", () =>
    assertDraws(
      "g.fillPoly([0, 0, 3, 0, 0, 3]).drawPoly([5, 0, 8, 0, 5, 3], true)",
      `###..####
       ##...#.#.
       #....##..
       .....#...`,
    ));

  it("draws images opaque, transparent and scaled", () =>
    assertDraws(
      `var image = Graphics.createImage("#.\\n.#\\n");
       g.fillRect(0, 0, 5, 3).drawImage(image, 0, 0).drawImage(image, 7, 0, { scale: 2 });
       g.setColor(0).drawImage("\\x02\\x02\\x81\\x00\\x90", 3, 1)`,
      `#.####.##..
       .##.##.##..
       ####.#...##
       ######...##`,
    ));

  it("aligns each line of a text", () =>
    assertDraws(
      `g.setFont("Tiny").setFontAlign(1, -1).drawString("AB\\nB", 7, 0)`,
      `.#..###.
       .#...#..
       .###.#..
       ....###.
       .....#..
       .....#..`,
    ));

  it("scales, turns and backs text", () =>
    assertDraws(
      `g.fillRect(0, 0, 6, 2).setFont("Tiny:2x1").drawString("A", 0, 0, true);
       g.setFont("Tiny").setFontAlign(-1, -1, 1).drawString("B", 10, 0)`,
      `##....#...#
       ##....#.###
       #######...#`,
    ));

  it("draws the 4x6 font, at any scale", () =>
    assertDraws(
      `g.drawString("Hi", 0, 0).setFont("4x6:2x1").drawString("L", 8, 0)`,
      `#.#..#..##....
       #.#.....##....
       ###..#..##....
       #.#..#..##....
       #.#..#..######`,
    ));

  it("draws the Vector font with strokes of even width", () =>
    assertDraws(
      `g.setFontVector(16).drawString("H", 0, -1)`,
      `${"##.....##. ".repeat(5)} ${"#########. ".repeat(2)} ${"##.....##. ".repeat(5)} ..........`,
    ));

  it("has a different shape for each ASCII character in both built-in fonts", () => {
    const { run } = open("16, 16, 1");
    for (const font of ["4x6", "Vector:16"]) {
      const shape = (code) =>
        `String(new Uint8Array(g.clear().setFont("${font}").drawString(String.fromCharCode(${code})).buffer))`;
      assert.equal(new Set(Array.from({ length: 95 }, (_, index) => run(shape(32 + index)))).size, 95);
    }
  });

  it("measures the built-in fonts as Espruino does", () => {
    const { run } = open();
    const sizeIn = (font) => Object.values(run(`g.setFont("${font}").stringMetrics("Wig 1\\n\\xe9")`)).slice(0, 2);
    assert.deepEqual(["4x6:2", "Vector:16", "Vector:32x9"].map(sizeIn), [
      [40, 24],
      [45, 32],
      [90, 18],
    ]);
  });

  it("says that a built-in font is a look-alike when it draws in it, and not when it measures", () => {
    const { run, notes } = open();
    run(`g.stringWidth("A"); g.setFontVector(9).wrapString("A", 9); g.setFont("Tiny").drawString("A")`);
    assert.equal(notes.size, 0);
    run(`g.setFontVector(9).drawString("A").setFontVector(20).drawString("B")`);
    assert.equal(notes.size, 1);
    assert.match([...notes][0], /Vector font .* look-alike .* exact.* --firmware/);
  });

  it("wraps at spaces and newlines, after punctuation, and within a long word", () => {
    const lines = open().run(`g.wrapString("to be or\\nnot-quite abcdefghij", 28)`);
    assert.deepEqual([...lines], ["to be", "or", "not-", "quite", "abcdef", "ghij"]);
  });

  it("wraps and draws on a board, whose run has one note for the font", () => {
    const sim = createBoard();
    sim.evaluate(`var g = Graphics.createArrayBuffer(32, 32, 1).setFontVector(8);
      g.wrapString("one two three", 32).forEach((line, row) => g.drawString(line, 0, 8 * row));`);
    assert.equal(sim.evaluate("g.getModified().y2 > 8"), true);
    assert.equal(sim.notes.length, 1);
  });

  it("draws an image within a text", () =>
    assertDraws(
      `g.setFont("Tiny").drawString("A\\0\\x02\\x01\\x01\\xc0B", 0, 0)`,
      `#....###
       #..##.#.
       ###...#.`,
    ));

  it("turns an image about its centre", () =>
    assertDraws(
      `g.drawImage(Graphics.createImage("####\\n#..."), 2, 2, { rotate: Math.PI / 2 })`,
      `.##.
       ..#.
       ..#.
       ..#.`,
    ));

  it("draws a deeper image by each value's lowest bit, or by its palette", () =>
    assertDraws(
      `var image = { width: 4, height: 1, bpp: 2, buffer: "\\x1b" };
       g.drawImage(image, 0, 0).drawImage({ ...image, palette: new Uint16Array([1, 1, 0, 0]) }, 0, 1)`,
      `.#.#
       ##..`,
    ));

  it("copies a part of the picture, directly or through an image", () =>
    assertDraws(
      `g.drawLine(0, 0, 1, 1).blit({ x1: 0, y1: 0, w: 2, h: 2, x2: 3, y2: 0 });
       g.drawImage(g.asImage({ type: "string", w: 2 }), 6, 0)`,
      `#..#..#.
       .#..#..#`,
    ));

  it("works out curves and moved corners", () => {
    const { run } = open();
    assert.deepEqual([...run("g.quadraticBezier([0, 0, 8, 0, 8, 8], { count: 2 })")], [0, 0, 6, 2, 8, 8, 8, 8]);
    assert.deepEqual([...run("g.transformVertices([1, 2], { x: 10, scale: 3 })")], [13, 6]);
  });

  it("rotates and clips", () =>
    assertDraws(
      "g.setRotation(1).setClipRect(0, 0, 1, 3).drawRect(0, 0, 9, 9)",
      `..####
       .....#
       ......`,
    ));

  it("scrolls within the clip box", () =>
    assertDraws(
      "g.drawLine(0, 0, 5, 0).setClipRect(0, 0, 3, 2).scroll(1, 2)",
      `....##
       ......
       .###..`,
    ));

  it("lays out a live buffer in rows or pages, from either end of a byte", () => {
    const bytes = (options) => [...open(`8, 8, 1, ${options}`).run("new Uint8Array(g.setPixel(1, 2).buffer)")];
    assert.deepEqual(bytes("{}"), [0, 0, 0x40, 0, 0, 0, 0, 0]);
    assert.deepEqual(bytes("{ vertical_byte: true }"), [0, 0x20, 0, 0, 0, 0, 0, 0]);
    assert.deepEqual(bytes("{ vertical_byte: true, msb: false }"), [0, 0x04, 0, 0, 0, 0, 0, 0]);
    assert.equal(open().run("new Uint8Array(g.buffer)[1] = 0x80; g.getPixel(0, 1)"), 1);
  });

  it("reports what was modified, once", () => {
    const { run } = open();
    assert.deepEqual({ ...run("g.drawLine(2, 1, 20, 1).getModified(true)") }, { x1: 2, y1: 1, x2: 7, y2: 1 });
    assert.equal(run("g.getModified()"), undefined);
  });

  it("lets one instance wrap a method, which the prototype does not show", () => {
    const { run } = open();
    run("var real = g.getWidth; g.getWidth = function () { return real.apply(this) + 1; }");
    assert.deepEqual([run("g.getWidth()"), run("Graphics.createArrayBuffer(8, 8, 1).getWidth()")], [9, 8]);
    assert.equal(run("Graphics.prototype.getWidth"), undefined);
  });

  it("makes its buffers and errors in the program's realm", () => {
    const { run } = open();
    assert.equal(run("g.buffer instanceof ArrayBuffer"), true);
    assert.equal(run(`try { g.setFont("6x8"); } catch (e) { e instanceof Error && e.message; }`), 'Unknown font "6x8"');
  });

  it("names what it does not simulate, and lacks what Espruino lacks", () => {
    const { run } = open();
    assert.throws(() => run("g.floodFill(0, 0)"), /not simulated: Graphics.floodFill/);
    assert.throws(() => run("Graphics.createArrayBuffer(8, 8, 4)"), /not simulated: .* 4 bits a dot/);
    assert.equal(run("g.drawLineAA"), undefined);
  });

  it("spends board time on each call and each dot", () => {
    const realm = open("128, 64, 1, { vertical_byte: true }");
    const cost = (code) => ((realm.spent = 0), realm.run(code), realm.spent);
    assert.equal(cost("g.getWidth()"), 190);
    assert.equal(Math.round(cost("g.clear()") / 1000), 3);
  });
});
