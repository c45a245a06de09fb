import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { openLink } from "../../board/link";
import { readLuaModules } from "../../build/library";
import { BIN, nematic, nematicFed, scratchFile } from "../support/cli.js";
import { MockBoard } from "./mock-board.js";

const flags = (port) => ["--target", "nodemcu", "--port", port];
const run = (mock, ...words) => mock.powered((port) => nematic(...words, ...flags(port)));
const printing = (word) => `const word: string = "${word}";\nconsole.log("runs " + word);\n`;

async function assertRefused(command, message) {
  const { status, stderr } = await command;
  assert.deepEqual([status, stderr.replace(/^No answer yet.*\n/, "").split("\n").length], [2, 2], stderr);
  assert.match(stderr, message);
}

describe("nematic upload --target nodemcu", () => {
  it("stores a program that runs after a power cycle, and says where the old init.lua went", async () => {
    const mock = new MockBoard({ "init.lua": "-- mine" });
    const { status, stdout, stderr } = await run(mock, "upload", scratchFile("app.ts", printing("Grüße")));
    assert.equal(status, 0, stderr);
    assert.match(stderr, /\[#{30}\] 100%/);
    assert.match(stdout, /kept as init.old1.lua.\nVerified. It runs now/);
    assert.match(mock.boot(), /runs Grüße$/m);
  });

  it("stores nothing with --ram, and reports an error at its line in the source", async () => {
    const mock = new MockBoard();
    const app = scratchFile("app.ts", "const nothing: any = undefined;\n\nconsole.log(nothing.field);\n");
    const { status, stderr } = await run(mock, "upload", app, "--ram");
    assert.match(stderr, /The program stopped: Uncaught .*app.ts:3: attempt to index a nil value/);
    assert.deepEqual([status, mock.files], [1, {}]);
  });

  it("sends it again on a save, with --watch", async () => {
    const [mock, app] = [new MockBoard(), scratchFile("app.ts", printing("first"))];
    await mock.powered(async (port) => {
      const child = spawn(process.execPath, [BIN, "upload", app, "--watch", ...flags(port)]);
      let rounds = 0;
      for await (const text of child.stdout) {
        if (!text.includes("Waiting for a save")) continue;
        if (++rounds === 1) writeFileSync(app, printing("second"));
        else child.kill();
      }
    });
    assert.match(mock.boot(), /runs second$/m);
  });
});

describe("nematic install and repl --target nodemcu", () => {
  it("make the library ready to require at the prompt", async () => {
    const mock = new MockBoard();
    const modules = Object.entries(readLuaModules()).map(([name, text]) => [`${name.replace(".", "/")}.lua`, text]);
    const roomy = () => mock.powered((port) => nematic("install", ...flags(port)), { capacity: 1e6 });
    assert.equal((await roomy()).stdout, `Installed and verified ${modules.length} files.\n`);
    assert.deepEqual(mock.files, Object.fromEntries(modules));
    assert.match((await roomy()).stdout, /up to date/);
    const lines = 'do\nchar = require("nematic.char")\nend\n=type(char.connect)\n';
    const { stdout } = await mock.powered((port) => nematicFed(lines, "repl", ...flags(port)));
    assert.match(stdout, /^>> end\n> =type\(char.connect\)\nfunction$/m);
  });

  it("leave out the scripts and the rarer adapters, and keep the menu, where 400 KB is all that there is", async () => {
    const mock = new MockBoard();
    assert.match((await run(mock, "install")).stdout, /Left out: aip31068, greek,/);
    assert.ok("nematic/menu.lua" in mock.files && "nematic/selftest.lua" in mock.files);
  });

  it("take the names of modules, and say what fits", async () => {
    const mock = new MockBoard();
    const tight = (...words) => mock.powered((port) => nematic(...words, ...flags(port)), { capacity: 150000 });
    const { status, stderr } = await tight("install");
    assert.deepEqual([status, mock.files], [2, {}]);
    const names = /what fits is "nematic install (char.*?)"/.exec(stderr)[1].split(" ");
    assert.equal((await tight("install", ...names)).status, 0);
    assert.ok(!("nematic/graphic.lua" in mock.files));
    assert.match(mock.boot('=type(require("nematic.char").connect)\n'), /^function$/m);
  });

  it("trace an error at the prompt to the uploaded program's source", async () => {
    const mock = new MockBoard();
    await run(mock, "upload", scratchFile("app.lua", "function first(rooms)\n\n  return rooms[1].name\nend"));
    const { stdout } = await mock.powered((port) => nematicFed("first{}\n", "repl", ...flags(port)));
    assert.match(stdout, /That error is at \S*app\.lua:3/);
  });

  it("refuse a line that the console would cut", () =>
    assertRefused(
      new MockBoard().powered((port) => nematicFed(`${"x".repeat(256)}\n`, "repl", ...flags(port))),
      /256 bytes, and the board's console takes 255/,
    ));
});

describe("a command with the wrong board", () => {
  async function answering(reply, ...words) {
    const server = createServer((socket) => socket.on("error", () => {}).on("data", () => socket.write(reply)));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const port = `tcp://127.0.0.1:${server.address().port}`;
    return nematic(...words, ...flags(port), "--baud", "9600").finally(() => server.close());
  }

  it("says when the port is missing, or busy", async () => {
    await assertRefused(nematic("install", ...flags(scratchFile("ttyNONE"))), /there is no port/);
    await new MockBoard().powered(async (port) => {
      const link = await openLink(port, 115200);
      await assertRefused(nematic("install", ...flags(port)), /is busy/).finally(() => link.close());
    });
  });

  it("says when it is not NodeMCU, and when it seems to be Espruino", async () => {
    await assertRefused(answering("ERROR\r\n", "install"), /answers as NodeMCU does; flash NodeMCU first/);
    await assertRefused(answering("Uncaught SyntaxError: Got ']'\r\n>", "install"), /seems to run Espruino; leave out/);
  });

  it("says when it has another Lua, and when --target nodemcu is missing", async () => {
    await assertRefused(run(new MockBoard({ "init.lua": '_VERSION = "Lua 5.1"' }), "install"), /flash its default/);
    const withoutTarget = new MockBoard().powered((port) => nematic("install", "--port", port, "--baud", "115200"));
    await assertRefused(withoutTarget, /seems to run NodeMCU; add --target nodemcu/);
  });
});
