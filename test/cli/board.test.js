import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";
import sinon from "sinon";
import { findPort } from "../../board/find-port";
import { openLink } from "../../board/link";
import { FOUR_BITS } from "../support/board.js";
import { nematic, nematicFed, scratchFile } from "../support/cli.js";

async function assertRefused(words, message) {
  const { status, stderr } = await nematic(...words);
  assert.deepEqual([status, stderr.replace(/^No answer yet.*\n/, "").split("\n").length], [2, 2], stderr);
  assert.match(stderr, message);
}

describe("a command that needs a board", () => {
  it("says when the port is missing, or is no port", async () => {
    await assertRefused(["install", "--port", scratchFile("ttyNONE")], /there is no port .*; check the cable/);
    await assertRefused(["install", "--port", scratchFile("text", "")], /cannot use .* as a serial port/);
    await assertRefused(["install", "--port", "tcp://"], /not of the form tcp:\/\/HOST:PORT/);
  });

  it("says when what answers is not Espruino, or nothing listens", async () => {
    const server = createServer((socket) => socket.on("error", () => {}).pipe(socket));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const words = ["install", "--port", `tcp://127.0.0.1:${server.address().port}`, "--baud", "9600"];
    await assertRefused(words, /answers as Espruino does; flash Espruino first/).finally(() => server.close());
    await assertRefused(words, /cannot reach .*ECONNREFUSED/);
  });

  it("lists the modules for a name that is none, before it opens the port", async () => {
    await assertRefused(["install", "chars", "--port", "none"], /no module chars; the modules are .*char, graphic/);
    await assertRefused(["install", "nematic/char", "--port", "none"], /there is no port/);
  });

  it("resets a board through RTS and DTR, without ever starting its bootloader", async () => {
    const { SerialPort } = await import("serialport");
    sinon.stub(SerialPort.prototype, "open").yields(null);
    const set = sinon.stub(SerialPort.prototype, "set").yields(null);
    await openLink("/dev/x", 9600)
      .then((link) => link.pulseReset())
      .finally(() => sinon.restore());
    assert.deepEqual(
      set.args.map(([lines]) => lines),
      [
        { rts: true, dtr: false },
        { rts: true, dtr: true },
      ],
    );
  });

  it("says when the port is busy", async () => {
    const { SerialPort } = await import("serialport");
    const locked = sinon
      .stub(SerialPort.prototype, "open")
      .yields(new Error("Error Resource temporarily unavailable Cannot lock port"));
    await assert.rejects(openLink("/dev/x", 9600), /is busy; close the IDE/).finally(() => locked.restore());
  });

  it("says how to get permission", async () => {
    const { SerialPort } = await import("serialport");
    const denied = sinon
      .stub(SerialPort.prototype, "open")
      .yields(new Error("Error: Permission denied, cannot open /dev/x"));
    await assert
      .rejects(openLink("/dev/x", 9600), /no permission to open \/dev\/x; .*dialout/)
      .finally(() => denied.restore());
  });

  it("picks the one port, and no other", async () => {
    assert.equal(await findPort(async () => ["/dev/a"]), "/dev/a");
    await assert.rejects(
      findPort(async () => []),
      /no board is attached/,
    );
    await assert.rejects(
      findPort(async () => ["/dev/a", "/dev/b"]),
      /pick one with --port: \/dev\/a, \/dev\/b/,
    );
  });
});

describe("nematic repl without a port", () => {
  it("sums a display up, in place of its fields", async () => {
    const lines = [
      'require("nematic/graphic").connect({ rs: B0, e: B1, cs: [B4, B5], data: [C0, C1, C2, C3, C4, C5, C6, C7] })',
      'I2C1.setup({ scl: B8, sda: B9 }); require("nematic/HD44780").connectI2C(I2C1)',
    ];
    const { stdout } = await nematicFed(`${lines.join("\n")}\n`, "repl");
    assert.deepEqual(stdout.match(/=\[.*\]$/gm), [
      "=[128x64 graphic display on rs B0, e B1, data C0 C1 C2 C3 C4 C5 C6 C7, cs B4 B5]",
      "=[character display on I2C1 at 0x27]",
    ]);
  });

  it("redraws the display after each line, and carries on after an error", async () => {
    const lines = `lcd = require("nematic/char").connect({\n${FOUR_BITS} }); 0\nlcd.print("Grüße (")\nlcd.setCursor(0, 5)\nlcd.print(6 * 7)\n`;
    const { status, stdout } = await nematicFed(lines, "repl");
    assert.equal(status, 0);
    assert.match(
      stdout,
      /=0\n[^]*\|Grüße \( {9}\|[^]*Uncaught Error: nematic: row: expected 0 to 1[^]*\|Grüße \(42 {7}\|/,
    );
  });
});

describe("every command", () => {
  it("has help with an example", async () => {
    const names = (await nematic("--help")).stdout.split("Commands:")[1].match(/^ {2}(?!help|nematic)\w+/gm);
    assert.ok(names.length >= 6);
    for (const name of names.map((name) => name.trim())) {
      assert.match((await nematic(name, "--help")).stdout, new RegExp(`Examples?:\\n {2}nematic ${name}`));
    }
  });
});
