// The files that `init` writes.
import type { Plan } from "../wiring/plan";
import { helloProgram } from "../wiring/program";
import { isGraphic } from "../wiring/version";

export const PROGRAM_FILE = "main.ts";
export const TEST_FILE = "main.test.mjs";

const SHOWS_HELLO = 'sim.screen.assertRows(["Hello"]);';
const DRAWS_AN_H = `sim.screen.assertDots(\`
    #...#
    #...#
    #...#
    #####
    #...#
    #...#
    #...#\`);`;

function testOf({ part }: Plan): string {
  return `import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { simulate } from "nematic/sim";

test("greets, and keeps to the display's timing", async () => {
  const sim = await simulate(fileURLToPath(new URL("${PROGRAM_FILE}", import.meta.url)));
  sim.advance(1);
  assert.deepEqual(sim.errors, []);
  assert.deepEqual(sim.violations, []);
  ${isGraphic(part) ? DRAWS_AN_H : SHOWS_HELLO}
});
`;
}

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** Their texts, by name. The package is not published, so the project depends on it by its path. */
export function starterFiles(plan: Plan, packagePath: string): Record<string, string> {
  const compilerOptions = {
    target: "ES2022",
    lib: ["ES2022"],
    module: "Preserve",
    types: [],
    strict: true,
    noEmit: true,
  };
  return {
    [PROGRAM_FILE]: `${helloProgram(plan)}\n`,
    [TEST_FILE]: testOf(plan),
    "tsconfig.json": json({ compilerOptions }),
    "package.json": json({
      private: true,
      type: "module",
      scripts: { test: `node --test ${TEST_FILE}` },
      devDependencies: { nematic: `file:${packagePath.replaceAll("\\", "/")}` },
    }),
  };
}
