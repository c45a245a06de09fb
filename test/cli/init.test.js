import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { nematicIn, scratchFolder } from "../support/cli.js";

const node = (cwd, ...words) => promisify(execFile)(process.execPath, words, { cwd });

describe("nematic init", () => {
  for (const [flags, wiring] of [
    [[], /LT1602F, rs: D\d/],
    [["--module", "KSEGB12864", "--board", "pico"], /KSEGB12864, rs: [ABC]\d/],
  ]) {
    it(`makes a project whose test passes and whose types check, with [${flags.join(" ")}]`, async () => {
      const parent = scratchFolder({});
      assert.equal((await nematicIn(parent, "init", "my device", ...flags)).status, 0);
      const folder = join(parent, "my device");
      assert.match(readFileSync(join(folder, "main.ts"), "utf8"), wiring);
      assert.match((await node(folder, "--test", "--test-reporter=tap")).stdout, /# pass 1/);
      await node(folder, resolve("node_modules/typescript/bin/tsc"));
    });
  }

  it("keeps the settings that a folder has", async () => {
    const folder = scratchFolder({ "package.json": "{}" });
    assert.match((await nematicIn(folder, "init")).stdout, /Kept package\.json/);
    assert.equal(readFileSync(join(folder, "package.json"), "utf8"), "{}");
  });

  for (const [words, message] of [
    [[], /main\.ts exists, and init overwrites nothing/],
    [["new", "--board", "uno"], /there is no board "uno"/],
    [["main.ts"], /cannot write/],
  ]) {
    it(`changes nothing with [${words.join(" ")}]`, async () => {
      const folder = scratchFolder({ "main.ts": "mine" });
      const { status, stderr } = await nematicIn(folder, "init", ...words);
      assert.deepEqual([status, readdirSync(folder)], [2, ["main.ts"]]);
      assert.match(stderr, message);
    });
  }
});
