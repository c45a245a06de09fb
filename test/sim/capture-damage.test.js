import assert from "node:assert/strict";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { openSigrok } from "../../sim/capture/sigrok";
import { SetupError } from "../../sim/setup-error";
import { replayed, replayFile, Trace } from "../support/capture.js";

const trace = new Trace().start().text("Hello");
const NOTES = "nematic-display module=HD44780 cols=16 rows=2 rom=japanese split=false oscillatorKHz=270";
// prettier-ignore
const WORDS = [
  "", " ", "\n", "#", "$end", " $var wire 8 q DB $end ", " $comment ", " b1z ", " r1.5 ", "9", "9".repeat(30), "-", "x", "=",
  "\0", "\x1b", "[", "constructor", " $var wire 1 s1 CS1 $end ", " $var wire 1 s0 E2 $end ", "0",
];
const edits = fc.array(
  fc.record({
    place: fc.nat(9999),
    isNearStart: fc.boolean(),
    removed: fc.constantFrom(0, 0, 1, 1, 2, 5, 40, Infinity),
    added: fc.oneof(fc.constantFrom(...WORDS).map(strToU8), fc.uint8Array({ maxLength: 3 })),
    isOverwrite: fc.boolean(),
  }),
  { minLength: 1, maxLength: 3 },
);

function mangled(file, list) {
  return list.reduce((bytes, { place, isNearStart, removed, added, isOverwrite }) => {
    const at = Math.floor((place / 1e4) * (isNearStart ? Math.min(bytes.length, 300) : bytes.length));
    return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + (isOverwrite ? added.length : removed))]);
  }, Buffer.from(file));
}

describe("a mangled capture", () => {
  const [members, sr] = [trace.members(), trace.sr()];
  const manglers = {
    VCD: (list) => mangled(trace.vcd(), list),
    "VCD with notes": (list) => mangled(trace.vcd({ comment: NOTES }), list),
    ".sr archive": (list) => mangled(sr, list),
    ".sr's metadata": (list) => zipSync({ ...members, metadata: mangled(members.metadata, list) }, { level: 0 }),
  };
  for (const [name, mangle] of Object.entries(manglers)) {
    it(`gives a result or a clear error: ${name}`, async () => {
      const outcomes = new Set();
      const check = async (list) => {
        const outcome = await replayed(mangle(list)).catch((error) => error);
        outcomes.add(outcome instanceof Error);
        if (!(outcome instanceof Error)) return assert.ok(outcome.rows.length > 0 && outcome.time >= 0);
        assert.ok(outcome instanceof SetupError, outcome.stack);
        assert.match(outcome.message, /^cannot replay \S+: \P{Cc}{10,600}$/u);
      };
      await fc.assert(fc.asyncProperty(edits, check), { seed: 7, numRuns: 100 });
      assert.equal(outcomes.size, 2);
    });
  }
});

describe("a file that cannot be replayed", () => {
  const vcd = trace.vcd();
  const stored = zipSync(trace.members(), { level: 0 });
  const cases = [
    ["is empty", "", /it is empty/],
    ["is foreign", "time,rs,e\n0,1,1\n", /neither a VCD nor a sigrok/],
    ["is another kind of zip", zipSync({ "a.txt": strToU8("a") }), /no sigrok \.sr file/],
    ["ends among its declarations", vcd.slice(0, 90), /truncated: it ends before \$enddefinitions/],
    ["ends within a time", vcd.slice(0, -4), /truncated or damaged after #\d+: time goes back/],
    ["is half an archive", trace.sr().subarray(0, 500), /archive is truncated or damaged/],
    ["has a changed sample", stored.map((byte, at) => (at === 3000 ? byte ^ 1 : byte)), /fails its checksum/],
    ["lasts for years", `${vcd}#99999999999999999\n`, /past the limit of 100 days/],
    ["has no white space", `$comment ${"a".repeat(1e5)}`, /past the limit of 64 KB/],
  ];
  for (const [name, contents, message] of cases)
    it(`says that it ${name}`, () => assert.rejects(replayed(contents), message));

  it("says that it is missing, or a folder", async () => {
    await assert.rejects(replayFile("no-such.vcd"), /no such file/);
    await assert.rejects(replayFile("."), /no regular file/);
  });

  it("is refused for its size before a sample is read", async () => {
    const metadata = { size: 1, bytes: () => [trace.members().metadata] };
    await assert.rejects(
      openSigrok(
        new Map([
          ["metadata", metadata],
          ["logic-1", { size: 17e9 }],
        ]),
      ),
      /limit of 16 GB/,
    );
  });

  it("gets a warning if sigrok wrote it and it was cut between two lines", async () => {
    const { warnings } = await replayed(`$version libsigrok 0.5.2 $end ${vcd.replace(/#\d+\n$/, "")}`);
    assert.match(warnings[0].message, /seems truncated/);
  });
});
