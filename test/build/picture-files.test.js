import assert from "node:assert/strict";
import { Assets } from "../../build/assets";
import { InputError } from "../../common/input-error";
import { chunk, png, pngOf, programWith, xbm } from "../support/pictures.js";

const PLAIN = [
  "#..........",
  ".##.#....##",
  "...#####...",
  "#.#.#.#.#.#",
  "..........#",
  "##.........",
  "....#......",
  ".#.......#.",
  "###......##",
];
const CUT_OUT = PLAIN.map((row) => row.replace("..", "  "));

async function convert(name, content, options = {}) {
  const assets = new Assets("espruino");
  const place = { file: "app.ts", line: 3 };
  const id = assets.add({ file: programWith({}, content, name), attributes: Object.entries(options), place });
  await assets.convert([]);
  return {
    picture: new Function(assets.sourceOf(id).replace("export default", "return"))(),
    warnings: assets.warnings,
  };
}

async function drawingOf(...file) {
  const { width, height, bpp = 1, transparent, buffer } = (await convert(...file)).picture;
  const bits = Array.from(buffer, (byte) => byte.charCodeAt(0).toString(2).padStart(8, "0")).join("");
  const values = bits.match(new RegExp(`.{${bpp}}`, "g")).map((value) => parseInt(value, 2));
  const dots = values.map((value) => (value === transparent ? " " : ".#"[value & 1])).join("");
  return dots.match(new RegExp(`.{${width}}`, "g")).slice(0, height);
}

const greys = (...levels) => pngOf([levels.map((level) => [level])]);

describe("a PNG file", () => {
  for (const [type, depths] of [
    [0, [1, 2, 4, 8, 16]],
    [2, [8, 16]],
    [3, [1, 2, 4, 8]],
    [4, [8, 16]],
    [6, [8, 16]],
  ]) {
    it(`of colour type ${type} gives the same dots at every depth, interlaced or not`, async () => {
      for (const depth of depths) {
        for (const drawing of [PLAIN, ["#"], ["#.", ".#"], ...(depth > 1 ? [CUT_OUT] : [])]) {
          for (const interlaced of [false, true])
            assert.deepEqual(await drawingOf("a.png", png(drawing, { type, depth, interlaced })), drawing);
        }
      }
    });
  }

  it("may have other chunks, an empty one, and bytes after its end", async () => {
    const file = png(PLAIN, { extra: [chunk("iCCP", [1, 2, 3]), chunk("IDAT")] });
    assert.deepEqual(await drawingOf("A.PNG", Buffer.concat([file, Buffer.from("\r\n")])), PLAIN);
  });

  it("is dark below the threshold, by the eye's measure of a colour", async () => {
    assert.deepEqual(await drawingOf("a.png", greys(0, 127, 128, 255)), ["##.."]);
    assert.deepEqual(await drawingOf("a.png", greys(0, 1, 255), { threshold: "1" }), ["#.."]);
    assert.deepEqual(await drawingOf("a.png", greys(0, 254, 255), { threshold: "255" }), ["##."]);
    const colours = [
      [255, 0, 0],
      [0, 255, 0],
      [0, 0, 255],
      [255, 255, 0],
    ];
    assert.deepEqual(await drawingOf("a.png", pngOf([colours], { type: 2 })), ["#.#."]);
  });

  it("is dithered to as many dark dots as its grey calls for", async () => {
    const darkShare = async (level, options) => {
      const file = pngOf(Array(40).fill(Array(40).fill([level])));
      return (
        (await drawingOf("a.png", file, { dither: "true", ...options })).join("").replaceAll(".", "").length / 1600
      );
    };
    for (const level of [0, 64, 128, 192, 255])
      assert.ok(Math.abs((await darkShare(level)) - (1 - level / 255)) < 0.02);
    assert.ok(Math.abs((await darkShare(192, { threshold: "192" })) - 0.5) < 0.02);
  });

  it("can be inverted, and given either background", async () => {
    const file = png(["#. "]);
    assert.deepEqual(await drawingOf("a.png", file, { invert: "true" }), [".# "]);
    assert.deepEqual(await drawingOf("a.png", file, { background: "opaque" }), ["#.."]);
    assert.deepEqual(await drawingOf("a.png", file, { background: "transparent" }), ["#  "]);
  });

  it("takes a second bit for each dot only if it has both white and transparent pixels", async () => {
    for (const [row, bytes] of [
      ["####....", 1],
      ["####    ", 1],
      ["####..  ", 2],
    ])
      assert.equal((await convert("a.png", png([row]))).picture.buffer.length, bytes);
  });

  it("gets a warning if nothing of it would show", async () => {
    assert.match((await convert("a.png", png([" . "]))).warnings[0], /^app\.ts:3: \S+a\.png: no pixel is dark.*invert/);
  });
});

