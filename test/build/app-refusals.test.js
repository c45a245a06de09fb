import assert from "node:assert/strict";
import { compileApp } from "../../build/app/compile";
import { InputError } from "../../common/input-error";
import { compile } from "./app-helpers.js";

async function refusalOf(compiling) {
  const error = await compiling.then(
    () => assert.fail("it was built"),
    (caught) => caught,
  );
  assert.ok(error instanceof InputError, error.stack);
  assert.doesNotMatch(error.message, /\n/);
  return error.message;
}

const REFUSED = [
  ['import { connect } from "nematic/chr"; connect();', /no module "nematic\/chr".*nematic\/char, nematic\/modules/],
  ['require("nematic").connect();', /no module "nematic"/],
  ['import { conect } from "nematic/char"; conect();', /does not export conect; it has connect/],
  ['import * as m from "nematic/modules"; f(m.HUGE);', /does not export HUGE; it has SMALL, LARGE/],
  ['const { open } = require("nematic/char");', /does not export open/],
  ['import { a } from "./gone"; a();', /cannot find "\.\/gone"/],
  ['f(require("./gone"));', /cannot find "\.\/gone"/],
  ['import fs from "node:fs"; f(fs);', /part of Node/],
  ["let = = 1;", /Unexpected token/],
  ["@sealed class A {}", /decorators/],
  ["const a = 1; a = 2;", /const/],
  ["f(new WeakMap());", /no WeakMap; use a Map/],
  ["f(new Set().union(x));", /Set that the build supplies has no union/],
  ["f(globalThis.Symbol());", /no Symbol/],
  ['throw new RangeError("x");', /no RangeError; use Error/],
  ["f(größe);", /größe is not declared/],
  ["fetch(u);", /no fetch/],
  ["f(Object.freeze(x));", /no Object\.freeze; leave it out/],
  ["const { allSettled } = Promise;", /no Promise\.allSettled/],
  ["f(x.findLast(g));", /no findLast method/],
  ["f(E.compiledC(`// int one()`));", /a board cannot run E\.compiledC/],
  ['f(E.asm("int()", "bx lr"));', /a board cannot run E\.asm/],
  ["const a = [1]; f(a.entries());", /no Array\.prototype\.entries/],
  ["p.finally(f);", /no finally method/],
  ["const b = new Uint8Array(2); f(b.slice(1));", /plain array; use subarray/],
  ["x.length = 0;", /splice/],
  ['f(x.split(",", 2));', /limit/],
  ['f(x.replace("a", () => 1));', /regular expression/],
  ['f(x.replace(/a/, "$&"));', /does not know \$&/],
  ["f(JSON.parse(x, g));", /second argument/],
  ["f(x.constructor.name);", /no name/],
  ["f(Object.prototype.toString.call(x));", /typeof/],
  ["f(1n);", /no BigInt/],
  ["function* g() {}", /no generators/],
  ["async function g() { for await (const a of b) f(a); }", /for await/],
  ["await f();", /top level/],
  ["import(x);", /no import\(\)/],
  ["function G() { f(new.target); }", /no new\.target/],
  ["class A extends Array {}", /cannot extend Array/],
  ["class A extends B { get x() { return super.x; } }", /super can only be called/],
  ["f({ get default() { return 1; } });", /getter's name/],
  ["function g() { try { f(); } finally { return 1; } }", /inside finally/],
  ["f(/(a)b?/);", /the \? in b\?/],
  ["f(/.*b?c/);", /the \? in b\?/],
  ["f(/(\\d{1,2})/);", /the count/],
  ["f(/a*?b/);", /lazy/],
  ["f(/(ab)+/);", /repeated group/],
  ["f(/(a|b)c/);", /inside the group/],
  ["f(/((a)b)/);", /nested group/],
  ["f(/\\bword/);", /assertion/],
  ["f(/^\\s+|\\s+$/g);", /an alternative after/],
  ["f(/[äö]/);", /several bytes/],
  ["f(/a/m);", /m flag/],
  ['f(new RegExp("(a){2}"));', /the count/],
];

const ACCEPTED = [
  "class Map { set() {} } new Map().set();",
  'if (typeof Set !== "undefined") f(new Set());',
  "Math.trunc = (x) => x | 0; f(Math.trunc(y));",
  "f((Math.trunc || Math.floor)(y));",
  "Array.prototype.at = function (i) { return this[i]; }; f([1].at(0));",
  "class Grid { at(i) { return i; } } function g(grid) { return grid.at(1); }",
  'const sensor = require("BME280").connect(); sensor.at(1);',
  "function g(lcd, point) { lcd.blink(); lcd.keys(); return point.at; }",
  "function g(text) { return text.slice(1).lastIndexOf('a'); }",
  "class Queue { clear() { this.length = 0; } }",
  "f(JSON.stringify(x, null, 2));",
  "try { f(); } finally { for (;;) break; g(() => { return 1; }); }",
];

describe("compileApp's refusals", () => {
  for (const [source, reason] of REFUSED) {
    it(`refuses ${source} with its line`, async () => {
      const message = await refusalOf(compile(`type T = 1;\n\n${source}\nlast();`));
      assert.match(message, /app\.ts:3: /);
      assert.match(message, reason);
    });
  }

  for (const source of ACCEPTED) {
    it(`accepts ${source}`, async () => {
      assert.notEqual((await compile(source)).code.trim(), "");
    });
  }

  it("names the imported file that is at fault, but only if that code is used", async () => {
    const helper = "export const one = () => 1;\nexport const many = () => new WeakSet();";
    const using = (name) => compile({ "app.ts": `import { ${name} } from "./b"; f(${name});`, "b.ts": helper });
    assert.match(await refusalOf(using("many")), /b\.ts:2: Espruino has no WeakSet/);
    assert.doesNotMatch((await using("one")).code, /Set/);
    assert.match(await refusalOf(using("none")), /app\.ts:1: .*b\.ts does not export none/);
  });

  for (const [form, files] of Object.entries({
    "with exports": { "b.js": "// A comment.\n\nexports.f = function () {\n  return Symbol();\n};" },
    "that replaces its exports": {
      "b.js": "function B() {}\nexports = B;\nB.f = function () {\n  return Symbol();\n};",
    },
    "that is loaded on a condition": { "b.js": 'if (x) require("./c");\n', "c.js": "\n\nif (x) return;\nf(Symbol());" },
  })) {
    it(`field case 45: names a required file ${form}, and its line`, async () => {
      const message = await refusalOf(compile({ "app.js": 'one();\nrequire("./b").f();', ...files }));
      assert.match(message, new RegExp(`${Object.keys(files).at(-1)}:4: Espruino has no Symbol`));
    });
  }

  for (const source of ["with (o) f(x);", "var x; delete x;", "var eval = 1;", "f(;"]) {
    it(`field case 45: names the required file that has ${source}`, async () => {
      assert.match(
        await refusalOf(compile({ "app.js": 'require("./b")', "b.js": `exports.a = 1;\n\n${source}` })),
        /b\.js:3: /,
      );
    });
  }

  it("only warns inside a package, once for each cause", async () => {
    const { code, warnings } = await compile({
      "app.ts": 'import p from "p"; f(p);',
      "node_modules/p/index.js":
        "\nmodule.exports = (x) => x ? [Symbol(), Symbol()] : x.match(/\\bword/) || function* () {};",
    });
    assert.match(code, /Symbol/);
    assert.deepEqual(
      warnings.map((warning) => /index\.js:2: .*?(Symbol|assertion|generators)/.exec(warning)?.[1]).sort(),
      ["Symbol", "assertion", "generators"],
    );
  });

  it("refuses even there what no script can hold", async () => {
    const files = { "app.ts": 'import "p";', "node_modules/p/index.mjs": "await f(); export {};" };
    assert.match(await refusalOf(compile(files)), /index\.mjs:1: await cannot/);
  });

  it("names an imported file that cannot be read", async () => {
    const importing = (name, content) =>
      refusalOf(compile({ "app.ts": `import a from "./${name}"; f(a);`, [name]: content }));
    assert.match(await importing("b.json", '{\n"a": 1,\n}'), /^\S*b\.json:3: this is not valid JSON/);
    assert.match(await importing("b.ts", Buffer.from([10, 0xb0])), /^\S*b\.ts:2: this line is not UTF-8/);
    assert.match(await importing("b.jpg", "?"), /^\S*b\.jpg: only TypeScript, JavaScript and JSON/);
  });

  it("says when the program is missing or is a folder", async () => {
    assert.equal(await refusalOf(compileApp("gone.ts", { modules: {} })), "gone.ts: there is no such file");
    assert.match(await refusalOf(compileApp("test", { modules: {} })), /^test: this is a folder/);
  });
});
