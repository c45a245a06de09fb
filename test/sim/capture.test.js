import assert from "node:assert/strict";
import { replayed, Trace } from "../support/capture.js";

const hello = (timing) => new Trace(timing).start().text("Hello").byte(0xc0).text("there");
const AT_1_GHZ = { comment: "Acquisition with 6/8 channels at 1 GHz" };

describe("a replayed capture", () => {
  it("gives the same bytes and screen as a VCD and as a .sr", async () => {
    const [vcd, sr] = [await replayed(hello().vcd()), await replayed(hello().sr())];
    assert.deepEqual([sr.rows, sr.rules, sr.unknown], [["Hello", "there"], [], []]);
    assert.deepEqual([vcd.rows, vcd.transfers], [sr.rows, sr.transfers]);
  });

  it("stops at an earlier moment", async () => {
    const trace = new Trace().start().text("one");
    const at = trace.ns / 1e9;
    trace.byte(0x01).text("two");
    for (const file of [trace.vcd(), trace.sr()]) assert.equal((await replayed(file, { at })).rows[0], "one");
  });

  it("warns of a moment after its end", async () => {
    assert.match((await replayed(hello().vcd(), { at: 9 })).warnings[0].message, /ends before 9 s/);
  });

  it("knows the channels by their usual names", async () => {
    const names = ["lcd_rs", "En", "db4", "DB5", "Data 6", "DB [7]", "R/W"];
    assert.equal((await replayed(hello().vcd({ names }))).rows[0], "Hello");
  });

  it("lists the channels that it cannot match, and takes them from pins", async () => {
    const file = hello().vcd({ names: ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"] });
    await assert.rejects(replayed(file), /no channel was found for rs, e\. Its channels are D0, D1, D2/);
    const pins = { rs: "d0", e: "D1", d4: "D2", d5: "D3", d6: "D4", d7: "D5", rw: "gnd" };
    assert.equal((await replayed(file, { pins })).rows[0], "Hello");
  });

  it("refuses to choose between two channels", async () => {
    const names = ["RS", "E", "D4", "D5", "D6", "D7", "EN"];
    await assert.rejects(replayed(hello().vcd({ names })), /2 channels could be e/);
  });

  it("takes four idle low data lines for a 4-bit bus", async () => {
    const names = ["RS", "E", "D4", "D5", "D6", "D7", "D0", "D1", "D2", "D3"];
    assert.equal((await replayed(new Trace().byte(0x80).text("Mid").vcd({ names }))).rows[0], "Mid");
  });

  it("reads a vector", async () => {
    const changes = hello().steps.map(
      ([ns, bits]) => `#${ns} ${bits & 1}r ${(bits >> 1) & 1}e b${(bits >> 2).toString(2)} #`,
    );
    const header = "$timescale 1ns $end $var reg 1 r rs $end $var reg 1 e e $end $var reg 4 # db [7:4] $end";
    assert.equal((await replayed(`${header} $enddefinitions $end ${changes.join("\n")}`)).rows[1], "there");
  });

  it("reads a byte-order mark, CRLF and UTF-16", async () => {
    const text = `\ufeff${hello().vcd().replaceAll("\n", "\r\n")}`;
    for (const file of [text, Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()])
      assert.equal((await replayed(file)).rows[0], "Hello");
  });

  it("ignores a pulse that was under way at the start", async () => {
    const trace = hello();
    trace.steps[0] = [0, 0x3f];
    const { rows, rules, transfers } = await replayed(trace.vcd());
    assert.deepEqual([rows[0], rules, transfers[0].value], ["Hello", [], 0x3f]);
  });

  it("finds its step wherever it begins", async () => {
    for (let cut = 0; cut < 30; cut++) {
      const trace = new Trace().text("tail end").byte(0xc0).text("known");
      trace.steps.splice(0, cut);
      const { rows, rules, unknown } = await replayed(trace.vcd());
      assert.deepEqual([rows[1], rules, unknown], ["known", [], ["?".repeat(16), `.....${"?".repeat(11)}`]], `${cut}`);
    }
  });

  it("does not take the second half of an address for a function set", async () => {
    const { rows, transfers } = await replayed(new Trace().nibble(2, 0, 100e3).byte(0x80).text("On").vcd());
    assert.deepEqual([rows[0], transfers[0].value], ["On", 0x80]);
  });

  it("says what it assumed of traffic with no start", async () => {
    const { assumptions, unjudged, rows } = await replayed(new Trace().nibble(1, 1, 100e3).text("Some text").vcd());
    assert.match(assumptions.join(), /middle of a byte.*before any address.*two-line.*taken as on/);
    assert.deepEqual([rows[0], unjudged.includes("power-on-wait")], ["Some text", true]);
  });

  it("marks a custom character whose dots it has not seen", async () => {
    assert.equal((await replayed(new Trace().start().text("a\x01b").vcd())).unknown[0].slice(0, 3), ".?.");
  });

  it("shows address 28H at 40H, with a warning", async () => {
    const { rows, rules, warnings } = await replayed(new Trace().start().byte(0xa8).text("low").vcd());
    assert.deepEqual([rows, rules, warnings.map(({ rule }) => rule)], [["", "low"], [], ["undefined-address"]]);
  });

  it("reports a short pulse only if the samples are fine enough", async () => {
    const trace = hello({ highNs: 200 });
    const fine = await replayed(trace.vcd(AT_1_GHZ));
    const coarse = await replayed(trace.vcd({ comment: "Acquisition with 6/8 channels at 2 MHz" }));
    assert.deepEqual([fine.rules, coarse.rules, coarse.unjudged.includes("enable-high")], [["enable-high"], [], true]);
  });

  it("infers the sample rate from its times, even rounded ones", async () => {
    for (const sampleNs of [20, 500, 1000 / 24, 1000 / 3]) {
      const { resolutionNs } = await replayed(hello({ highNs: 1130, gapNs: 100007 }).vcd({ sampleNs }));
      assert.ok(resolutionNs >= sampleNs - 1e-6 && resolutionNs < sampleNs * 1.01, `${resolutionNs} for ${sampleNs}`);
    }
  });

  it("loses only what every legal oscillator would, unless one is given", async () => {
    const rulesAt = async (gapNs, options) => (await replayed(hello({ gapNs }).vcd(AT_1_GHZ), options)).rules;
    assert.deepEqual(await rulesAt(32e3), []);
    assert.deepEqual([await rulesAt(32e3, { oscillatorKHz: 270 }), await rulesAt(10e3)], [["busy"], ["busy"]]);
  });
});
