import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { openLink } from "../../board/link";
import { Terminal } from "../../board/terminal";
import { IS_ESP32 } from "../rig/board.js";
import { nematic, scratchFile } from "../support/cli.js";
import { nematicWithButton } from "../support/reset-button.js";
import { atPrompt, filesIn, firstRelease, onBoard, saidAtPowerOn, saying, store } from "./desk.js";

const LOOP = 'for (var turn = 0; ; turn++) if (turn % 500 === 0) print("looping");';
const later = (milliseconds) => `setTimeout(() => { ${LOOP} }, ${milliseconds});`;
const upload = (code, ...flags) => ["upload", scratchFile("app.js", code), ...flags];
const CAUGHT = /press its reset button[^]*program is stopped until the next reset/;

async function awaitLoop(port) {
  const terminal = new Terminal(await openLink(port));
  assert.ok(await terminal.expect(/looping/, 60000).finally(() => terminal.link.close()), "the loop does not run");
}

/** Gives `use` a way to run commands and check how they end, as a user who presses reset when asked to. */
function asUser({ isLocked, ...options }, use) {
  return onBoard(options, (port, reset) =>
    use(async (words, status, message, input) => {
      if (isLocked) await awaitLoop(port);
      const result = await nematicWithButton(reset, [...words, "--port", port], input);
      assert.equal(result.status, status, result.stderr);
      assert.match(result.stderr, message);
      return result;
    }),
  );
}

// On an STM32, Ctrl-C stops any program.
(IS_ESP32 ? describe : describe.skip)("a program that locks an ESP32's prompt", () => {
  it("is reported, runs at power-on, and lets repl, install and upload in", async () => {
    const { flash: locked } = await asUser({ storage: { notes: "mine" } }, (run) =>
      run(upload(LOOP), 1, /locks nematic out.*press reset/),
    );
    const { flash } = await asUser({ flash: locked, isLocked: true }, async (run) => {
      await run(["install", "i2c"], 0, CAUGHT);
      assert.match((await run(["repl"], 0, CAUGHT, 'require("Storage").read("notes")\nload()\n')).stdout, /="mine"/);
      await run(upload(saying("free")), 0, CAUGHT);
    });
    assert.deepEqual([await saidAtPowerOn(flash), filesIn(flash).notes], [["free"], "mine"]);
  });

  it("is reported if it starts from a timer, and from RAM", async () => {
    await asUser({}, (run) => run(upload(later(100), "--ram"), 1, /locks nematic out. A reset ends it/));
  });

  it("gives way if older code starts it from a timer", async () => {
    const { flash } = await asUser({ storage: { ".bootrst": later(600) }, isLocked: true }, (run) =>
      run(upload(saying("free")), 0, CAUGHT),
    );
    assert.deepEqual(await saidAtPowerOn(flash), ["free"]);
  });

  it("gives way to nematic unlock under the first release's loader, with every file kept", async () => {
    const storage = { notes: "mine", ...firstRelease(LOOP) };
    const { flash: locked } = await asUser({ storage, isLocked: true }, (run) =>
      run(["install"], 2, /"nematic unlock --help"/),
    );
    const patch = scratchFile("unlocked.bin");
    const { stdout } = await nematic("unlock", scratchFile("flash.bin", locked), "-o", patch);
    locked.set(readFileSync(patch), Number(/write_flash (\w+)/.exec(stdout)[1]));
    const { ".bootcde": loader, ...others } = storage;
    assert.deepEqual(filesIn(locked), { ...others, "bootcde.old1": loader });
    const { flash } = await onBoard({ flash: locked }, (port) => store(port, saying("free")));
    assert.deepEqual([await saidAtPowerOn(flash), filesIn(flash).notes], [["free"], "mine"]);
  });

  it("is not one that is slow to start", async () => {
    await asUser({}, (run) => run(upload("for (var end = getTime() + 1; getTime() < end; );"), 0, /100%/));
  });

  it("is not held back by a repl that opens while it waits", async () => {
    const { result } = await onBoard({}, (port) =>
      store(port, "var answer = 42").then(() => atPrompt(port, (board) => board.evaluate("answer"))),
    );
    assert.equal(result, 42);
  });
});
