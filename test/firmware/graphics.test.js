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
  Graphics.prototype.unmodified = function () { this.getModified(true); return this; };
  var NOISE_BYTES = new Uint8Array(NOISE.length).map(function (_, i) { return NOISE.charCodeAt(i); });
  function asText(header) { return String.fromCharCode.apply(String, header) + NOISE; }
  function asBytes(header) {
    var bytes = new Uint8Array(header.length + NOISE.length);
    bytes.set(header);
    bytes.set(NOISE_BYTES, header.length);
    return bytes;
  }
  function codes(text) { return text.split("").map(function (character) { return character.charCodeAt(0); }); }
  function inline(width, height) {
    return "\\0" + asText([width, height, 1]).substr(0, 3 + Math.ceil(width * height / 8));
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

/** The code of every scene that is compared, whether or not its test is run. */
const compared = [];

function itAgrees(title, makeScenes) {
  const scenes = makeScenes();
  compared.push(...scenes.map((scene) => scene.code));
  it(title, () => assertSame(scenes));
}

/** The names on an instance and on the class, but for those that say that they are not simulated. */
const OFFERED = `
  var g = Graphics.createArrayBuffer(8, 8, 1);
  var namesOf = (holder, user) => Object.getOwnPropertyNames(holder).filter((name) => {
    if (Object.hasOwn(function () {}, name)) return false;
    try { user[name](); } catch (error) { return !/not simulated/.test(error.message); }
    return true;
  });
  [...namesOf(Object.getPrototypeOf(Graphics.prototype), g), ...namesOf(Graphics, Graphics)]`;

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
const turnedOptions = fc
  .tuple(
    fc.oneof(
      integer(-700, 700).map((value) => value / 100),
      integer(-8, 8).map((eighths) => `${eighths}*Math.PI/4`),
    ),
    oneOf(1, 1, 1, 2, 3, 0.5, 1.3),
    oneOf(0, 0, 1),
  )
  .map(([angle, scale, frame]) => `{rotate:${angle},scale:${scale},frame:${frame}}`);
const deepImage = fc
  .tuple(integer(1, 12), integer(1, 9), oneOf(1, 2, 2, 3, 4, 8), oneOf(undefined, 0, 1, 3), integer(0, 3))
  .map(([width, height, depth, transparent, form]) => {
    if (form < 2) {
      const palette = form ? "new Uint16Array([3,0,0xfffe,0x8001])" : undefined;
      return `{width:${width},height:${height},bpp:${depth},transparent:${transparent},palette:${palette},buffer:NOISE}`;
    }
    const format = depth + (form === 3 && depth <= 4 ? 64 : 0);
    return `asText([${[width, height, ...(transparent === undefined ? [format] : [format + 128, transparent])]}])`;
  });
const copy = fc
  .tuple(
    integer(-6, 30),
    integer(-6, 20),
    integer(-6, 30),
    integer(-6, 20),
    integer(0, 30),
    integer(0, 30),
    fc.boolean(),
  )
  .map(([x1, y1, x2, y2, w, h, setModified]) => JSON.stringify({ x1, y1, x2, y2, w, h, setModified }));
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
  "turned images": [call("drawImage", image, point, turnedOptions)],
  "images of several bits a dot": [
    call("drawImage", deepImage, point, fc.oneof(oneOf("{}"), imageOptions, turnedOptions)),
  ],
  copies: [call("blit", copy).map((blit) => `.drawImage(asText([40,40,1]),0,0).unmodified()${blit}`)],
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

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: SEED, numRuns, unbiased: true });
const literal = (characters) =>
  `"${[...characters].map((c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, "0")}`).join("")}"`;
const vectorFont = fc.oneof(
  integer(1, 130).map((size) => `Vector:${size}`),
  fc.tuple(integer(1, 63), integer(1, 63)).map((sizes) => `Vector:${sizes.join("x")}`),
);
const anyFont = fc.oneof(
  vectorFont,
  oneOf("Vector:8", "Vector12", "4x6", "4x6", "4x6:2", "4x6:3x1", "Fixed", "Variable"),
);
const proseOf = (characters, maxLength) =>
  fc.string({ unit: oneOf(...characters), maxLength, size: "max" }).map(literal);
