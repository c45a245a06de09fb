import assert from "node:assert/strict";
import { readModules } from "../../build/library";
import { buildProgram } from "../../build/program";

const KB = 1024;

describe("the footprint in flash", () => {
  for (const [example, most] of [
    ["hello.ts", 12],
    ["hello-graphic.ts", 8],
  ]) {
    it(`is at most ${most} KB for ${example}`, async () => {
      const { length } = (await buildProgram(`examples/${example}`)).code;
      assert.ok(length <= most * KB, `${length} bytes`);
    });
  }

  it("is at most 36 KB for the whole library, with Storage's 32-byte headers", () => {
    const size = Object.values(readModules("espruino")).reduce(
      (sum, { length }) => sum + 32 + Math.ceil(length / 4) * 4,
      0,
    );
    assert.ok(size <= 36 * KB, `${size} bytes`);
  });
});
