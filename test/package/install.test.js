import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { BOARD_MODULES, fromGit, fromTarball, run, STALE_FILES, succeed, write } from "./project.js";

const HELLO = ["Привет!         ", "21.5°C          "];

function packagesLoadedBy(code) {
  const names = [];
  (function visit(node) {
    const isLoad = ts.isCallExpression(node) && /^(import|require(\$\d+)?)$/.test(node.expression.getText());
    const name = isLoad ? node.arguments[0] : node.moduleSpecifier;
    if (name && ts.isStringLiteral(name)) names.push(name.text);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile("code.js", code, ts.ScriptTarget.Latest, true));
  return names.filter((name) => !/^(\.|node:)/.test(name)).map((name) => name.match(/^(@[^/]+\/)?[^/]+/)[0]);
}

for (const [source, install] of Object.entries({ "a tarball": fromTarball, "a git URL": fromGit })) {
  describe(`the package, installed from ${source} with no compiler`, () => {
    let project;
    before(() => void (project = install()));
    const nematic = (...words) => succeed(project, "npx", "--no", "--", "nematic", ...words);
    const node = (code) => run(project, "node", "--input-type=module", "-e", code);

    it("simulates a program", () => {
      assert.deepEqual(JSON.parse(nematic("sim", "examples/hello.ts", "--json")).rows, HELLO);
    });

    it("builds a program that runs on a board made in plain Node", () => {
      nematic("build", "examples/hello.ts", "-o", "hello.js");
      const { stdout, stderr } = node(`
        import { readFileSync } from "node:fs";
        import { createBoard } from "nematic/sim";
        const board = createBoard({ module: "KSECB1602", pins: { rs: "B0", e: "B1", d4: "C4", d5: "C5", d6: "C6", d7: "C7" } });
        board.evaluate(readFileSync("hello.js", "utf8"));
        console.log(board.screen.rows.join("|"));`);
      assert.equal(stdout + stderr, `${HELLO.join("|")}\n`);
    });

    it("simulates from plain Node", () => {
      const { stdout, stderr } = node(`
        import { simulate } from "nematic/sim";
        console.log((await simulate("examples/hello.ts")).screen.rows.join("|"));`);
      assert.equal(stdout + stderr, `${HELLO.join("|")}\n`);
    });

    it("simulates a TypeScript program as Lua", () => {
      const { rows } = JSON.parse(
        nematic("sim", "examples/hello-esp32.ts", "--target", "nodemcu", "--for", "1.5", "--json"),
      );
      assert.deepEqual(rows, ["Espruino or Lua ", "up 1 s          "]);
    });

    it("can load the serial port's native code", () => {
      const { status, stderr } = node('import "serialport";');
      assert.equal(status, 0, stderr);
    });

    it("has types for every example", () => {
      succeed(project, "npx", "--no", "--", "tsc", "-p", "examples");
    });

    it("holds the build and the manual, and nothing left from older builds", () => {
      const folder = join(project, "node_modules/nematic");
      const names = readdirSync(folder).filter((name) => name !== "node_modules");
      assert.equal(
        names.sort().join(" "),
        "LICENSE README.md THIRD-PARTY.md bin dist docs emulator examples package.json",
      );
      for (const file of STALE_FILES) assert.ok(!existsSync(join(folder, file)), file);
    });
  });
}

describe("the installed package", () => {
  let project;
  before(() => void (project = fromTarball()));

  function importIn(statement) {
    write(project, "import.js", statement);
    return run(project, "node", "import.js");
  }

  it("tells Node that a board module runs on the board", () => {
    const names = [
      "connect",
      "connect",
      "KSECB1602",
      "bar",
      "wrap",
      "menu",
      "plot",
      "backpack",
      "connectI2C",
      "diagnose",
    ];
    BOARD_MODULES.forEach((module, index) => {
      const { status, stderr } = importIn(`import { ${names[index]} } from "nematic/${module}";`);
      assert.equal(status, 1);
      assert.match(stderr, new RegExp(`^Error: nematic/${module} runs on the board, not in Node.*nematic/sim`, "m"));
    });
  });

  it("lets nothing but its entry points be imported", () => {
    for (const name of ["nematic", "nematic/_font", "nematic/dist/host/cli.js", "nematic/package.json"]) {
      assert.match(importIn(`import "${name}";`).stderr, /ERR_PACKAGE_PATH_NOT_EXPORTED/, name);
    }
  });

  it("depends on the packages that its code loads, and on no others", () => {
    const read = (file) => readFileSync(join(project, "node_modules/nematic", file), "utf8");
    const files = readdirSync(join(project, "node_modules/nematic/dist/host"));
    const code = files.map((file) => read(`dist/host/${file}`)).join("\n");
    const loaded = files.flatMap((file) => packagesLoadedBy(read(`dist/host/${file}`)));
    const declared = Object.keys(JSON.parse(read("package.json")).dependencies);
    // Babel's plugins are loaded by the ends of their names.
    const isPluginInUse = (name) => code.includes(`"${name.split("@babel/plugin-transform-")[1]}"`);
    const expected = new Set([...loaded, ...declared.filter(isPluginInUse)]);
    assert.deepEqual(declared.sort(), [...expected].sort());
  });
});
