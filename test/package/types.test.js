import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { BOARD_MODULES, CHECKOUT, fromTarball, succeed, write } from "./project.js";

const NODE_TYPES = ["--types", "node", "--typeRoots", join(CHECKOUT, "node_modules/@types")];
const RESOLUTIONS = {
  bundler: ["--module", "esnext", "--moduleResolution", "bundler"],
  nodenext: ["--module", "nodenext"],
};

describe("the installed package's types", () => {
  let project, examples;
  before(() => {
    project = fromTarball();
    cpSync(new URL("programs", import.meta.url), project, { recursive: true });
    const files = readdirSync(join(project, "examples"), { recursive: true });
    examples = files.filter((file) => /\.[jt]s$/.test(file)).map((file) => join("examples", file));
  });
  // TypeScript's own libraries are skipped, for speed. The package's declarations are not.
  const tsc = (...words) =>
    succeed(project, "node_modules/.bin/tsc", "--strict", "--noEmit", "--checkJs", "--skipDefaultLibCheck", ...words);

  for (const [resolution, flags] of Object.entries(RESOLUTIONS)) {
    for (const lib of ["es2022", "es2022,dom"]) {
      it(`take right calls and refuse wrong ones, with ${resolution} and ${lib}`, () => {
        tsc(...flags, "--lib", lib, "board.ts", ...examples);
      });

      it(`merge with @types/node, with ${resolution} and ${lib}`, () => {
        tsc(...flags, "--lib", lib, ...NODE_TYPES, "board.ts", "node.ts", ...examples);
      });
    }

    it(`describe the simulator's public members only, with ${resolution}`, () => {
      tsc(...flags, "--lib", "es2022", "simulator.ts");
    });
  }

  it("need no configuration", () => {
    succeed(project, "node_modules/.bin/tsc", "--noEmit", "board.ts", ...examples.filter((file) => /ts$/.test(file)));
  });

  it("bring Espruino's globals with every board module, and nothing private", () => {
    for (const module of BOARD_MODULES) {
      write(project, "one.ts", `import "nematic/${module}";\ndigitalWrite(B0, 1);`);
      const files = tsc("--lib", "es2022", "--listFiles", "one.ts");
      assert.doesNotMatch(files, /firmware\/platform/);
    }
  });
});
