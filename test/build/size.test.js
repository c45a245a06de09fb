import assert from "node:assert/strict";
import { buildProgram } from "../../build/program";

const KB = 1024;

describe("the footprint in flash", () => {
  for (const [example, most] of [
    ["hello.ts", 20],
    ["hello-graphic.ts", 16],
  ]) {
    it(`is at most ${most} KB for ${example}`, async () => {
      const { length } = (await buildProgram(`examples/${example}`)).code;
      assert.ok(length <= most * KB, `${length} bytes`);
    });
  }
});
