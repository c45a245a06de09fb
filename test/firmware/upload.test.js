import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { openLink } from "../../build/board/link";
import { startBoard } from "../rig/board.js";
import { FOUR_BITS, FOUR_PINS } from "../support/board.js";
import { BIN, nematic, nematicFed, scratchFile } from "../support/cli.js";
import { reported, runWith, wireUp } from "../support/real-board.js";

const sourceFor = (text) => `import { connect } from "nematic/char";\nconnect({ ${FOUR_BITS} }).print("${text}");`;
const app = (text) => scratchFile("app.ts", sourceFor(text));
/** Small programs keep the cut-off test quick. They tell themselves apart on the console. */
const tiny = (name) =>
  scratchFile("tiny.js", `var filler = "${"-".repeat(1600)}"; print("=>", JSON.stringify("${name}"));`);
const LIST = `print("=>", JSON.stringify([require("Storage").list().sort(), require("Storage").read("notes")]))\n`;

/** Runs `work` with the board on a pseudo-terminal, and then switches it off. */
async function onBoard(options, work) {
  const { pins, screen } = wireUp({ pins: FOUR_PINS });
  const board = await startBoard({ pins, limit: 3600, ...options });
  let result;
  try {
    result = await work(board.port);
  } catch (error) {
    await board.stop();
    throw error;
  }
  return { ...(await board.stop()), result, screen };
}
const powerCycle = (flash, send) => runWith({ pins: FOUR_PINS }, { flash, send });

/** Serves the board on loopback. `pass` may change what the host sends, or return nothing to cut the line. */
async function overTcp(port, pass, work) {
  const link = await openLink(port, 9600);
  const server = createServer((socket) => {
    link.stream.on("data", (chunk) => socket.destroyed || socket.write(chunk));
    socket.on("error", () => {});
    socket.on("data", (chunk) => {
      const [passed, isCut] = pass(chunk.toString("latin1"));
      link.stream.write(Buffer.from(passed, "latin1"));
      if (isCut) socket.destroy();
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return work(`tcp://127.0.0.1:${server.address().port}`).finally(() => (server.close(), link.close()));
}

describe("nematic upload, to real Espruino", () => {
  it("stores a program that runs now and after a power cycle, and keeps the user's files", async () => {
    const storage = { notes: "mine", ".bootrst": `print("old")` };
    const { flash, result, screen } = await onBoard({ storage }, (port) =>
      nematic("upload", app("Привет"), "--port", port),
    );
    assert.deepEqual([result.status, /100% of \d+ bytes/.test(result.stderr)], [0, true], result.stderr);
    screen.assertRows(["Привет"]);
    const after = await powerCycle(flash, LIST);
    after.screen.assertRows(["Привет"]);
    assert.deepEqual(reported(after.output), [[[".bootcde", ".nematic00000001", "notes"], "mine"]]);
  });

  it("boots the old program or the new one, wherever it is cut off", async () => {
    const { flash: ours } = await onBoard({}, (port) => nematic("upload", tiny("old"), "--port", port));
    for (const start of [{ flash: ours }, { boot: `print("=>", '"old"')` }]) {
      const booted = [];
      // Each line that the host sends is cut once at its end, or in its middle if it holds the program.
      for (let cutAt = 4, status = 2; status !== 0; cutAt++) {
        let count = 0;
        const pass = (text) =>
          text.endsWith("\n") && ++count === cutAt ? [text.length > 700 ? text.slice(0, 500) : text, true] : [text];
        const upload = (port) => overTcp(port, pass, (address) => nematic("upload", tiny("new"), "--port", address));
        const { flash, result } = await onBoard(start, (port) =>
          upload(port).then(async (result) => (await new Promise((done) => setTimeout(done, 600)), result)),
        );
        status = result.status;
        if (status !== 0) assert.match(result.stderr, /lost the connection/);
        booted.push(reported((await powerCycle(flash)).output).join());
      }
      assert.match(booted.join(" "), /^(old ){5,}(new ?)+$/);
    }
  });

  it("keeps the old program when the checksum differs, and then uploads cleanly", async () => {
    const corrupt = (text) => [text.replace("-----", "--+--")];
    const { flash, result } = await onBoard({ boot: `print("=>", '"old"')` }, (port) =>
      overTcp(port, corrupt, (address) => nematic("upload", tiny("new"), "--port", address)),
    );
    assert.deepEqual([result.status, /checksum differs/.test(result.stderr)], [2, true]);
    assert.deepEqual(reported((await powerCycle(flash)).output), ["old"]);
  });

  it("says when Storage is too full, and changes nothing", async () => {
    const storage = { big: "x".repeat(125000) };
    const { flash, result } = await onBoard({ storage }, (port) => nematic("upload", app("Hi"), "--port", port));
    assert.deepEqual(
      [result.status, /bytes of Storage free, and this needs \d+; .*erase some/.test(result.stderr)],
      [2, true],
    );
    assert.deepEqual(reported((await powerCycle(flash, LIST)).output), [[["big"], null]]);
  });

  it("says when the port is busy", async () => {
    const { result } = await onBoard({}, (port) =>
      overTcp(port, undefined, () => nematic("upload", tiny("new"), "--port", port)),
    );
    assert.match(result.stderr, /is busy; close the IDE/);
  });

  it("says that the board runs Espruino, when told that it is NodeMCU", async () => {
    const { result } = await onBoard({}, (port) => nematic("install", "--target", "nodemcu", "--port", port));
    assert.match(result.stderr, /seems to run Espruino; leave out --target nodemcu/);
  });

  it("runs a trial from RAM, and leaves Storage alone", async () => {
    const { flash, screen } = await onBoard({}, (port) => nematic("upload", app("trial"), "--port", port, "--ram"));
    screen.assertRows(["trial"]);
    assert.deepEqual(reported((await powerCycle(flash, LIST)).output), [[[], null]]);
  });

  it("reports a program that throws as it starts, even over one that never returns", async () => {
    // Ctrl-C takes board time to work, so the emulator has to keep up with the clock that the command waits by.
    const { result } = await onBoard({ mips: 15, boot: "setTimeout(() => { for (;;); }, 10)" }, (port) =>
      nematic("upload", scratchFile("bad.js", `throw new Error("oops")`), "--port", port),
    );
    assert.deepEqual([result.status, /Uncaught Error: oops/.test(result.stderr)], [1, true], result.stderr);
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
        await new Promise((done) => setTimeout(done, 300));
        writeFileSync(word, saves.shift());
      }
      child.kill();
    });
    assert.deepEqual(reported((await powerCycle(flash)).output), ["two"]);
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
});
