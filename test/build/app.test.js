import assert from "node:assert/strict";
import { basename } from "node:path";
import vm from "node:vm";
import { restrictBuiltins } from "../../sim/espruino/builtins";
import { CORPUS, expectedReports, runInNode } from "./app-corpus.js";
import { compile } from "./app-helpers.js";

async function globalsOf(source, given = {}) {
  const context = vm.createContext(given);
  vm.runInContext((await compile(source)).code, context);
  return context;
}

const namesOf = (needs) => needs.map(({ name }) => name);

describe("compileApp", () => {
  it("adds nothing to a first program", async () => {
    const { code, needs } = await compile(`
      import { connect } from "nematic/char";
      const lcd = connect({ rs: B0, e: B1 });
      lcd.print("Hello");`);
    assert.equal(code, 'var lcd=require("nematic/char").connect({rs:B0,e:B1});lcd.print("Hello");\n');
    assert.deepEqual(namesOf(needs), ["nematic/char"]);
  });

  it("keeps a loop that only delays or halts", async () => {
    const { code } = await compile("function pause() { for (let i = 0; i < 9; i++); } pause(); while (true) {}");
    assert.match(code, /<9;.*for\(.*;;\);/);
  });

  it("drops a #! line", async () => {
    assert.equal((await compile("#!/usr/bin/env node\nf();")).code, "f();\n");
  });

  it("bundles only the used part of an inline module that is imported", async () => {
    const { code, needs } = await compile('import { SMALL } from "nematic/modules"; print(SMALL);');
    assert.match(code, /cols:8/);
    assert.doesNotMatch(code, /40|require/);
    assert.deepEqual(needs, []);
  });

  it("leaves require to the board, and lists the names", async () => {
    const source = 'require("Storage").list();require("mine").go(require("nematic/modules").SMALL);require(name);';
    const { code, needs } = await compile({ "app.js": source });
    assert.equal(code.replace(/[;,\n]/g, ""), source.replaceAll(";", ""));
    assert.deepEqual(namesOf(needs), ["Storage", "mine", "nematic/modules"]);
  });

  it("does not list a library module that gives only types", async () => {
    const { needs } = await compile('import { Display } from "nematic/char"; let lcd: Display;');
    assert.deepEqual(needs, []);
  });

  it("bundles relative files, JSON and packages, by import or by require", async () => {
    const { all } = await globalsOf({
      "app.ts": `import { a } from "./ä.js"; import json, { b } from "./b.json"; import c from "c"; import e = require("./e");
        const all = [a, b, json.b, c(), require("./d").d, require("./b.json").b, e.e].join();`,
      "ä.ts": "export const a: number = 1;",
      "b.json": '{ "b": 2 }',
      "node_modules/c/package.json": '{ "main": "lib.js" }',
      "node_modules/c/lib.js": "module.exports = () => 3;",
      "d/index.js": "exports.d = 4;",
      "e.ts": "export const e = 5;",
    });
    assert.equal(all, "1,2,2,3,4,2,5");
  });

  it("keeps the entry file's names as globals, even unused or shared with another file", async () => {
    const globals = await globalsOf({
      "app.ts": 'import { get } from "./b"; export const value = [get()]; function onInit() {} class Unused {}',
      "b.ts": "const value = [7]; export function get() { return value[0]; }",
    });
    assert.deepEqual([globals.value[0], typeof globals.onInit], [7, "function"]);
    assert.equal(vm.runInContext("typeof Unused", globals), "function");
  });

  it("does not rely on the value of a variable that the prompt may change", async () => {
    const globals = await globalsOf("let debug = false; const set = { on: false }; const f = () => debug && set.on;");
    globals.debug = globals.set.on = true;
    assert.equal(globals.f(), true);
  });

  it("locates the code in the file that it came from", async () => {
    const { code, locate } = await compile({
      "app.ts":
        'import { f } from "./b";\ntype T = 1;\nfunction g() { if (x) { y(); z(); } }\n\nfirst(f);\nsecond(f, g);',
      "b.ts": "\n\n\nexport function f(a = 1) {\n  third(a);\n}",
    });
    const places = ["first", "second", "third"].map((name) => locate(1, code.indexOf(name) + 1));
    assert.deepEqual(
      places.map(({ file, line }) => `${basename(file)}:${line}`),
      ["app.ts:5", "app.ts:6", "b.ts:5"],
    );
    assert.equal(locate(9, 1), undefined);
  });

  for (const [topic, source] of Object.entries(CORPUS)) {
    it(`keeps the meaning of ${topic}, with only Espruino's built-ins`, async () => {
      const [{ code }, expected] = await Promise.all([compile(source), expectedReports(source)]);
      assert.match(code, /^[ -~]+\n$/);
      assert.doesNotMatch(code, /use strict/);
      assert.ok(expected.length > 0);
      assert.deepEqual(await runInNode(code, restrictBuiltins), expected);
    });
  }
});

describe("a program's text", () => {
  const PROGRAM = 'print("25°C");\nprint(`Я\n${x}`);\n';
  const utf16 = (text) => Buffer.from(text, "utf16le");

  it("becomes UTF-8 bytes, but a byte escape stays one byte", async () => {
    const { s } = await globalsOf(
      String.raw`var s = ["ß", "\u00DF", "\xDF", "\337", "\\xDF", "😀", "\uD83D\uDE00", "\u{42F}"]`,
    );
    const smiley = "\xF0\x9F\x98\x80";
    assert.deepEqual([...s], ["\xC3\x9F", "\xC3\x9F", "\xDF", "\xDF", "\\xDF", smiley, smiley, "\xD0\xAF"]);
  });

  it("is encoded the same way in templates, enums and JSON", async () => {
    const { s } = await globalsOf(
      {
        "app.ts": 'import j from "./j.json"; enum U { C = "°" } var s = `°\\xDF${x}${j.a}${U.C}`',
        "j.json": '{"a":"\\u00b0"}',
      },
      { x: "-" },
    );
    assert.equal(s, "\xC2\xB0\xDF-\xC2\xB0\xC2\xB0");
  });

  for (const [form, bytes] of Object.entries({
    "a byte-order mark": Buffer.from(`\uFEFF${PROGRAM}`),
    CRLF: Buffer.from(PROGRAM.replaceAll("\n", "\r\n")),
    "UTF-16LE": utf16(`\uFEFF${PROGRAM}`),
    "UTF-16BE": utf16(`\uFEFF${PROGRAM}`).swap16(),
    "unmarked UTF-16": utf16(PROGRAM),
  })) {
    it(`builds the same with ${form}`, async () => {
      assert.equal((await compile(bytes)).code, (await compile(PROGRAM)).code);
    });
  }

  it("is refused in a legacy code page, with the line", async () => {
    await assert.rejects(
      compile(Buffer.from('a();\r\nprint("25\xB0C");', "latin1")),
      /app\.ts:2: .*save the file as UTF-8/,
    );
  });
});
