import assert from "node:assert/strict";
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
    assert.throws(() => run(`g.drawString("A")`), /not simulated: Graphics.drawString in the built-in 4x6 font/);
    assert.throws(() => run(`g.setFont("Vector", 9).drawString("A")`), /not simulated: .* Vector font/);
    assert.throws(() => run("g.floodFill(0, 0)"), /not simulated: Graphics.floodFill/);
    assert.throws(() => run(`g.drawImage("\\x01\\x01\\x01\\x80", 0, 0, { rotate: 0 })`), /not simulated: .* rotate/);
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
