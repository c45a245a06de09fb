// What only NodeMCU has, and the two runtimes side by side. These tests pick their own target.
import assert from "node:assert/strict";
import fc from "fast-check";
import { createBoard } from "../../sim/node";
import { assertClean, assertShows, bufferRows, IS_LUA } from "../support/board.js";
import { toLua } from "../support/to-lua.js";

const CHARACTER = "rs = 23, e = 22, data = {16, 17, 18, 19}";
const GRAPHIC = "rs = 23, e = 22, cs = {4, 5}, data = {13, 14, 25, 26, 16, 17, 18, 19}";
const CONNECT = `lcd = require("nematic.char").connect{${CHARACTER}}`;
const CONNECT_GRAPHIC = `g = require("nematic.graphic").connect{${GRAPHIC}}`;
const nodemcu = (options) => createBoard({ target: "nodemcu", oscillatorKHz: 190, ...options });

const x = fc.oneof(
  fc.integer({ min: -20, max: 150 }),
  fc.integer({ min: -40, max: 300 }).map((half) => half / 2),
);
const y = fc.integer({ min: -20, max: 90 });
const corners = fc
  .array(fc.tuple(fc.integer({ min: -20, max: 150 }), y), { minLength: 3, maxLength: 6 })
  .map((points) => points.flat());
const side = fc.integer({ min: -1, max: 1 });
const named = (names, ...values) => fc.tuple(fc.constantFrom(...names.split(" ")), ...values);
const IMAGES = [
  { width: 8, height: 3, buffer: "A~Z" },
  { width: 5, height: 4, transparent: 0, buffer: "uvw" },
  "\x08\x02\x01Uf",
];
const drawing = fc.oneof(
  named("drawLine drawRect fillRect clearRect drawEllipse fillEllipse", x, y, x, y),
  named("drawCircle fillCircle", x, y, fc.nat(40)),
  named("drawRect fillRect", fc.record({ x: fc.nat(90), y: fc.nat(40), w: fc.nat(60), h: fc.nat(30), r: fc.nat(9) })),
  named("setPixel moveTo lineTo", x, y),
  named("drawPoly", corners, fc.boolean()),
  named("fillPoly", corners),
  named("drawString", fc.constantFrom("Hi", "Привет\n25°C", 3, 2.5), x, y, fc.boolean()),
  named("drawImage", fc.constantFrom(...IMAGES), x, y, fc.record({ scale: fc.constantFrom(1, 2, 2.5) })),
  named("setColor setBgColor", fc.constantFrom(0, 1, "#fff", "#102030", "#c0c0c0")),
  named("setRotation", fc.nat(3), fc.boolean()),
  named("setFont", fc.constantFrom("Nematic", "Nematic:2", "Nematic:1x3")),
  named("setFontAlign", side, side, fc.nat(3)),
  named("setClipRect", fc.nat(30), fc.nat(20), fc.integer({ min: 40, max: 127 }), fc.integer({ min: 30, max: 63 })),
  named("scroll", fc.integer({ min: -9, max: 9 }), side),
);

