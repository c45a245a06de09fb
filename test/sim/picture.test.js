import assert from "node:assert/strict";
import { decode } from "fast-png";
import { drawModule } from "../../sim/views/drawing";
import { describeTransfer } from "../../sim/views/instructions";
import { encodePng } from "../../sim/views/png";

function characters(module, { cols = 16, rows = 2, backlight = 1 } = {}) {
  const line = Array(cols).fill("#....").join(" ");
  const dots = Array.from({ length: rows * 9 - 1 }, (_, y) => (y % 9 === 8 ? " ".repeat(line.length) : line));
  return { module, dots, backlight };
}

const dotsOf = (face, part) => drawModule(face, part).boxes.filter(({ radius }) => radius === 0);
const brightness = ({ colour }) => colour[0] + colour[1] + colour[2];

/** From the first dot to the far side of the last, in millimetres. */
function activeArea(face, pitch) {
  const dots = dotsOf(face);
  const [first, last] = [dots[0], dots.at(-1)];
  const lengths = [last.x + last.width - first.x, last.y + last.height - first.y];
  return lengths.map((pixels) => Number(((pixels * pitch) / (dots[1].x - first.x)).toFixed(2)));
}

describe("A module's picture", () => {
  it("fills the active area that its datasheet states", () => {
    assert.deepEqual(activeArea(characters("KSECB1602"), 0.6), [56.2, 11.5]);
    assert.deepEqual(activeArea(characters("LT1602F"), 0.6), [56.21, 11.5]);
    assert.equal(activeArea(characters("BC1602E"), 0.98)[0], 94.84);
    const [width, height] = activeArea(
      { module: "KSEGB12864", dots: Array(64).fill(".".repeat(128)), backlight: 1 },
      0.43,
    );
    assert.ok(Math.abs(width - 55.01) < 0.02 && Math.abs(height - 27.49) < 0.02, `${width} x ${height}`);
  });

  it("keeps its margins in any geometry", () => {
    const margin = (face) => drawModule(face).width - dotsOf(face).at(-1).x;
    for (const [cols, rows] of [
      [1, 1],
      [20, 4],
      [40, 4],
    ]) {
      const face = characters("HD44780", { cols, rows });
      assert.equal(dotsOf(face).length, cols * rows * 40);
      assert.ok(Math.abs(margin(face) - margin(characters("HD44780"))) < 2);
    }
  });

  it("has light dots on negative glass, and dark ones otherwise", () => {
    const isLight = (face, part) => brightness(dotsOf(face, part)[0]) > brightness(dotsOf(face, part)[1]);
    assert.equal(isLight(characters("LCM1602B")), true);
    assert.equal(isLight(characters("KSECB1602"), "KSECB1602-BWD-R03"), true);
    assert.equal(isLight(characters("KSECB1602")), false);
  });

  it("brightens with the backlight, if the module has one", () => {
    const levels = (module) => [0, 0.3, 1].map((backlight) => brightness(dotsOf(characters(module, { backlight }))[1]));
    const [dark, dim, bright] = levels("KSECB1602");
    assert.ok(dark < dim && dim < bright);
    assert.equal(new Set(levels("LT1602F")).size, 1);
  });

  it("becomes a PNG with each dot where it was drawn, and each display below the last", () => {
    const face = characters("LT1602F", { cols: 8, rows: 1 });
    const { width, height, data } = decode(encodePng([face, face]));
    for (const top of [0, height - drawModule(face).height]) {
      for (const { x, y, colour } of dotsOf(face)) {
        const at = ((top + Math.floor(y + 3)) * width + Math.floor(x + 3)) * 4;
        assert.deepEqual([...data.subarray(at, at + 4)], [...colour, 255]);
      }
    }
  });
});

describe("A decoded instruction", () => {
  it("reads as each controller takes it", () => {
    const read = (kind, value, more) => describeTransfer({ value, ...more }, kind);
    assert.equal(read("character", 0x28), "function: 4 bits, 2 lines, 5x8");
    assert.equal(read("character", 0xc0), "DDRAM address 40H");
    assert.equal(read("character", 0x41, { isData: true, isLost: true }), 'write 41H "A" (lost)');
    assert.equal(read("graphic", 0xba), "page 2");
    assert.equal(read("graphic", 0xa0, { isRead: true }), "status: busy, display off");
  });
});
