import assert from "node:assert/strict";
import fc from "fast-check";
import { runBoard } from "../rig/board.js";
import { describeOnStm32 } from "../support/real-board.js";
import { graphicsRealm } from "../sim/graphics-realm.js";

const SEED = Number(process.env.GRAPHICS_SEED ?? 20250101);
const KS0108 = "128,64,1,{vertical_byte:true,msb:false}";
const SMALL = "40,24,1,{vertical_byte:true,msb:false}";
const LAYOUTS = [SMALL, "24,40,1,{vertical_byte:true}", "37,21,1", "29,29,1,{msb:false}"];

// Runs on both sides. The font is noise: any bit out of place shows.
const PRELUDE = `
  var NOISE = "", seed = 1, g;
  while (NOISE.length < 200) NOISE += String.fromCharCode((seed = seed * 75 % 65537) & 255);
  Graphics.prototype.setFontFixed = function () { return this.setFontCustom(NOISE, 65, 5, 7); };
  Graphics.prototype.setFontVariable = function () { this.setFontCustom(NOISE, 65, "\\x03\\x06\\x00\\x01\\x09", 10); };
  var NOISE_BYTES = new Uint8Array(NOISE.length).map(function (_, i) { return NOISE.charCodeAt(i); });
  function asText(header) { return String.fromCharCode.apply(String, header) + NOISE; }
  function asBytes(header) {
    var bytes = new Uint8Array(header.length + NOISE.length);
    bytes.set(header);
    bytes.set(NOISE_BYTES, header.length);
    return bytes;
  }
  function attempt(run) {
    try { var value = run(); return value === g ? "itself" : value; } catch (error) { return "threw " + error.message; }
  }
  function scene(canvas, run) {
    g = canvas;
    var value = attempt(run);
    print("@" + JSON.stringify({ value: value, modified: g.getModified(), dots: btoa(g.buffer) }));
  }`;

const sceneCall = ({ layout, code }) => `scene(Graphics.createArrayBuffer(${layout}), function () { ${code} });`;
const parse = (lines) => lines.filter((line) => line.includes("@{")).map((line) => JSON.parse(line.split("@")[1]));

async function onEspruino(program) {
  const { output } = await runBoard({ boot: `${program}\nprint("finished");`, linger: 120 });
  assert.match(output, /finished\n/);
  return parse(output.split("\n"));
}

function onStandIn(program) {
  const lines = [];
  const realm = graphicsRealm();
  Object.assign(realm.run("globalThis"), {
    print: (line) => lines.push(line),
    btoa: (data) => (typeof data === "string" ? btoa(data) : Buffer.from(data.buffer ?? data).toString("base64")),
    getTime: () => realm.spent / 1e6,
  });
  realm.run(program);
  return parse(lines);
}

/** The buffer's bits as a picture, so that a failure shows where the two differ. */
function picture(layout, dots) {
  const [width, height] = layout.split(",").map(Number);
  const data = Buffer.from(dots, "base64");
  const dot = (x, y) => {
    const index = layout.includes("vertical_byte") ? ((y >> 3) * width + x) * 8 + (y & 7) : y * width + x;
    return (data[index >> 3] >> (layout.includes("msb:false") ? index & 7 : 7 - (index & 7))) & 1 ? "#" : ".";
  };
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => dot(x, y)).join(""));
}

async function runOnBoth(scenes) {
  const program = [PRELUDE, ...scenes.map(sceneCall)].join("\n");
  const [real, standIn] = [await onEspruino(program), onStandIn(program)];
  assert.deepEqual([real.length, standIn.length], [scenes.length, scenes.length]);
  return scenes.map((scene, index) => ({ ...scene, real: real[index], standIn: standIn[index] }));
}

async function assertSame(scenes) {
  for (const { layout, code, real, standIn } of await runOnBoth(scenes)) {
    const shown = (result) => ({ layout, code, ...result, picture: picture(layout, result.dots) });
    assert.deepEqual(shown(standIn), shown(real));
  }
}

const valuesOf = (layout, expressions) => expressions.map((expression) => ({ layout, code: `return ${expression};` }));
const range = (count) => Array.from({ length: count }, (_, index) => index);

