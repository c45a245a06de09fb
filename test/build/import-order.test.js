import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ESLint } from "eslint";

describe("the order of the folders", () => {
  // The project's own settings, but without types, which a file that is not on disk cannot have.
  const eslint = new ESLint({
    overrideConfig: { languageOptions: { parserOptions: { project: null } } },
    ruleFilter: ({ ruleId }) => ruleId === "no-restricted-syntax",
  });
  const complaints = async (filePath, code) =>
    (await eslint.lintText(code, { filePath }))[0].messages.map(({ message }) => message).join("\n");

  for (const code of [
    'import { a } from "../wiring/plan";',
    'import type { A } from "../wiring/plan";',
    'import "../wiring/plan";',
    'export { a } from "../wiring/plan";',
    'export type * from "../wiring/plan";',
    'await import("../wiring/plan");',
    'type A = import("../wiring/plan").Plan;',
  ])
    it(`refuses in sim/: ${code}`, async () =>
      assert.match(await complaints("sim/a.ts", code), /^sim may import from/));

  for (const [file, allowed, refused] of [
    ["common/a.ts", "./bytes", "../catalogue"],
    ["catalogue/modules/a.ts", "../../common/bytes", "../../firmware/modules"],
    ["wiring/boards/a.ts", "../../catalogue", "../../sim/lines"],
    ["build/app/refuse/a.ts", "../../library", "../../../sim/lines"],
    ["build/a.ts", "./board-only", "../board/link"],
    ["sim/espruino/a.ts", "../../firmware/drawing/line", "../../firmware/char/instructions"],
    ["sim/a.ts", "../firmware/font/glyphs", "nematic/char"],
    ["test/rig/a.js", "../../sim/lines", "../../bench/cases.js"],
    ["firmware/char/a.ts", "../check", "../../catalogue"],
    ["firmware/char/a.ts", "../text/learn", "../graphic/state"],
    ["firmware/char.ts", "./char/connect", "./widgets"],
    ["firmware/check.ts", "@platform", "./check-options"],
    ["firmware/bus/a.ts", "../pin", "@platform"],
    ["firmware/drawing/a.ts", "./bits", "../char/state"],
    ["firmware/platform/espruino/a.ts", "../../bus/bytes", "../../check"],
    ["firmware/widgets/a.ts", "../char/api", "nematic/selftest"],
  ])
    it(`lets ${file} import ${allowed}, but not ${refused}`, async () => {
      assert.equal(await complaints(file, `import "${allowed}";`), "");
      assert.match(await complaints(file, `import "${refused}";`), /may import from/);
    });

  it("is not escaped by a roundabout path", async () => {
    for (const path of ["./../wiring/plan", "../common/../wiring/plan"])
      assert.match(await complaints("sim/a.ts", `import "${path}";`), /shortest path/);
  });

  it("asks for a new folder or layer to be given a place", async () => {
    for (const file of ["new/a.ts", "firmware/new.ts"])
      assert.match(await complaints(file, 'import "./b";'), /Give this file a place/);
  });
});

describe("the build's settings", () => {
  // The project's own settings for a bundle, which load only in its folder, but with another input.
  const config = `
    process.chdir(${JSON.stringify(process.cwd())});
    const { default: bundles } = await import("${pathToFileURL("rollup.config.js")}");
    process.chdir(import.meta.dirname);
    export default { ...bundles[0], input: "a.js", plugins: [], output: { file: "out.js" } };`;

  function buildWith(second) {
    const folder = mkdtempSync(join(tmpdir(), "nematic-"));
    try {
      writeFileSync(join(folder, "rollup.config.mjs"), config);
      writeFileSync(join(folder, "a.js"), 'import { b } from "./b.js"; export const a = () => b;');
      writeFileSync(join(folder, "b.js"), second);
      const env = { ...process.env, PATH: resolve("node_modules/.bin") + delimiter + process.env.PATH };
      return spawnSync("rollup -c --silent", { cwd: folder, env, shell: true, encoding: "utf8" });
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  it("fails on an import cycle, and names it", () => {
    const clean = buildWith("export const b = 1;");
    assert.equal(clean.status, 0, clean.stderr);
    const { status, stderr } = buildWith('import { a } from "./a.js"; export const b = () => a;');
    assert.equal(status, 1);
    assert.match(stderr, /a\.js -> b\.js -> a\.js/);
  });
});
