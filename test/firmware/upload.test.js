import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { openLink } from "../../board/link";
import { IS_ESP32 } from "../rig/board.js";
import { FOUR_BITS } from "../support/board.js";
import { BIN, nematic, nematicFed, scratchFile } from "../support/cli.js";
import { reported } from "../support/real-board.js";
import {
  app,
  atPrompt,
  cutEverywhere,
  filesIn,
  firstRelease,
  install,
  onBoard,
  overTcp,
  powerCycle,
  saidAtPowerOn,
  saidOnLoad,
  saying,
  store,
  tryOut,
} from "./desk.js";

const EVERY_BYTE = String.fromCharCode(...Array(256).keys());
/** Returns once a program that is starting has had its first moments. */
const settle = (port) => atPrompt(port, (board) => board.terminal.pause(500));
const [onEsp32, onStm32] = IS_ESP32 ? [it, it.skip] : [it.skip, it];

describe("nematic upload, to real Espruino", () => {
  it("stores a program that runs now and after a power cycle, and keeps the user's files", async () => {
    const storage = { notes: "mine", ".bootrst": `print("old")` };
    const { flash, result, screen } = await onBoard({ storage }, (port) =>
      nematic("upload", app("Привет"), "--port", port).finally(() => settle(port)),
    );
    assert.deepEqual([result.status, /100% of \d+ bytes/.test(result.stderr)], [0, true], result.stderr);
    screen.assertRows(["Привет"]);
    (await powerCycle(flash)).screen.assertRows(["Привет"]);
    const files = filesIn(flash);
    assert.deepEqual([Object.keys(files).sort(), files.notes], [[".bootcde", ".nematic00000001", "notes"], "mine"]);
  });

  it("fires init and onInit once, ahead of promises and timers, and keeps globals global", async () => {
    const program = `let said = ["top"]; E.on("init", () => said.push("init")); function onInit() { said.push("onInit"); }
      Promise.resolve().then(() => said.push("promise")); setTimeout(() => said.push("timer"), 0);
      setTimeout('print("=>", JSON.stringify([early, said.slice(0, 3), said.length]))', 100);`;
    const storage = { ".boot1": 'var early = 0; E.on("init", () => early++);' };
    const expected = [1, ["top", "init", "onInit"], 5];
    const { flash, output } = await onBoard({ storage }, (port) =>
      store(port, program)
        .then(() => settle(port))
        .then(() => tryOut(port, program)),
    );
    assert.deepEqual(reported(output), [expected, expected]);
    assert.deepEqual(await saidAtPowerOn(flash), [expected]);
  });

  async function assertSafeWhenCut(options) {
    const { flash, result } = await onBoard(options, (port) =>
      cutEverywhere(port, (address) => store(address, saying("new")), saidOnLoad),
    );
    assert.match(result, /^(old ){3,}(new ?)+$/);
    assert.deepEqual([await saidAtPowerOn(flash), Object.keys(filesIn(flash)).length], [["new"], 2]);
  }

  it("boots another's program or the new one, wherever it is cut off", () =>
    assertSafeWhenCut({ boot: saying("old") }));

  it("boots the first release's program or the new one, wherever it is cut off", () =>
    assertSafeWhenCut({ storage: firstRelease(saying("old")) }));

  // On an STM32 that is the case above.
  onEsp32("boots its own old program or the new one, wherever it is cut off", async () => {
    const { flash } = await onBoard({}, (port) => store(port, saying("old")));
    await assertSafeWhenCut({ flash });
  });

  it("keeps the old program when the checksum differs, and starts it again", async () => {
    const corrupt = (text) => [text.replace("-----", "--+--")];
    const { flash, output } = await onBoard({ boot: saying("old") }, (port) =>
      overTcp(port, corrupt, (address) => assert.rejects(store(address, saying("new")), /checksum differs/)).then(() =>
        settle(port),
      ),
    );
    assert.deepEqual([reported(output), filesIn(flash)], [["old", "old"], { ".bootcde": saying("old") }]);
  });

  it("carries every byte, in a program and in a module", async () => {
    const bytes = `${"\xff".repeat(800)}${EVERY_BYTE.repeat(4)}${"plain".repeat(200)}"\\\x7f\x0012`;
    const program = `${saying("whole")}\n/*${bytes.replaceAll("\0", "")}*/`;
    const { flash } = await onBoard({}, (port) =>
      install(port, { "nematic/a": bytes }).then(() => store(port, program)),
    );
    const files = filesIn(flash);
    assert.deepEqual([files["nematic/a"], files[".nematic00000001"]], [bytes, program]);
  });

  it("gets its first greeting through, whatever was left on the input line", async () => {
    await onBoard({}, async (port) => {
      for (const left of ['require("Storage").eraseAll(', 'x = "a', "if (1) {\n", "\x10`", "\x1b["]) {
        const link = await openLink(port, 9600);
        // Espruino ignores the padding, which spares an ESP32 its wait for more.
        await new Promise((done) => link.stream.write(left.padStart(256, "\0"), done));
        await link.close();
        let lines = 0;
        const dropRepeats = (text) => [text.includes("process.version") && ++lines > 1 ? "" : text];
        await overTcp(port, dropRepeats, (address) => atPrompt(address, async () => {}));
      }
    });
  });

  it("refuses an Espruino that is too old, as install does, before it writes", async () => {
    const boot = 'process.version = "2v25.396"';
    const { flash } = await onBoard({ boot }, async (port) => {
      for (const work of [store, tryOut, (port, code) => install(port, { "nematic/a": code })])
        await assert.rejects(work(port, saying("new")), /has Espruino 2v25.396, and nematic needs 2v26 or later/);
    });
    assert.deepEqual(filesIn(flash), { ".bootcde": boot });
  });

  // The ESP32's console is on TCP, which has no lock.
  onStm32("says when the port is busy", async () => {
    await onBoard({}, (port) =>
      overTcp(port, undefined, () => assert.rejects(store(port, "0"), /is busy; close the IDE/)),
    );
  });

  it("says that the board runs Espruino, when told that it is NodeMCU", async () => {
    const { result } = await onBoard({}, (port) => nematic("install", "--target", "nodemcu", "--port", port));
    assert.match(result.stderr, /seems to run Espruino; leave out --target nodemcu/);
  });

  it("runs a trial from RAM, and leaves Storage alone", async () => {
    const { flash, screen } = await onBoard({}, (port) =>
      nematic("upload", app("trial"), "--port", port, "--ram").finally(() => settle(port)),
    );
    screen.assertRows(["trial"]);
    assert.deepEqual(filesIn(flash), {});
  });

  it("reports a program that throws as it starts", async () => {
    const { result } = await onBoard({}, (port) =>
      nematic("upload", scratchFile("bad.js", `throw new Error("oops")`), "--port", port),
    );
    assert.deepEqual([result.status, /Uncaught Error: oops/.test(result.stderr)], [1, true], result.stderr);
  });

  // upload-lock-out.test.js has the ESP32, which ignores Ctrl-C.
  onStm32("interrupts a program that never returns", async () => {
    // Ctrl-C takes board time to work, so the emulator has to keep up with the clock that the command waits by.
    const { flash } = await onBoard({ mips: 15, boot: "setTimeout(() => { for (;;); }, 10)" }, (port) =>
      store(port, saying("new")),
    );
    assert.deepEqual(await saidAtPowerOn(flash), ["new"]);
  });

  it("sends again when an imported file is saved, and outlives a mistake", async () => {
    const word = scratchFile("word.ts", `export default "one"`);
    const entry = scratchFile("main.ts", `import word from "${word}"; print("=>", JSON.stringify(word));`);
    const { flash } = await onBoard({}, async (port) => {
      const child = spawn(process.execPath, [BIN, "upload", entry, "--port", port, "--watch"], { timeout: 90000 });
      const saves = ["export default (", `export default "two"`];
      for await (const chunk of child.stdout) {
        if (!String(chunk).includes("Waiting")) continue;
        if (saves.length === 0) break;
        await sleep(300);
        writeFileSync(word, saves.shift());
      }
      child.kill();
    });
    assert.deepEqual(await saidAtPowerOn(flash), ["two"]);
  });
});