const integer = (min, max) => fc.integer({ min, max });
const call = (name, ...parts) => fc.tuple(...parts).map((values) => `.${name}(${values.join()})`);
const oneOf = fc.constantFrom;
const coordinate = fc.oneof(
  { weight: 5, arbitrary: integer(0, 23) },
  { weight: 2, arbitrary: integer(-4, 42) },
  { weight: 3, arbitrary: integer(-200, 900).map((value) => value / 20) },
  { weight: 1, arbitrary: integer(-300, 300) },
);
const point = fc.tuple(coordinate, coordinate).map(String);
const points = fc.array(point, { minLength: 1, maxLength: 7 }).map((list) => `[${list}]`);
const rounded = fc
  .tuple(coordinate, coordinate, coordinate, coordinate, integer(-1, 14), oneOf(["x2", "y2"], ["w", "h"]))
  .map(([x, y, across, down, r, names]) => `{x:${x},y:${y},${names[0]}:${across},${names[1]}:${down},r:${r}}`);
const image = fc
  .tuple(integer(1, 19), integer(1, 12), oneOf(undefined, 0, 1), integer(0, 3))
  .map(([width, height, transparent, form]) => {
    if (form < 2) {
      return `{width:${width},height:${height},transparent:${transparent},buffer:${form ? "NOISE" : "NOISE_BYTES"}}`;
    }
    const header = [width, height, ...(transparent === undefined ? [1] : [129, transparent])];
    return `${form === 2 ? "asText" : "asBytes"}([${header}])`;
  });
const imageOptions = fc
  .tuple(oneOf(1, 1, 2, 3, 4, 5, 7, 0.5, 1.5), oneOf(0, 0, 1, 3, 40))
  .map(([scale, frame]) => `{scale:${scale},frame:${frame}}`);
const text = fc.string({ unit: oneOf(..."ABCDEABDZ1\n"), minLength: 1, maxLength: 7 }).map(JSON.stringify);
const font = fc.tuple(oneOf("Fixed", "Variable"), oneOf("", "", ":2", ":1x3", ":3x2")).map((id) => `"${id.join("")}"`);

const setting = fc.oneof(
  call("setRotation", integer(0, 3), fc.boolean()),
  call("setRotation", integer(0, 3)),
  call("setClipRect", point, point),
  call("setClipRect", integer(-3, 12), integer(-3, 12), integer(14, 44), integer(14, 44)),
  oneOf(".setBgColor(1).clear().setColor(0)", ".setBgColor(1)", ".fillRect(5,5,18,18).setColor(0)"),
);
const DRAWINGS = {
  lines: [call("drawLine", point, point), call("lineTo", point), call("moveTo", point), call("setPixel", point)],
  rectangles: ["drawRect", "fillRect", "clearRect"].flatMap((name) => [call(name, point, point), call(name, rounded)]),
  ellipses: ["draw", "fill"].flatMap((verb) => [
    call(`${verb}Circle`, point, integer(-3, 30)),
    call(`${verb}Ellipse`, point, point),
  ]),
  polygons: [call("drawPoly", points, fc.boolean()), call("fillPoly", points), call("fillPoly", points)],
  images: [call("drawImage", image, point), call("drawImage", image, point, imageOptions)],
  text: [
    fc
      .tuple(
        call("setFont", font),
        call("setFontAlign", integer(-1, 1), integer(-1, 1), oneOf(0, 0, 1, 2, 3)),
        call("drawString", text, point, fc.boolean()),
      )
      .map((calls) => calls.join("")),
  ],
  "scrolls and clears": [
    call("scroll", integer(-9, 9), integer(-9, 9)).map((scroll) => `.drawImage("\\x28\\x28\\x01"+NOISE,0,0)${scroll}`),
    call("scroll", point),
    call("scroll", oneOf(0), integer(-17, 17)),
    call("clear", fc.boolean()),
  ],
};

function randomScenes(drawings) {
  const scene = fc
    .tuple(
      oneOf(...LAYOUTS),
      fc.array(setting, { maxLength: 3 }),
      fc.array(fc.oneof(...drawings), { minLength: 1, maxLength: 3 }),
      point,
    )
    .map(([layout, settings, calls, probe]) => ({
      layout,
      code: `return g${settings.join("")}${calls.join("")}.getPixel(${probe});`,
    }));
  return fc.sample(scene, { seed: SEED, numRuns: 250, unbiased: true });
}