const prose = proseOf("ABCDEABDEimWl0\xe9\xb0\x90\t     \n,.-/\\:", 40);
const inlineImage = fc.tuple(integer(1, 20), integer(1, 9)).map((size) => `inline(${size})`);
const illustrated = fc
  .array(fc.oneof(proseOf("ABDE  \n,-", 6), inlineImage), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join("+"));

/** The edges of the lit dots. */
function inkBox(layout, dots) {
  const rows = picture(layout, dots);
  const inked = range(rows.length).filter((y) => rows[y].includes("#"));
  const across = inked.flatMap((y) => [rows[y].indexOf("#"), rows[y].lastIndexOf("#")]);
  return inked.length === 0 ? [] : [Math.min(...across), inked[0], Math.max(...across), inked.at(-1)];
}

/** Each scene's ink must have every edge within its `slack` of the real one. */
async function assertSameBoxes(scenes) {
  const misplaced = (await runOnBoth(scenes)).flatMap(({ layout, code, slack, real, standIn }) => {
    const [expected, actual] = [real, standIn].map((result) => inkBox(layout, result.dots));
    const isNear =
      actual.length === expected.length && actual.every((edge, at) => Math.abs(edge - expected[at]) <= slack);
    return isNear ? [] : [`${code} inks ${actual}, not ${expected}`];
  });
  assert.deepEqual(misplaced, []);
}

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
  return sample(scene, 250);
}

