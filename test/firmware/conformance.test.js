import assert from "node:assert/strict";
import { AT_BOOT, linesOf, TABLES } from "../conformance/cases.js";
import { answersOfFirmware } from "../conformance/on-firmware.js";
import { runBoard } from "../rig/board.js";
import { describeOnStm32 } from "../support/real-board.js";

describeOnStm32("real Espruino", () => {
  for (const { name, cases } of TABLES) {
    it(`gives the answers in the table of ${name}`, async () => {
      const answers = await answersOfFirmware(cases);
      assert.deepEqual(
        cases.map(({ code }, index) => [code, answers[index]]),
        cases.map(({ code, answer }) => [code, answer]),
      );
    });
  }

  it("runs the program, then init, and then timers and events", async () => {
    const { output } = await runBoard({ boot: `echo(0); print("<boot>"); ${AT_BOOT.code}`, linger: 0.2 });
    assert.deepEqual(linesOf(output.split("<boot>")[1]), AT_BOOT.answer);
  });
});
