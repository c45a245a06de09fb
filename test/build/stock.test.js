import assert from "node:assert/strict";
import { basename } from "node:path";
import { buildProgram } from "../../build/program";
import { strip } from "../../build/stock/strip";
import { simulate } from "../../sim/node";
import { FOUR_BITS } from "../support/board.js";
import { nematic } from "../support/cli.js";
import { saved } from "./app-helpers.js";

async function printed(files) {
  const sim = await simulate(saved(files));
  sim.advance(1);
  return [...sim.output, ...sim.errors].join("\n");
}

const MOTOR = "function Motor(pin) { this.pin = pin; }\nexports = Motor;\nexports.kind = 'dc';\n";

describe("field case 41: a module that assigns to exports", () => {
  for (const [name, file] of [
    ["./motor", "motor.js"],
    ["motor", "modules/motor.js"],
    ["motor", "node_modules/motor/index.js"],
  ]) {
    it(`gives that value from ${file}`, async () => {
      const app = `var Motor = require("${name}"); print(new Motor(4).pin, Motor.kind);`;
      assert.equal(await printed({ "app.js": app, [file]: MOTOR }), "4 dc");
    });
  }

  it("keeps Node's rule in a package that uses module", async () => {
    const files = {
      "app.js": 'print(require("p").a)',
      "node_modules/p/index.js": "module.exports.a = 1; exports = { a: 2 };",
    };
    assert.equal(await printed(files), "1");
  });
});

describe("field case 42: a module in a modules folder", () => {
  it("is bundled after those that it needs, from any folder above, in any of the usual forms", async () => {
    const output = await printed({
      "src/app.ts": 'import { sum } from "Sensor"; print(sum, require("https://example.invalid/x/Far.min.js").far);',
      "modules/Sensor.js":
        'exports.sum = require("Bus").n + require("Table").n + require("Folder").n + require("Main").n;',
      "modules/Bus.min.js": "exports.n=1",
      "modules/Table.json": '{ "n": 2 }',
      "modules/Folder/index.js": "exports.n = 4;",
      "modules/Main/package.json": '{ "main": "lib" }',
      "modules/Main/lib.js": "module.exports = { n: 8 };",
      "modules/Far.js": "exports.far = true;",
    });
    assert.equal(output, "15 true");
  });

  it("goes as the code that it is, whatever the build would refuse or change", async () => {
    const module = "exports.f = function (list) { list.length = 0; return /a?/.test(list) && new Map(x.toFixed(1)); };";
    const { code, warnings } = await buildProgram(saved({ "app.js": 'require("M")', "modules/M.js": module }));
    assert.ok(code.includes("exports.f=function(list){list.length=0;return/a?/.test(list)&&new Map(x.toFixed(1));};"));
    assert.deepEqual(warnings, []);
  });

  it("keeps its strings' bytes in ASCII, however it was saved", async () => {
    const source = 'exports.s = "°\t" + `a\n//b`; // °\n';
    for (const [bytes, expected] of [
      [Buffer.from(source), "194,176,9,97,10,47,47,98"],
      [Buffer.from(`\ufeff${source.replaceAll("\n", "\r\n")}`, "utf16le"), "194,176,9,97,10,47,47,98"],
      [Buffer.from(source, "latin1"), "176,9,97,10,47,47,98"],
    ]) {
      const files = { "app.js": 'print(E.toUint8Array(require("M").s).join())', "modules/M.js": bytes };
      assert.equal(await printed(files), expected);
      assert.match((await buildProgram(saved(files))).code, /^[ -~\n]+$/);
    }
  });

  it("goes as a string where its tokens cannot be read", async () => {
    const { code } = await buildProgram(
      saved({ "app.js": 'require("M")', "modules/M.js": Buffer.from('\xAD"x', "latin1") }),
    );
    assert.ok(code.startsWith(String.raw`global.$m="\xAD\"x"`), code);
  });

  it("keeps the gaps that matter, and the lines", () => {
    assert.deepEqual(strip("a + +b - -1 /* c */ in\n\n// d\n 1 .e / /f/ g").code, "a+ +b- -1 in\n1 .e/ /f/ g");
    assert.deepEqual(strip("a\n\n`b\nc`\nd").lines, [1, 3, 4, 5]);
  });

  it("can use the library, and brings the scripts that its strings need", async () => {
    const module = `require("nematic/char").connect({ ${FOUR_BITS} }).print("λύση");`;
    const sim = await simulate(saved({ "app.js": 'require("M")', "modules/M.js": module }));
    sim.advance(1);
    sim.screen.assertRows(["λύση"]);
  });

  it("gives way to a module of the firmware's", async () => {
    const files = { "app.js": 'print(require("Storage").own, require("crypto").own)' };
    for (const name of ["Storage", "crypto"]) files[`modules/${name}.js`] = "exports.own = 1";
    assert.equal(await printed(files), "undefined 1");
  });

  it("is watched, and named in an error", async () => {
    const files = {
      "app.js": '\nrequire("M").f()',
      "modules/M.js": "/*\n*/\nexports.f = function () {\n\n  return [][0].name;\n};",
    };
    assert.match(await printed(files), /M\.js:5\)$/);
    assert.deepEqual(
      (await buildProgram(saved(files))).files.map((file) => basename(file)),
      ["app.js", "M.js"],
    );
  });

  it("is refused if it is JSON with a mistake", async () => {
    await assert.rejects(
      buildProgram(saved({ "app.js": 'require("J")', "modules/J.json": "{\nbad" })),
      /J\.json:2: this is not valid JSON/,
    );
  });

  it("gets a warning for what only the Web IDE can compile", async () => {
    const { warnings } = await buildProgram(
      saved({ "app.js": 'require("M")', "modules/M.js": "\nE.compiledC(`int f()`)" }),
    );
    assert.match(warnings.join(), /M\.js:2: a board cannot run E\.compiledC/);
  });
});

