import assert from "node:assert/strict";
import { buildLuaProgram } from "../../build/lua/program";
import { buildProgram } from "../../build/program";
import { scratchFile } from "../support/cli.js";

const warningsOf = async (build, code) =>
  (await build(scratchFile("app.ts", `const heat = Math.random(), unit = "°C";\nconsole.log(${code});`))).warnings;

describe("padding a text", () => {
  for (const [target, build, more] of [
    ["Espruino", buildProgram, [`["Mär", "Mai"][heat | 0].padEnd(4)`, `((n: number) => n + unit)(heat).padEnd(9)`]],
    ["NodeMCU", buildLuaProgram, []],
  ]) {
    for (const code of [`"21.5°C".padStart(16)`, "`${heat}${unit}`.padEnd(8)", `(heat + "°").padStart(5)`, ...more]) {
      it(`gets a warning that names the field, for ${target}: ${code}`, async () => {
        assert.match(
          (await warningsOf(build, code)).join("\n"),
          /^\S*app\.ts:2: padding counts bytes.*showAt.*align[^\n]*$/,
        );
      });
    }

    it(`gets none if the text is ASCII, for ${target}`, async () => {
      assert.deepEqual(await warningsOf(build, `heat.toFixed(1).padStart(5) + unit`), []);
    });
  }
});
