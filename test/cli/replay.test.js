import assert from "node:assert/strict";
import { Trace } from "../support/capture.js";
import { nematic, nematicJson, scratchFile } from "../support/cli.js";

const hello = (timing) => new Trace(timing).start().text("Hello");

describe("nematic replay", () => {
  it("shows what nematic sim --vcd showed, for both kinds of display", async () => {
    for (const app of ["examples/hello.ts", "examples/hello-graphic.ts"]) {
      const vcd = scratchFile("bus.vcd");
      const { module, rows } = await nematicJson("sim", app, "--vcd", vcd);
      const result = await nematicJson("replay", vcd);
      assert.deepEqual([result.status, result.module, result.rows, result.violations], [0, module, rows, []]);
    }
  });

  it("prints the instructions, the screen and what it could not judge", async () => {
    const { status, stdout } = await nematic("replay", scratchFile("bus.sr", hello().sr()), "--cols", "8");
    assert.equal(status, 0);
    assert.match(stdout, /s {2}clear\n[^]*\|Hello {3}\|[^]*Could not judge.*1000 ns: power-on-wait/);
  });

  it("keeps only the last instructions, and counts them all", async () => {
    const result = await nematicJson("replay", scratchFile("bus.vcd", hello().vcd()), "--last", "2");
    assert.deepEqual(
      result.instructions.map(({ text }) => text),
      ['write 6CH "l"', 'write 6FH "o"'],
    );
    assert.equal(result.instructionCount, 13);
  });

  it("exits with 1 for a violation", async () => {
    const { status, violations } = await nematicJson("replay", scratchFile("bus.sr", hello({ gapNs: 5000 }).sr()));
    assert.deepEqual([status, violations[0].rule], [1, "busy"]);
  });

  it("exits with 2 and one line for a foreign file", async () => {
    const { status, stderr } = await nematic("replay", "package.json");
    assert.deepEqual(
      [status, stderr],
      [2, "nematic: cannot replay package.json: it is neither a VCD nor a sigrok .sr file\n"],
    );
  });
});
