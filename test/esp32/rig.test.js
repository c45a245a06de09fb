import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { runBoard } from "../rig/board.js";
import { FOUR_PINS } from "../support/board.js";
import { fromStorage, reported, wireUp } from "../support/real-board.js";

describe("the emulated ESP32", () => {
  it("says where to get QEMU and the firmware", () => {
    const env = { ...process.env, ESP32_QEMU: "", ESP32_FIRMWARE: "" };
    const { status, stderr } = spawnSync(process.execPath, ["--import", "tsx", "test/esp32/choose.js"], {
      env,
      encoding: "utf8",
    });
    assert.equal(status, 1);
    assert.match(
      stderr,
      /Set ESP32_QEMU .*github.com\/espressif\/qemu[^]*Set ESP32_FIRMWARE [^]*espruino.com\/Download/,
    );
  });

  it("answers what is typed, and keeps Storage over a power cycle", async () => {
    const { output, flash } = await runBoard({ send: `require("Storage").write("kept", process.env.BOARD); 6*7\n` });
    assert.match(output, /^=42$/m);
    assert.match((await runBoard({ flash, boot: `print(require("Storage").read("kept"))` })).output, /^ESP32$/m);
  });

  it("has a clock that counts instructions, and reports each edge by it", async () => {
    const boot = `pinMode(D33, "output"); var start = getTime(); D33.set(); for (var i = 0; i < 500; i++); D33.reset();
      print("=>", getTime() - start)`;
    const timeAt = async (mips) => {
      const edges = [];
      const change = (ns, pin, level) => pin === "D33" && edges.push({ ns, level });
      const [seconds] = reported((await runBoard({ boot, mips, pins: { change } })).output);
      assert.equal(edges.map(({ level }) => level).join(""), "010");
      assert.equal(((edges[2].ns - edges[1].ns) / 1e9 / seconds).toFixed(1), "1.0");
      return seconds;
    };
    const [slow, fast] = await Promise.all([125, 250].map(timeAt));
    assert.equal((slow / fast).toFixed(1), "2.0");
  });

  it("lets the display judge the timing", async () => {
    const { pins, violations } = wireUp({ pins: FOUR_PINS });
    const hasty = `require("nematic/char").connect({ rs: B0, e: B1, data: [C4, C5, C6, C7], clockKHz: 400 }).print("Hello")`;
    await runBoard({ ...fromStorage(hasty), pins });
    assert.match(violations()[0], /was lost: it came/);
  });
});