describeOnStm32("the Graphics stand-in, beside real Espruino", () => {
  for (const [name, drawings] of Object.entries(DRAWINGS)) {
    it(`draws the same random ${name}`, () => assertSame(randomScenes(drawings)));
  }

  it("draws the same small and flat ellipses", () => {
    const sizes = [0, 1, 2, 3, 4, 6, 10, 22].flatMap((down) =>
      [0, 1, 2, 4, 6, 9, 18, 38].map((across) => [across, down]),
    );
    const calls = sizes.flatMap((size) => [`g.drawEllipse(0,0,${size})`, `g.fillEllipse(0,0,${size})`]);
    return assertSame(valuesOf(SMALL, calls));
  });

  it("draws the same corners at every radius", () => {
    const calls = range(13).flatMap((r) => ["draw", "fill"].map((verb) => `g.${verb}Rect({x:1,y:0,w:30,h:23,r:${r}})`));
    return assertSame(valuesOf(SMALL, calls));
  });

  it("draws the same shapes that are far larger than the screen", () =>
    assertSame(
      valuesOf(KS0108, [
        "g.drawLine(-5000,-2000,5000,2100).drawLine(0,0,127,63).drawLine(3,-30000,90,30000)",
        "g.drawCircle(64,520,500).fillCircle(-300,32,340)",
        "g.drawCircle(64,1020,1000).fillEllipse(-900,40,1000,1500)",
        "g.fillPoly([-9000,-100,9000,40,60,9000])",
        "g.setRotation(2).fillPoly([-9000,-100,100,40,60,300])",
        "g.fillPoly([10,10,100,10.0625,50,40]).fillPoly([10,45,50,60,100,45.0625])",
        "g.moveTo(65540,65540).lineTo(50,50)",
      ]),
    ));

  it("coerces arguments in the same way", () => {
    const values = [
      "",
      "null",
      "true",
      "NaN",
      "1/0",
      "-0.9",
      "7.9",
      '"7"',
      '" 7.9"',
      '"0x0A"',
      '"7px"',
      "[7]",
      "[7,8]",
      "{}",
    ];
    const calls = values.flatMap((value) => [
      `g.drawLine(20,20,3,${value})`,
      `g.fillPoly([20,20,30,3,1,${value || "undefined"}])`,
      // Real Espruino visits every dot of a line to infinity.
      `g.drawPoly([0,0,5,${value.replace("1/0", "99") || "undefined"}])`,
      `g.setFont("Fixed",${value}).getFont()`,
    ]);
    return assertSame(valuesOf(SMALL, calls));
  });

  it("reads colours in the same way", () => {
    const colors = [
      "",
      "-1",
      "2",
      "3",
      "0.9",
      "true",
      "null",
      "1,1",
      "1,1,1",
      ".5,.5,.5",
      ".5,.5,.49",
      "9,0,0",
      "1,NaN,1",
    ];
    const names = ["#fff", "#777", "#888", "#7f8080", "#808080", "#FF0", "blue"].map((name) => `"${name}"`);
    const calls = [...colors, ...names].map(
      (color) => `[g.toColor(${color}), g.setPixel(1,1,${color}).setBgColor(${color}).getBgColor(),
        g.setColor(${color}).fillRect(4,4,20,9).drawLine(0,23,9,12).getColor()]`,
    );
    return assertSame(valuesOf(SMALL, calls));
  });

  it("names and measures fonts in the same way", () => {
    const fonts = ["Fixed", "Fixed:2", "Variable:2x3", "Variable:0", "4x6", "4x6:3", ""].map(
      (id) => `setFont("${id}")`,
    );
    const custom = [
      'setFont("Fixed",3)',
      "setFontCustom(NOISE,66,4,9+(2<<8))",
      "setFontBitmap()",
      'setFont("Fixed").reset()',
    ];
    const vector = ['setFont("Vector",20)', 'setFont("Vector12")', 'setFont("Vector:9")', "setFontVector(15)"];
    const measures = `g.stringWidth("AB\\nABE1"), g.stringWidth(12.5), g.stringMetrics("Z"), g.stringMetrics("C\\n"), g.stringMetrics("")`;
    return assertSame(
      valuesOf(SMALL, [
        ...[...fonts, ...custom].map((choice) => `[g.${choice}.getFont(), g.getFontHeight(), ${measures}]`),
        ...vector.map((choice) => `[g.${choice}.getFont(), g.getFontHeight()]`),
      ]),
    );
  });

  it("makes and draws the same images", () => {
    const pictures = ["\n# #\n.x\n", "ab\n c", "ab\n", "ab", "", "\n", "\n\n#\n\n"].map((rows) => JSON.stringify(rows));
    const made = pictures.map((rows) => `(i => [i.width, i.height, btoa(i.buffer)])(Graphics.createImage(${rows}))`);
    const sources = LAYOUTS.map((layout) => `Graphics.createArrayBuffer(${layout}).setRotation(1).drawCircle(9,9,8)`);
    const drawn = [...sources, `Graphics.createImage(${pictures[0]})`].map((source) => `g.drawImage(${source},2,1)`);
    return assertSame(valuesOf(SMALL, [...made, ...drawn]));
  });

  it("behaves as the same kind of object", () =>
    assertSame(
      valuesOf(SMALL, [
        "[g instanceof Graphics, typeof Graphics, g.constructor === Graphics, Object.keys(g), g.getBPP()]",
        "[g.setRotation(1).getWidth(), g.getHeight(), g.reset().getWidth(), g.setRotation(5).getWidth()]",
        "[g.setPixel(3,4).getModified(true), typeof g.getModified()]",
        "[typeof g.fillPoly(), typeof g.drawPoly(5), typeof g.setFont(5), g.fillPoly([]) === g]",
        "(real => (g.setPixel = function () { return real.apply(this, arguments); }))(g.drawCircle).call(g,9,9,5)",
        "[typeof Graphics.prototype.drawLine, typeof Graphics.prototype.setFontFixed]",
        "(Graphics.prototype.scroll = () => 5, [g.scroll(), delete Graphics.prototype.scroll, g.scroll() === g])",
        "(g.buffer = new ArrayBuffer(120), g.drawLine(0,0,9,9))",
        "Graphics.createArrayBuffer(40,24,1,{buffer:g.buffer}).drawPoly(new Int16Array([0,0,9,9,30,2])).getWidth()",
        `"drawCircleAA drawLineAA fillPolyAA fillAnnulus drawImages blendColor findFont filter flip setFont6x8 asBMP asImage \
asURL blit dump floodFill getFonts getVectorFontPolys imageMetrics quadraticBezier setFontPBF setTheme \
transformVertices wrapString".split(" ").map(name => typeof g[name])`,
      ]),
    ));

  it("throws the same errors", () =>
    assertSame(
      valuesOf(SMALL, [
        ...["0,8,1", "8,8,5", "8,9,1,{vertical_byte:true}"].map((layout) => `Graphics.createArrayBuffer(${layout})`),
        ...["5,32,4,6", '"",256,4,6', '"",32,4.5,6'].map((font) => `g.setFontCustom(${font})`),
        ...["5", "{width:1,height:1}", "asText([0,1,1])"].map((source) => `g.drawImage(${source},0,0)`),
        ...['"red"', '"black"', '"1"'].map((color) => `g.setColor(${color})`),
        'g.setFont("6x8")',
        "Graphics.createImage(5)",
        "g.fillPoly(new Uint8Array(130))",
        "g.setClipRect(30,20,31,21).fillRect({x:1,y:1,width:4})",
      ]),
    ));

  it("spends within a factor of two of the real board time", async () => {
    const calls = [
      ...["getWidth()", "setPixel(1,1)", "clear()", "scroll(1,1)", "drawLine(0,0,127,63)", "drawRect(0,0,127,63)"],
      ...["fillRect(0,0,63,31)", "drawCircle(64,32,30)", "fillCircle(64,32,30)", "fillPoly([0,0,127,10,60,63])"],
      ...["drawImage(logo,0,0)", "drawImage(logo,0,0,{scale:2})", "drawString(words,0,0)", "drawString(words,0,0,1)"],
    ];
    const setUp = `var logo = {width:32,height:32,buffer:NOISE}, words = "ABCDEFGHIJKLMNOPQRST"; g.setFontFixed();`;
    const timed = (code) => `${setUp} var start = getTime(); ${`g.${code};`.repeat(5)} return getTime() - start;`;
    const scenes = [KS0108, "128,64,1"].flatMap((layout) => calls.map((code) => ({ layout, code: timed(code) })));
    for (const { layout, code, real, standIn } of await runOnBoth(scenes)) {
      const ratio = standIn.value / real.value;
      assert.ok(ratio > 0.5 && ratio < 2, `${ratio} times the real time on ${layout}: ${code}`);
    }
  });
});