describeOnStm32("the Graphics stand-in, beside real Espruino", () => {
  for (const [name, drawings] of Object.entries(DRAWINGS)) {
    itAgrees(`draws the same random ${name}`, () => randomScenes(drawings));
  }

  itAgrees("draws the same small and flat ellipses", () => {
    const sizes = [0, 1, 2, 3, 4, 6, 10, 22].flatMap((down) =>
      [0, 1, 2, 4, 6, 9, 18, 38].map((across) => [across, down]),
    );
    const calls = sizes.flatMap((size) => [`g.drawEllipse(0,0,${size})`, `g.fillEllipse(0,0,${size})`]);
    return valuesOf(SMALL, calls);
  });

  itAgrees("draws the same corners at every radius", () => {
    const calls = range(13).flatMap((r) => ["draw", "fill"].map((verb) => `g.${verb}Rect({x:1,y:0,w:30,h:23,r:${r}})`));
    return valuesOf(SMALL, calls);
  });

  itAgrees("draws the same shapes that are far larger than the screen", () =>
    valuesOf(KS0108, [
      "g.drawLine(-5000,-2000,5000,2100).drawLine(0,0,127,63).drawLine(3,-30000,90,30000)",
      "g.drawCircle(64,520,500).fillCircle(-300,32,340)",
      "g.drawCircle(64,1020,1000).fillEllipse(-900,40,1000,1500)",
      "g.fillPoly([-9000,-100,9000,40,60,9000])",
      "g.setRotation(2).fillPoly([-9000,-100,100,40,60,300])",
      "g.fillPoly([10,10,100,10.0625,50,40]).fillPoly([10,45,50,60,100,45.0625])",
      "g.moveTo(65540,65540).lineTo(50,50)",
    ]),
  );

  itAgrees("coerces arguments in the same way", () => {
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
    return valuesOf(SMALL, calls);
  });

  itAgrees("reads colours in the same way", () => {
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
    return valuesOf(SMALL, calls);
  });

  itAgrees("names and measures fonts in the same way", () => {
    const fonts = ["Fixed", "Fixed:2", "Variable:2x3", "Variable:0", "4x6", "4x6:3", ""].map(
      (id) => `setFont("${id}")`,
    );
    const custom = [
      'setFont("Fixed",3)',
      "setFontCustom(NOISE,66,4,9+(2<<8))",
      "setFontBitmap()",
      'setFont("Fixed").reset()',
    ];
    const vector = [
      'setFont("Vector",20)',
      'setFont("Vector12")',
      'setFont("Vector:9")',
      "setFontVector(15)",
      "setFontVector()",
      'setFont("Vector")',
      'setFont("Vector:9x70")',
      'setFont("Vector4x0")',
    ];
    const measures = `g.stringWidth("AB\\nABE1"), g.stringWidth(12.5), g.stringMetrics("Z"), g.stringMetrics("C\\n"), g.stringMetrics("")`;
    return valuesOf(SMALL, [
      ...[...fonts, ...custom, ...vector].map((choice) => `[g.${choice}.getFont(), g.getFontHeight(), ${measures}]`),
      "g.getFonts()",
      "(g.setFontMine = g.setFontCustom = g.setFontFixed = print, g.getFonts())",
    ]);
  });

  itAgrees("makes and draws the same images", () => {
    const pictures = ["\n# #\n.x\n", "ab\n c", "ab\n", "ab", "", "\n", "\n\n#\n\n"].map((rows) => JSON.stringify(rows));
    const made = pictures.map((rows) => `(i => [i.width, i.height, btoa(i.buffer)])(Graphics.createImage(${rows}))`);
    const sources = LAYOUTS.map((layout) => `Graphics.createArrayBuffer(${layout}).setRotation(1).drawCircle(9,9,8)`);
    const drawn = [...sources, `Graphics.createImage(${pictures[0]})`].map((source) => `g.drawImage(${source},2,1)`);
    return valuesOf(SMALL, [...made, ...drawn]);
  });

  itAgrees("behaves as the same kind of object", () =>
    valuesOf(SMALL, [
      "[g instanceof Graphics, typeof Graphics, g.constructor === Graphics, Object.keys(g), g.getBPP()]",
      "[g.setRotation(1).getWidth(), g.getHeight(), g.reset().getWidth(), g.setRotation(5).getWidth()]",
      "[g.theme, typeof Graphics.getInstance()]",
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
  );

  itAgrees("throws the same errors", () =>
    valuesOf(SMALL, [
      ...["0,8,1", "8,8,5", "8,9,1,{vertical_byte:true}"].map((layout) => `Graphics.createArrayBuffer(${layout})`),
      ...["5,32,4,6", '"",256,4,6', '"",32,4.5,6'].map((font) => `g.setFontCustom(${font})`),
      ...["5", "{width:1,height:1}", "asText([0,1,1])"].map((source) => `g.drawImage(${source},0,0)`),
      ...['"red"', '"black"', '"1"'].map((color) => `g.setColor(${color})`),
      'g.setFont("6x8")',
      "Graphics.createImage(5)",
      "g.fillPoly(new Uint8Array(130))",
      ...["blit()", 'asImage("png")', "imageMetrics(5)", "transformVertices([1,2],[1])"].map((code) => `g.${code}`),
      'g.stringWidth("A\\0")',
      "g.drawImage({width:1,height:1,buffer:NOISE,palette:[0,1]},0,0)",
      "g.setClipRect(30,20,31,21).fillRect({x:1,y:1,width:4})",
    ]),
  );

  itAgrees("gives every character of the built-in fonts the same width", () => {
    const fonts = ["4x6", "4x6:5", ...[1, 2, 3, 7, 8, 12, 13, 16, 25, 160, 4095].map((size) => `Vector:${size}`)];
    const widths = "new Array(255).fill(0).map((_, code) => g.stringWidth(String.fromCharCode(code + 1)))";
    return valuesOf(
      SMALL,
      fonts.map((name) => `g.setFont("${name}") && ${widths}`),
    );
  });

  itAgrees("measures the same random texts", () => {
    const measured = fc.tuple(anyFont, fc.oneof(prose, illustrated));
    return valuesOf(
      SMALL,
      sample(measured, 250).map(([name, words]) => `g.setFont("${name}").stringMetrics(${words})`),
    );
  });

  for (const [kind, texts] of Object.entries({ texts: prose, "texts with images": illustrated })) {
    itAgrees(`wraps the same random ${kind}`, () => {
      const wrapped = sample(fc.tuple(anyFont, texts, fc.oneof(integer(1, 40), integer(1, 200))), 250);
      return valuesOf(
        SMALL,
        wrapped.map(([name, words, width]) => `g.setFont("${name}").wrapString(${words},${width}).map(codes)`),
      );
    });
  }

  itAgrees("wraps odd arguments in the same way", () => {
    const lists = [
      "",
      "undefined,9",
      '"",9',
      '"a b"',
      '"a b",-1',
      "12345.5,13.9",
      "null,99",
      '[1,2],"8"',
      '"\\n\\n",9',
    ];
    return valuesOf(
      SMALL,
      lists.map((list) => `g.wrapString(${list})`),
    );
  });

  itAgrees("draws the same images within a text", () => {
    const drawn = sample(fc.tuple(illustrated, integer(-1, 1), integer(-5, 60), fc.boolean()), 100);
    return valuesOf(
      KS0108,
      drawn.map(
        ([words, align, x, solid]) => `g.setFontFixed().setFontAlign(${align},0).drawString(${words},${x},32,${solid})`,
      ),
    );
  });

  itAgrees("clears the same background behind the built-in fonts", () => {
    // With the ink in the background's colour, only the layout shows. These glyphs stay within their cells.
    const words = proseOf("HEn0 \n\x84\x85", 6);
    const name = oneOf("4x6", "4x6:2", "4x6:1x3", "Vector:12", "Vector:17", "Vector:24x13");
    const align = call("setFontAlign", integer(-1, 1), integer(-1, 1), integer(0, 3));
    const drawn = sample(fc.tuple(oneOf(...LAYOUTS), oneOf(0, 0, 1, 2, 3), name, align, words, point), 250);
    return drawn.map(([layout, turns, font, aligned, text, at]) => ({
      layout,
      code: `g.setRotation(${turns}).setBgColor(1).setFont("${font}")${aligned}.drawString(${text},${at},true);`,
    }));
  });

  for (const [font, slack] of [
    ["4x6", 1],
    ["Vector:10", 1],
    ["Vector:16", 1],
    ["Vector:32", 2],
  ]) {
    it(`inks each character of ${font} within ${slack} of the real box`, () => {
      const draw = (code) => `g.setFont("${font}").drawString("\\x${code.toString(16)}",2,6);`;
      // At this size the real grave accents of À and Ù fall between the dots, and vanish.
      const lost = font === "Vector:10" ? [0xc0, 0xd9] : [];
      const codes = range(0x100).filter((code) => code >= 0x20 && !lost.includes(code));
      return assertSameBoxes(codes.map((code) => ({ layout: "32,40,1", code: draw(code), slack })));
    });
  }

  it("inks aligned and turned Vector text in about the same box", () => {
    const align = call("setFontAlign", integer(-1, 1), integer(-1, 1), integer(0, 3));
    const words = oneOf('"Hi"', '"21.5"', '"Og\\nE"', '"12:45"');
    const drawn = sample(fc.tuple(oneOf(0, 2), integer(8, 19), integer(8, 19), align, words), 60);
    return assertSameBoxes(
      drawn.map(([turns, across, down, aligned, text]) => ({
        layout: "112,112,1",
        code: `g.setRotation(${turns}).setFont("Vector:${across}x${down}")${aligned}.drawString(${text},56,56);`,
        slack: 1,
      })),
    );
  });

  itAgrees("measures the same images", () =>
    valuesOf(
      SMALL,
      sample(fc.oneof(image, deepImage), 80).map((source) => `g.imageMetrics(${source})`),
    ),
  );

  itAgrees("gives the same picture as an image", () => {
    const choices = ["", '"object"', '"string"', "{x:3,y:-2,w:9,h:7}", '{type:"string",y:5,w:11}'];
    const shown = `(i => typeof i == "string" ? btoa(i) : [Object.keys(i), i.width, i.height, i.transparent, btoa(i.buffer), i.buffer === g.buffer])`;
    return LAYOUTS.flatMap((layout) =>
      ["", "g.setRotation(1);", "g.transparent = 0;"].flatMap((setUp) =>
        choices.map((choice) => ({
          layout,
          code: `${setUp} return ${shown}(g.drawImage(asText([40,40,1]),0,0).asImage(${choice}));`,
        })),
      ),
    );
  });

  itAgrees("works out the same curves and transformations", () => {
    const fraction = integer(-700, 700).map((value) => value / 100);
    const six = (item) => fc.array(item, { minLength: 6, maxLength: 6 }).map((list) => `[${list}]`);
    const move = fc.record({ x: coordinate, y: coordinate, scale: fraction, rotate: fraction }, { requiredKeys: [] });
    const calls = fc.oneof(
      call(
        "quadraticBezier",
        six(coordinate),
        fc.oneof(
          oneOf("undefined"),
          integer(0, 12).map((count) => `{count:${count}}`),
        ),
      ),
      // The two print a fraction's last digits differently.
      call(
        "transformVertices",
        points,
        fc.oneof(
          six(fraction),
          move.map((fields) => JSON.stringify(fields)),
        ),
      ).map((transform) => `${transform}.map(value => Math.floor(value * 1e4 + 0.123))`),
    );
    const odd = [".quadraticBezier([1,2])", ".transformVertices(5,{})", ".transformVertices([1,2,3],{})"];
    return valuesOf(
      SMALL,
      [...sample(calls, 200), ...odd].map((code) => `g${code}`),
    );
  });

  it("offers nothing that is not compared here", () => {
    const offered = [...graphicsRealm().run(OFFERED)];
    assert.ok(offered.includes("drawLine") && offered.includes("createImage") && !offered.includes("floodFill"));
    const code = compared.join("\n");
    assert.deepEqual(
      offered.filter((name) => !new RegExp(`\\.${name}\\b`).test(code)),
      [],
    );
  });

  it("spends within a factor of two of the real board time", async () => {
    const calls = [
      ...["getWidth()", "setPixel(1,1)", "clear()", "scroll(1,1)", "drawLine(0,0,127,63)", "drawRect(0,0,127,63)"],
      ...["fillRect(0,0,63,31)", "drawCircle(64,32,30)", "fillCircle(64,32,30)", "fillPoly([0,0,127,10,60,63])"],
      ...["drawImage(logo,0,0)", "drawImage(logo,0,0,{scale:2})", "drawString(words,0,0)", "drawString(words,0,0,1)"],
      ...["drawImage(logo,40,30,{rotate:1})", "drawImage(logo,40,30,{rotate:2,scale:1.5})", 'asImage("string")'],
      ...[
        "blit({x1:0,y1:0,x2:9,y2:9,w:60,h:40})",
        "quadraticBezier([0,0,90,9,60,60])",
        "transformVertices(corners,{rotate:1})",
      ],
      ...["4x6", "4x6:3", "Vector:8", "Vector:20", "Vector:50"].flatMap((font) =>
        [
          "drawString(prose,0,0)",
          "drawString(prose,0,0,1)",
          'drawString("12:45",0,0)',
          "stringWidth(prose)",
          "wrapString(prose,128)",
        ].map((code) => `setFont("${font}").${code}`),
      ),
    ];
    const setUp = `var logo = {width:32,height:32,buffer:NOISE}, words = "ABCDEFGHIJKLMNOPQRST"; g.setFontFixed();
      var prose = "The quick brown fox jumps over\\nthe lazy dog, 21.5 times", corners = NOISE_BYTES.slice(0, 24);`;
    const timed = (code) => `${setUp} var start = getTime(); ${`g.${code};`.repeat(5)} return getTime() - start;`;
    const scenes = [KS0108, "128,64,1"].flatMap((layout) => calls.map((code) => ({ layout, code: timed(code) })));
    for (const { layout, code, real, standIn } of await runOnBoth(scenes)) {
      const ratio = standIn.value / real.value;
      assert.ok(ratio > 0.5 && ratio < 2, `${ratio} times the real time on ${layout}: ${code}`);
    }
  });
});