describe("field case 42: a module that is nowhere", () => {
  const app = saved({
    "app.js": `require("Storage"); Modules.addCached("Own", ""); require("Own");\nrequire("DS18B20");\nrequire("M");`,
    "modules/M.js": '\nexports.f = () => require("AT");',
  });

  for (const command of ["build", "sim"]) {
    it(`gets a warning from ${command} that says how to get it`, async () => {
      const warnings = (await nematic(command, app)).stderr.match(/^warning.*/gm);
      assert.equal(warnings.length, 2);
      assert.match(warnings[0], /app\.js:2: the module "DS18B20" is in no modules folder.*nematic add DS18B20/);
      assert.match(warnings[1], /M\.js:2: .*nematic add AT/);
    });
  }
});

describe("a script that Espruino runs", () => {
  it("field case 43: clears a timer that was never set, and no other", async () => {
    const app = `setTimeout(() => print("other"), 9); let t; clearTimeout(t); clearInterval(t);
      t = setTimeout(() => print("first"), 5); clearTimeout(t); t = setTimeout(() => print("second"), 5);`;
    assert.equal(await printed(app), "second\nother");
    assert.equal(await printed('setTimeout(() => print("late"), 5); clearTimeout();'), "");
  });

  for (const file of ["app.js", "app.ts"]) {
    it(`field case 44: declares a function twice in ${file}, which changes it from there on`, async () => {
      const app = "print(f()); function f() { return 1; } var held = f; function f() { return 2; } print(f(), held());";
      assert.equal(await printed({ [file]: app }), "1\n2 2");
    });
  }

  it("gives a function's name to a variable, and uses a module's reserved words", async () => {
    assert.equal(
      await printed({ "app.js": "function f() { return 1; } var package = f(), f = 2; print(package, f);" }),
      "1 2",
    );
  });

  it("names two parameters alike", async () => {
    assert.equal(await printed({ "app.js": "function f(q, q) { return q; } print(f(1, 2));" }), "2");
  });

  it("has what a package only tests for, and the package keeps to its own way", async () => {
    const output = await printed({
      "app.js": 'print(require("kind"), new Map([[1, 2]]).get(1), Number.isInteger(3));',
      "node_modules/kind/index.js": 'module.exports = typeof Map + (Number.isInteger ? " native" : " own");',
    });
    assert.equal(output, "undefined own 2 true");
  });

  for (const use of ["rows.at(-1)", "[...new Set(rows.none), ...rows]", "Array.from(rows)"]) {
    it(`has an error inside the helper for ${use} placed at its call`, async () => {
      const app = `print(first());\nlet rows;\nfunction first() { return Array.from([1]).at(0); }\nfunction last() {\n  return ${use};\n}\nlast();`;
      assert.match(await printed({ "app.js": app }), /app\.js:5\)$/);
    });
  }

  it("carries only the helpers that it uses", async () => {
    const sizeOf = async (source) => (await buildProgram(saved(source))).code.length;
    assert.ok((await sizeOf("f(Math.trunc(x), [...y]); for (const z of y) f(z);")) < 200);
    assert.doesNotMatch((await buildProgram(saved("f(new Set())"))).code, /get:|Math/);
  });
});
