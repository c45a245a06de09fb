import assert from "node:assert/strict";
import { board } from "../support/board.js";
import { replayed } from "../support/capture.js";
import { nematic, scratchFile } from "../support/cli.js";

/** A VCD of transfers at 100 kHz. Each is [ns, address, bytes, whether it is answered]. */
function vcdOf(transfers, names = ["SCL", "SDA"]) {
  const lines = ["#0 1c 1d"];
  let ns = 0;
  const step = (change) => lines.push(`#${(ns += 2500)} ${change}`);
  for (const [start, address, bytes, isAnswered = true] of transfers) {
    ns = Math.max(ns, 500 * Math.ceil(start / 500));
    step("0d");
    for (const byte of [address << 1, ...bytes]) {
      for (const bit of [...byte.toString(2).padStart(8, "0"), isAnswered ? 0 : 1])
        ["0c", `${bit}d`, "1c", "1c"].forEach(step);
    }
    ["0c", "0d", "1c", "1d"].forEach(step);
  }
  const header = [
    "$timescale 1 ns $end",
    `$var wire 1 c ${names[0]} $end`,
    `$var wire 1 d ${names[1]} $end`,
    "$enddefinitions $end",
  ];
  return [...header, ...lines, `#${ns + 1e6}`, ""].join("\n");
}

/** What the driver writes. */
function transfersOf(bus) {
  const sim = board();
  const transfers = [];
  sim.evaluate("I2C1.setup()");
  const port = sim.evaluate("I2C1");
  const { writeTo } = port;
  port.writeTo = (address, bytes) => {
    transfers.push([sim.time * 1e9, address, [...Buffer.from(bytes, "latin1")]]);
    writeTo.call(port, address, bytes);
  };
  sim.evaluate(`require("nematic/char").connect({ bus: ${bus} }).show(["Grüße", "Łódź"])`);
  return transfers;
}

/** As Arduino's LiquidCrystal_I2C does it: each state of the port is a transfer of its own. */
function arduino(text) {
  const nibbles = [3, 3, 3, 2].map((nibble) => nibble << 4);
  for (const [byte, rs] of [
    ...[0x28, 0x0c, 0x01, 0x06].map((code) => [code, 0]),
    ...[...Buffer.from(text)].map((code) => [code, 1]),
  ]) {
    nibbles.push((byte & 0xf0) | rs, ((byte << 4) & 0xf0) | rs);
  }
  return nibbles.flatMap((bits, index) => [0, 4, 0].map((enable) => [5e6 * (index + 1), 0x27, [bits | enable | 8]]));
}

const backpack = (values) => `require("nematic/i2c").backpack(I2C1, ${values})`;

describe("replaying SDA and SCL", () => {
  for (const name of ["ywrobot", "mjkdz", "lcdxio"]) {
    it(`finds the address, and that the backpack is wired as ${name}`, async () => {
      const { rows, rules, assumptions, screen, unknown } = await replayed(
        vcdOf(transfersOf(backpack(`0x3f, "${name}"`))),
      );
      assert.deepEqual([rows, rules, unknown, screen.backlight], [["Grüße", "Łódź"], [], [], 1]);
      assert.match(assumptions.join(), new RegExp(`address 0x3f.*wired as ${name}`));
    });
  }

  for (const adapter of ["mcp23008", "mcp23017", "aip31068", "st7032"]) {
    it(`decodes ${adapter} when it is named`, async () => {
      const { rows, rules } = await replayed(vcdOf(transfersOf(`require("nematic/${adapter}").${adapter}(I2C1)`)), {
        adapter,
      });
      assert.deepEqual([rows, rules], [["Grüße", "Łódź"], []]);
    });
  }

  it("takes a map of the user's, and channels of any name", async () => {
    const vcd = vcdOf(transfersOf(backpack("0x27, { rs: 7, e: 3, data: [6, 0, 5, 1] }")), ["CH1", "CH0"]);
    const pins = { sda: "CH0", scl: "CH1", rs: "P7", e: "P3", rw: "gnd", d4: "P6", d5: "P0", d6: "P5", d7: "P1" };
    assert.deepEqual((await replayed(vcd, { pins })).rows, ["Grüße", "Łódź"]);
  });

  it("takes a map alone as the sign of I2C, and guesses no other line", async () => {
    const vcd = vcdOf(transfersOf(backpack("0x27, { rs: 7, e: 3, data: [6, 0, 5, 1] }")));
    const { rows, rules } = await replayed(vcd, {
      pins: { rs: "P7", e: "P3", d4: "P6", d5: "P0", d6: "P5", d7: "P1" },
    });
    assert.deepEqual([rows, rules], [["Grüße", "Łódź"], []]);
  });

  for (const adapter of ["mcp23008", "mcp23017", "aip31068", "st7032"]) {
    it(`does not take ${adapter} for a backpack`, async () => {
      const vcd = vcdOf(transfersOf(`require("nematic/${adapter}").${adapter}(I2C1)`));
      await assert.rejects(replayed(vcd), /fit none of the usual backpacks; name the chip with --adapter/);
    });
  }

  it("reads another library's traffic, among a busier device's", async () => {
    const sensor = Array.from({ length: 60 }, (_, at) => [
      at * 2e6,
      0x3c,
      [0x40, (at * 37) & 0xff, (at * 101) & 0xff, at],
    ]);
    const { rows, rules } = await replayed(
      vcdOf([...arduino("Hello"), ...sensor].sort(([one], [other]) => one - other)),
    );
    assert.deepEqual([rows, rules], [["Hello", ""], []]);
  });

  it("stops at a moment, and starts in the middle", async () => {
    assert.equal((await replayed(vcdOf(arduino("Hello")), { at: 0.082 })).rows[0], "He");
    assert.equal((await replayed(vcdOf(arduino("Hello").slice(3 * 14)))).rows[0], "ello");
  });

  it("reports a clear that was not waited for", async () => {
    const hurried = arduino("Hi").map(([ns, ...rest]) => [Math.min(ns, 45e6), ...rest]);
    assert.deepEqual((await replayed(vcdOf(hurried))).rules, ["busy"]);
  });

  it("refuses a capture in which nothing answers, or not at the stated address", async () => {
    const unanswered = arduino("Hi").map((transfer) => [...transfer, false]);
    await assert.rejects(replayed(vcdOf(unanswered)), /no I2C write that was answered; check the address/);
    await assert.rejects(
      replayed(vcdOf(arduino("Hi")), { i2cAddress: 0x3f }),
      /answered at 0x3f; there are writes to 0x27/,
    );
    await assert.rejects(replayed(vcdOf([], ["A", "B"]), { i2cAddress: 0x27 }), /no channel was found for sda/);
  });

  it("works from the command line", async () => {
    const { status, stdout } = await nematic(
      "replay",
      scratchFile("bus.vcd", vcdOf(arduino("Hello"))),
      "--i2c",
      "0x27",
      "--json",
    );
    assert.deepEqual([status, JSON.parse(stdout).rows[0].trim()], [0, "Hello"]);
  });
});