(IS_LUA ? describe : () => {})("on NodeMCU", () => {
  it("feels like Lua, with whole numbers printed whole", () => {
    assertShows(nodemcu(), `${CONNECT}; lcd:show{"Hi", 6 / 2}; lcd:setCursor(9 / 2, 1.0); lcd:print(2.5)`, [
      "Hi",
      "3   2.5",
    ]);
  });

  it("reads Latin-1 as well as UTF-8", () => {
    assertShows(nodemcu(), String.raw`${CONNECT}; lcd:show{"25\xB0C \xC4", "25°C Ä"}`, ["25°C Ä", "25°C Ä"]);
  });

  for (const uptimeDays of [1, 30, 180, 400]) {
    it(`keeps its waits when it first connects after ${uptimeDays} days`, () => {
      const sim = nodemcu({ uptimeDays, pinCallUs: uptimeDays > 200 ? 1 : 10 });
      assertShows(sim, `${CONNECT}; lcd:print("old"); lcd:clear(); lcd:print("Hello")`, ["Hello"]);
    });
  }

  it("keeps its waits, and its speed, 30 days after it connected", () => {
    const sim = nodemcu();
    const boardTimeOf = (code) => -sim.time + (assertShows(sim, code, ["Hello"]), sim.time);
    sim.evaluate(CONNECT);
    const young = boardTimeOf(`lcd:clear(); lcd:print("Hello")`);
    sim.advance(30 * 86400);
    assert.equal(boardTimeOf(`lcd:clear(); lcd:print("Hello")`).toFixed(4), young.toFixed(4));
    sim.faults.brownOut();
    assertShows(sim, "lcd:recover()", ["Hello"]);
  });

  it("stays clear of the watchdog in its longest calls, after 30 days", () => {
    const sim = nodemcu({ uptimeDays: 30 });
    const selftest = `require("nematic.selftest")`;
    const connect = `g = require("nematic.graphic").connect{${GRAPHIC}, rw = 21, verify = true}`;
    const diagnose = `${selftest}.diagnose{${GRAPHIC}, rw = 21}`;
    for (const code of [diagnose, connect, `${selftest}.showPattern(g, 2)`, "g:scroll(1, 1):flip(true)", "g:recover()"])
      sim.evaluate(code);
    assertClean(sim);
    sim.faults.open("rw");
    assert.deepEqual([sim.evaluate(diagnose).ok, sim.errors], [false, []]);
  });

  it("feeds the watchdog through a text that takes longer than it allows", () => {
    const sim = nodemcu({ pinCallUs: 100 });
    assertShows(sim, `${CONNECT}; lcd:print(("0123456789abcdefg"):rep(160))`, ["23456789abcdefg0", "123456789abcdefg"]);
    assert.ok(sim.time > 6, `${sim.time} s`);
  });

  for (const isLogging of [true, false]) {
    it(`finds a slow controller with the system log ${isLogging ? "on" : "off"}, and leaves the log so`, () => {
      const sim = nodemcu({ oscillatorKHz: 80 });
      sim.evaluate(`node.osprint(${isLogging}); ${CONNECT.replace("rs =", "rw = 21, rs =")}`);
      assertShows(sim, `lcd:print("old"); lcd:clear(); lcd:print("Hello")`, ["Hello"]);
      const start = sim.time;
      sim.evaluate("gpio.config{ gpio = { 4, 5, 13, 14 }, dir = gpio.IN }");
      assert.equal(sim.time - start > 0.02, isLogging);
    });
  }

  it("loads the font only for text that needs it", () => {
    const sim = nodemcu();
    const isLoadedAfter = (code) => sim.evaluate(`${code}; return package.loaded["nematic._glyphs"] ~= nil`);
    assert.deepEqual([`${CONNECT}; lcd:print("a\\nb")`, `lcd:print("é")`].map(isLoadedAfter), [false, true]);
  });

  it("sets no global", () => {
    const count = "local count = 0; for _ in pairs(_G) do count = count + 1 end; return count";
    const sim = nodemcu();
    const before = sim.evaluate(count);
    sim.evaluate(
      `for name in ("char graphic modules widgets i2c selftest _glyphs _letters _polygon _reading"):gmatch("%S+") do require("nematic." .. name) end`,
    );
    assert.equal(sim.evaluate(count), before);
  });

  it("refuses an input-only pin, an unknown font, a bad colour and a bad image", () => {
    const sim = nodemcu();
    sim.evaluate(CONNECT_GRAPHIC);
    assert.throws(() => sim.evaluate(CONNECT.replace("23", "34")), /rs: expected a pin with no other job, got 34/);
    assert.throws(() => sim.evaluate(`g:setFont("Vector:20")`), /font: expected "Nematic".*got "Vector:20"/);
    assert.throws(() => sim.evaluate(`g:setColor("red")`), /color: expected/);
    assert.throws(() => sim.evaluate(`g:drawImage({width = 1, height = 1}, 0, 0)`), /image: expected/);
    assert.throws(() => sim.evaluate(`g:drawLine("a", 0, 0, 0)`), /coordinate: expected a number, got "a"/);
  });

  it("draws any scene dot for dot as Espruino does", () => {
    const [espruino, lua] = [createBoard(), nodemcu()];
    espruino.evaluate(
      `var g = require("nematic/graphic").connect({ rs: 23, e: 22, cs: [4, 5], data: [13, 14, 25, 26, 16, 17, 18, 19] })`,
    );
    lua.evaluate(CONNECT_GRAPHIC);
    const property = fc.property(fc.array(drawing, { minLength: 4, maxLength: 10 }), (calls) => {
      const chain = calls.map(([name, ...values]) => `.${name}(${values.map((value) => JSON.stringify(value))})`);
      const code = `g.setRotation(0).clear(true)${chain.join("")}.buffer`;
      assert.deepEqual(
        bufferRows(Array.from(lua.evaluate(toLua(code)))),
        bufferRows(new Uint8Array(espruino.evaluate(code))),
        code,
      );
    });
    fc.assert(property, { seed: 12864, numRuns: Number(process.env.RUNS ?? 80), endOnFailure: true });
  });
});