describe("nematic install and repl, on real Espruino", () => {
  it("lets a line at the prompt use the library, after a power cycle", async () => {
    const { flash, result } = await onBoard({ storage: { notes: "mine", "nematic/char": "stale" } }, async (port) => [
      await nematic("install", "--port", port),
      await nematic("install", "--port", port),
    ]);
    assert.match(
      result.map(({ stdout, stderr }) => stdout + stderr).join(),
      /Installed and verified \d+ files[^]*up to date/,
    );
    const lines = `var lcd = require("nematic/char").connect({\n${FOUR_BITS} })\nlcd.print("Grüße")\n6 * 7\nrequire("Storage").read("notes")\n`;
    const { screen, result: typed } = await onBoard({ flash }, (port) => nematicFed(lines, "repl", "--port", port));
    screen.assertRows(["Grüße"]);
    assert.match(typed.stdout, /=42[^]*="mine"/);
  });

  it("updates the board's other modules too, and removes the parts that nothing needs", async () => {
    const library = { "nematic/a": "nematic/_new", "nematic/b": "b", "nematic/c": "c", "nematic/_new": "new" };
    const storage = { "nematic/a": "nematic/_old", "nematic/_old": "old", "nematic/_part": "cut off", notes: "mine" };
    const { flash } = await onBoard({ storage }, (port) => install(port, library, ["nematic/b"]));
    assert.deepEqual(filesIn(flash), {
      "nematic/a": "nematic/_new",
      "nematic/_new": "new",
      "nematic/b": "b",
      notes: "mine",
    });
  });

  it("leaves the old module or the new one, wherever it is cut off", async () => {
    const module = (name) => `exports.name="${name}";//`.padEnd(900, "-");
    const look = (port) =>
      atPrompt(port, (board) => board.evaluate('(Modules.removeAllCached(),require("nematic/a").name)'));
    const { result } = await onBoard({ storage: { "nematic/a": module("old") } }, (port) =>
      cutEverywhere(port, (address) => install(address, { "nematic/a": module("new") }), look),
    );
    assert.match(result, /^(old ){3,}(new ?)+$/);
  });
});
