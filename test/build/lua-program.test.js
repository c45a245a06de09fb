import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { offeredIn, readLuaModules } from "../../build/library";
import { buildLuaProgram } from "../../build/lua/program";
import { simulate } from "../../sim/node";
import { nematic, scratchFile } from "../support/cli.js";

const IMPORT = 'import { connect } from "nematic/char";';
const PINS = "rs: D22, e: D23, data: [D26, D25, D33, D32]";
const LUA_CONNECT = 'lcd = require("nematic.char").connect{rs=22, e=23, data={26, 25, 33, 32}}';

const build = (source, name = "app.ts") => buildLuaProgram(scratchFile(name, source));
const sibling = (name, source) => `./${basename(scratchFile(name, source))}`;

async function run(source, { name = "app.ts", seconds = 1, target = "nodemcu" } = {}) {
  const sim = await simulate(scratchFile(name, source), { target });
  sim.advance(seconds);
  assert.deepEqual([sim.errors, sim.violations], [[], []]);
  return sim;
}
const shown = (sim) => sim.screen.rows.map((row) => row.trimEnd());

describe("a program built for NodeMCU", () => {
  it("shows what the same source shows on Espruino", async () => {
    const source = `${IMPORT} const rows = ["Käse 21°C", "two"]; connect({ ${PINS} }).show([rows[0], rows[1]]);`;
    for (const target of ["nodemcu", "espruino"]) {
      assert.deepEqual(shown(await run(source, { target })), ["Käse 21°C", "two"]);
    }
  });

  it("drives a backpack from JavaScript, with require and NodeMCU's i2c", async () => {
    const source = `i2c.setup(i2c.SW, 21, 22, i2c.SLOW);
      const { backpack } = require("nematic/i2c");
      require("nematic/char").connect({ bus: backpack(i2c.SW, 0x27) }).print("Hi");`;
    assert.equal(shown(await run(source, { name: "app.js" }))[0], "Hi");
  });

  it("runs again from the file that it was built into, which gains nothing", async () => {
    const { code } = await build(`${LUA_CONNECT}; lcd:print("é")`, "app.lua");
    assert.equal((await build(code, "built.lua")).code, code);
    assert.equal(shown(await run(code, { name: "built.lua" }))[0], "é");
  });

  it("says so when Lua is given without the target", async () => {
    await assert.rejects(simulate(scratchFile("app.lua", LUA_CONNECT)), /app.lua is Lua, which needs --target nodemcu/);
  });

  it("bundles the files that it imports, and runs each once", async () => {
    const shared = sibling("shared.js", 'print("loaded"); export const list = [5, 6];');
    const other = sibling("other.ts", `import { list } from "${shared}"; export default () => list[1] >>> 1;`);
    const data = sibling("data.json", '{ "names": ["a", "b"] }');
    const source = `import { list } from "${shared}"; import half from "${other.replace(".ts", "")}";
      import data from "${data}"; console.log(list[0], half(), data.names[1]);`;
    assert.deepEqual((await run(source)).output, ["loaded", "5 3 b"]);
  });

  it("carries text as UTF-8, also a digit after a zero byte", async () => {
    const source = 'const text: string = "Я😀\\x001"; console.log(text.split("").map((c) => c.charCodeAt(0)));';
    assert.deepEqual((await run(source)).output, ["[ 208, 175, 240, 159, 152, 128, 0, 49 ]"]);
  });

  it("is the same from CRLF, a byte-order mark and UTF-16", async () => {
    for (const [name, text] of Object.entries({ "app.ts": "print(`Я\n`);\n", "app.lua": "print([[Я\n]])\n" })) {
      const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
      const { code } = await build(text, name);
      for (const form of [windows, Buffer.from(windows, "utf16le")]) assert.equal((await build(form, name)).code, code);
    }
  });

  it("holds nothing that it does not use", async () => {
    assert.equal((await build("const setTimeout = D4; print(setTimeout);")).code.includes("require"), false);
    const { code } = await build(`${IMPORT} setTimeout(() => connect({ ${PINS} }), 1);`);
    const names = Array.from(code.matchAll(/^package\.loaded\["([^"_]*)"\]/gm), ([, name]) => name);
    assert.deepEqual(names, ["nematic.char", "runtime/timers"]);
  });

  it("takes Lua as it is, and drops a module's loader once it has run", async () => {
    const source = `${LUA_CONNECT} -- require("nematic.graphic")\nlcd:print("ä") print(package.preload["nematic.char"])\n`;
    assert.ok((await build(source, "app.lua")).code.endsWith(`\n${source}`));
    const sim = await run(source, { name: "app.lua" });
    assert.deepEqual([shown(sim)[0], sim.output], ["ä", ["nil"]]);
  });

  it("leads from a line of Lua back to its source", async () => {
    const other = sibling("other.ts", '\n\n\nprint("there");');
    const { code, files, locate } = await build(`${IMPORT} import "${other}";\nprint("here", connect);`);
    const place = (text) => locate(code.split("\n").findIndex((line) => line.includes(text)) + 1);
    assert.deepEqual(place('print("there"'), { file: files[0], line: 4 });
    assert.deepEqual(place('print("here"'), { file: files[1], line: 2 });
    assert.equal(locate(2), undefined);
  });

  it("has timers, however short or long", async () => {
    const source = `let count = 0;
      const tick = setInterval(() => { print(++count); if (count === 2) clearInterval(tick); }, 100.5);
      setTimeout((word) => print(word), 0, "first");
      clearTimeout(setTimeout(() => print("never"), 50));
      setTimeout(() => print("late"), 3 * 3600 * 1000);`;
    const sim = await run(source, { seconds: 3 * 3600 - 1 });
    assert.deepEqual(sim.output, ["first", "1", "2"]);
    sim.advance(2);
    assert.deepEqual([sim.output.slice(3), sim.isIdle], [["late"], true]);
  });

  it("can await a timer", async () => {
    const source = `async function main() { await new Promise((resolve) => setTimeout(resolve, 500)); print("up"); }
      main(); print("asleep");`;
    assert.deepEqual((await run(source, { name: "app.js" })).output, ["asleep", "up"]);
  });

  it("logs values as JavaScript would", async () => {
    const sim = await run('console.log("100%", undefined, 6 / 2, 0.5, { a: ["b"] }, new Error("no"), false);');
    assert.deepEqual(sim.output, ['100% undefined 3 0.5 { a: [ "b" ] } Error: no false']);
  });
});

describe("the build for NodeMCU", () => {
  for (const [line, reason, name = "app.ts"] of [
    ["print(B0);", /B0 is an STM32 pin/],
    ["I2C1.setup({});", /I2C1 is Espruino's.*i2c\.setup/, "app.js"],
    ["const led = D2; led.write(1);", /a pin is a number/],
    ["print(Date.now());", /Date does not exist/],
    ["clearInterval();", /pass the timer/],
    ["module.exports = 1;", /use export/, "app.js"],
    ["new Uint8Array(8);", /no Uint8Array/],
    ['require("nematic/HD44780");', /for Espruino only/, "app.js"],
    ['import { conect } from "nematic/char";', /conect/],
    ['import "./nowhere";', /cannot find/],
    ['import "left-pad";', /cannot bundle/],
    ["const = 1;", /expected/],
    ["var old = 1;", /`let` or `const`/],
    ["x = = 1", /unexpected symbol/, "app.lua"],
    ['require "nematic/char"', /the library has nematic\.char/, "app.lua"],
  ]) {
    it(`refuses ${line} in ${name}, and names the line`, async () => {
      const error = await build(`\n${line}`, name).then(assert.fail, (thrown) => thrown);
      assert.equal(error.constructor.name, "InputError", error.stack);
      assert.ok(error.message.includes(`${name}:2: `), error.message);
      assert.match(error.message, reason);
    });
  }

  it("refuses files that import each other", async () => {
    const entry = scratchFile("app.ts");
    const other = sibling("other.ts", `\nimport "./${basename(entry)}";`);
    writeFileSync(entry, `import "${other}";`);
    await assert.rejects(buildLuaProgram(entry), /other\.ts:2: .* import each other/);
  });

  it("warns on standard error, and still writes the program", async () => {
    const [app, output] = [scratchFile("app.ts", "let n = 0;\nif (n) print(wifi);"), scratchFile("app.lua")];
    const { status, stderr } = await nematic("build", app, "--target", "nodemcu", "-o", output);
    assert.equal(status, 0);
    assert.match(stderr, /^warning: .*app\.ts:2: 0 is true.*\nwarning: .*app\.ts:2: wifi is not declared.*\n$/);
    assert.match(readFileSync(output, "utf8"), /print\(wifi\)/);
  });
});

describe("the modules that a Lua program carries", () => {
  it("all load, and have no parts but those that fonts share", async () => {
    const names = offeredIn(readLuaModules("whole"));
    const app = scratchFile("app.lua", `${names.map((name) => `require("${name}")`).join("\n")} print("loaded")`);
    const sim = await simulate(app, { target: "nodemcu" });
    sim.advance(1);
    assert.deepEqual([sim.errors, sim.output], [[], ["loaded"]]);
    assert.doesNotMatch((await buildLuaProgram(app)).code, /nematic\._(?!font|sans|digits|wrap)/);
  });
});

describe("a menu in a program for NodeMCU", () => {
  it("keeps the order in which it is written, and its plain labels", async () => {
    const source = `import { connect } from "nematic/char";
      import { menu } from "nematic/menu";
      const inner = { Zwei: { value: 2, format: (value: number) => value + " s" }, Eins: () => console.log(1) };
      const items = { Zeit: inner, Mitte: undefined, Alle: { value: false }, Bald() { console.log("bald"); } };
      const ui = menu(connect({ rs: 23, e: 22, data: [16, 17, 18, 19], cols: 16, rows: 4 }), items);
      setTimeout(() => { ui.move(-1); ui.select(); ui.move(1); ui.select(); }, 2000);`;
    const sim = await simulate(scratchFile("app.ts", source), { target: "nodemcu" });
    sim.advance(1.5);
    sim.screen.assertRows([">Zeit          >", " Mitte", " Alle        Off", " Bald"]);
    sim.advance(2);
    sim.screen.assertRows([">Zwei        2 s", " Eins"]);
    assert.deepEqual([sim.output, sim.errors], [["bald"], []]);
  });

  it("has numbers as labels, and a reading that is null at first", async () => {
    const source = `import { connect } from "nematic/char";
      import { menu } from "nematic/menu";
      const items = { 9600: () => console.log("schnell"), 300: { value: true }, Raum: { value: null } };
      menu(connect({ rs: 23, e: 22, data: [16, 17, 18, 19], cols: 16, rows: 4 }), items).select();`;
    const sim = await simulate(scratchFile("app.ts", source), { target: "nodemcu" });
    sim.advance(1.5);
    sim.screen.assertRows([">9600", " 300          On", " Raum         --"]);
    assert.deepEqual([sim.output, sim.errors], [["schnell"], []]);
  });
});
