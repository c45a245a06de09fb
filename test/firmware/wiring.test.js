import assert from "node:assert/strict";
import { buildProgram } from "../../build/program";
import { decodePart } from "../../catalogue/decode-part";
import { boardNamed } from "../../wiring/boards";
import { planWiring } from "../../wiring/plan";
import { helloProgram } from "../../wiring/program";
import { scratchFile } from "../support/cli.js";
import { describeOnStm32, runWith } from "../support/real-board.js";

// The image is a Nucleo's, whose chip has every pin that these boards have.
describeOnStm32("the program that `wiring` prints, on real Espruino", () => {
  for (const board of ["pico", "wifi", "nucleo"]) {
    for (const [module, hello] of [
      ["LT1602F", /^Hello /],
      ["KSEGB12864", /^#####\.#\.\.\.#\.\.\.#/m],
    ]) {
      it(`shows Hello on ${module} with the default pins of ${board}`, async () => {
        const plan = planWiring(decodePart(module), boardNamed(board));
        const { code } = await buildProgram(scratchFile("hello.ts", helloProgram(plan)));
        const { screen } = await runWith({ module, pins: plan.pins }, { boot: code });
        assert.match(screen.rows.join("\n"), hello);
      });
    }
  }
});
