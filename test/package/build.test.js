import assert from "node:assert/strict";
import { appendFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT, copySources, succeed } from "./project.js";

const OUTPUTS = ["espruino/char.js", "host/cli.js", "web/page.js"];

describe("npm run build", () => {
  it("builds only what is stale or damaged", () => {
    const folder = copySources("stale");
    symlinkSync(join(CHECKOUT, "node_modules"), join(folder, "node_modules"));
    const times = () => OUTPUTS.map((file) => statSync(join(folder, "dist", file)).mtimeMs);
    const rebuiltAfter = (change) => {
      const before = times();
      change();
      succeed(folder, "npm", "run", "build");
      return OUTPUTS.filter((_, index) => times()[index] !== before[index]);
    };
    succeed(folder, "npm", "run", "build");
    assert.deepEqual(
      rebuiltAfter(() => appendFileSync(join(folder, "README.md"), "\n")),
      [],
    );
    assert.deepEqual(
      rebuiltAfter(() => appendFileSync(join(folder, "cli/main.ts"), "\n")),
      ["host/cli.js"],
    );
    assert.deepEqual(
      rebuiltAfter(() => rmSync(join(folder, "dist/web/worker.js"))),
      ["web/page.js"],
    );
  });
});