describe("an XBM file", () => {
  const text = xbm(PLAIN);
  for (const [how, content] of Object.entries({
    "as it is": text,
    "with 16 bits to a value": xbm(PLAIN, 16),
    "with CR line ends and comments": `// icon {\n/* #define a_width 3 */${text}`.replaceAll("\n", "\r"),
    "with CRLF and a byte-order mark": `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "in UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
    "with a name in a legacy code page": Buffer.from(text.replaceAll("icon", "bär-1"), "latin1"),
    "with a hot spot": text.replace("static", "#define icon_x_hot 1\n#define icon_y_hot -1\nstatic unsigned"),
    "with upper-case hex and a last comma": text.replace(/0x../g, (hex) => hex.toUpperCase()).replace(" }", ", }"),
    "named short, for Arduino": text
      .replaceAll("icon", "short")
      .replace("char", "const uint8_t")
      .replace("[]", "[] PROGMEM"),
  })) {
    it(`is read ${how}`, async () => assert.deepEqual(await drawingOf("a.XBM", content), PLAIN));
  }
});

describe("a bad picture", () => {
  const good = png(PLAIN);
  const changed = (at) => Buffer.from(good.map((byte, index) => (index === at ? byte ^ 0x10 : byte)));
  const huge = Buffer.alloc(50e6);
  for (const [name, content, cause] of [
    ["a.png", "", /is empty/],
    ["a.png", Buffer.alloc(9e6), /9000000 bytes, and the limit is/],
    ["a.png", Buffer.from("ffd8ffe0", "hex"), /is a JPEG picture, not a PNG/],
    ["a.png", xbm(PLAIN), /is an XBM picture, not a PNG/],
    ["a.png", good.subarray(0, 60), /cut short/],
    ["a.png", changed(30), /a checksum or a field is wrong/],
    ["a.png", changed(50), /damaged/],
    ["a.png", png(PLAIN, { size: [2 ** 31, 60000] }), /is 2147483648x60000, and the limit/],
    ["a.png", png(PLAIN, { size: [0, 9] }), /is 0x9/],
    ["a.png", png(PLAIN, { size: [11, 10] }), /fewer pixels than its size of 11x10/],
    ["a.png", png(PLAIN, { data: huge, interlaced: true }), /more pixels than its size of 11x9/],
    ["a.png", png(PLAIN, { extra: [png(PLAIN, { size: [60000, 60000] }).subarray(8, 33)] }), /needs one header/],
    ["a.png", png(PLAIN, { type: 3, extra: [] }), /palette not found/],
    ["a.xbm", good, /is a PNG picture, not an XBM/],
    ["a.xbm", xbm(PLAIN).slice(0, -20), /cut short/],
    ["a.xbm", xbm(PLAIN).replace(/.*height.*/, ""), /no #define for its height/],
    ["a.xbm", xbm(PLAIN).replace("9", "10"), /11x10 needs 20 values, and this has 18/],
    ["a.xbm", xbm(PLAIN).replace("9", "999999999"), /and the limit is/],
    ["a.xbm", xbm(PLAIN).replace("0x01", "0xg1"), /"0xg1" is not a number/],
    ["a.xbm", xbm(PLAIN).replace("0x01", "0x101"), /0x101 does not fit in 8 bits/],
    ["a.xbm", xbm(PLAIN).repeat(2), /more than one picture/],
  ]) {
    it(`is refused with ${cause}`, async () => {
      await assert.rejects(convert(name, content), (error) => {
        assert.ok(error instanceof InputError, error.stack);
        assert.match(error.message, new RegExp(`^app\\.ts:3: \\S+${name}: .*${cause.source}.*$`));
        return true;
      });
    });
  }
});
