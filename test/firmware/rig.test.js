import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { open } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runBoard, startBoard } from "../rig/board.js";
import { describeOnStm32 } from "../support/real-board.js";

function preflight(environment) {
  const env = { ...process.env, ...environment };
  return spawnSync(process.execPath, ["--import", "tsx", "test/rig/preflight.js"], { env, encoding: "utf8" });
}

describeOnStm32("the emulated STM32", () => {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "nematic-test-"))));
  afterEach(() => rmSync(folder, { recursive: true }));

  it("answers what is typed, then lingers", async () => {
    const { output, seconds } = await runBoard({ send: "6*7\n", linger: 1 });
    assert.match(output, /^=42$/m);
    assert.equal(seconds.toFixed(2), "2.50");
  });

  it("lists and reads the files laid into Storage", async () => {
    const storage = { a: "x", "a-name-of-28-characters.json": "\x00\xff\xb0", big: Buffer.alloc(12001, "ab") };
    const boot = `var S = require("Storage");
      print(S.list(/^[^.]/).map((name) => name + ":" + S.read(name).length + ":" + btoa(S.read(name).substr(-3))).join());`;
    const { output } = await runBoard({ storage, boot });
    assert.match(output, /a:1:eA==,a-name-of-28-characters.json:3:AP\+w,big:12001:YWJh\n/);
  });

  it("keeps Storage over a power cycle, and replaces a file of the same name", async () => {
    const { flash } = await runBoard({ boot: `require("Storage").write("kept", "21\xb0C")` });
    const { output } = await runBoard({ flash, boot: `var S = require("Storage"); print(S.list(), S.read("kept"))` });
    assert.match(output.replace(/\s+/g, " "), /\[ "kept", ".bootcde" \] 21\xb0C/);
  });

  it("erases flash, and restarts on E.reboot", async () => {
    const restart = `before = true; require("Storage").eraseAll(); E.reboot();\n`;
    const send = `${restart}${"\n".repeat(2000)}print("after", typeof before, require("Storage").list().length)\n`;
    assert.match((await runBoard({ storage: { old: "x" }, send })).output, /after undefined 0\n/);
  });

  it("reports each edge with its time, whatever the processor's speed", async () => {
    const edges = [];
    const change = (ns, pin, level) => pin === "B1" && edges.push({ ns, level });
    await runBoard({ boot: `pinMode(B1, "output"); digitalPulse(B1, 1, 20);`, mips: 240, pins: { change } });
    assert.equal(edges.map(({ level }) => level).join(""), "z010");
    assert.equal(Math.round((edges[3].ns - edges[2].ns) / 1e6), 20);
  });

  it("reads what the outside drives, and the pull resistor elsewhere", async () => {
    const sample = (ns, port) => ({ levels: 0b1001, driven: port === "C" ? 0b0011 : 0 });
    const boot = `pinMode(C1, "input_pullup"); pinMode(C2, "input_pullup"); print("read", digitalRead([C3, C2, C1, C0]))`;
    assert.match((await runBoard({ boot, pins: { sample } })).output, /read 5\n/);
  });

  it("records pins as a VCD file", async () => {
    const vcd = join(folder, "pins.vcd");
    await runBoard({ boot: "B1.set()", vcd });
    assert.match(readFileSync(vcd, "utf8"), /\$var wire 1 (.) B1 \$end[^]*\n1\1\n/);
  });

  it("talks through a pseudo-terminal", async () => {
    const board = await startBoard();
    const port = await open(board.port, "r+");
    await port.write("6*7\n");
    for (let heard = ""; !heard.includes("=42");) {
      const { buffer, bytesRead } = await port.read();
      heard += buffer.subarray(0, bytesRead);
    }
    await port.close();
    assert.match((await board.stop()).output, /^=42$/m);
  });

  it("rejects when the wires throw or time runs out", async () => {
    await assert.rejects(runBoard({ pins: { change: () => assert.fail("short circuit") } }), /short circuit/);
    await assert.rejects(runBoard({ limit: 1 }), /still running at its limit of 1 s/);
  });

  it("refuses what Storage cannot hold", async () => {
    await assert.rejects(runBoard({ boot: "Я" }), /"Я", which is not one byte/);
    await assert.rejects(runBoard({ storage: { ["n".repeat(29)]: "x" } }), /1 to 28 characters/);
    await assert.rejects(runBoard({ storage: { big: Buffer.alloc(131072) } }), /Storage has 131072/);
  });

  it("says where to get an image, and that it needs a compiler", () => {
    assert.match(preflight({ ESPRUINO_IMAGE: "" }).stderr, /espruino\.com\/Download/);
    assert.match(preflight({ ESPRUINO_IMAGE: "package-lock.json" }).stderr, /no Espruino image for the Nucleo/);
    assert.match(preflight({ PATH: folder, XDG_CACHE_HOME: folder }).stderr, /needs a C compiler/);
  });
});
