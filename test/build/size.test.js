import assert from "node:assert/strict";
import { buildProgram } from "../../build/program";

const KB = 1024;

// The benchmark checks the ceilings of 20 and 16 KB, and three of these sizes miss them. This keeps them from growing.
describe("the footprint in flash", () => {
  for (const [example, form, most] of [
    ["hello.ts", "espruino", 25.25],
    ["hello.ts", "pretokenised", 22.5],
    ["hello-graphic.ts", "espruino", 18],
    ["hello-graphic.ts", "pretokenised", 16],
  ]) {
    it(`is at most ${most} KB for ${example}, ${form}`, async () => {
      const { length } = (await buildProgram(`examples/${example}`, form)).code;
      assert.ok(length <= most * KB, `${length} bytes`);
    });
  }
});
