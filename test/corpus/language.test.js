import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { buildProgram } from "../../build/program";
import { InputError } from "../../common/input-error";
import { runBoard } from "../rig/board.js";
import { scriptsIn } from "./checkout.js";

/** These read a function's own text, or reach into its variables by name. A minifier changes both. */
const NOT_PLAIN = ["test_function_replacewith.js", "test_nullish.js", "test_object_flat_keys.js", "test_tostring.js"];

const REPORT = 'print("=>", !!global.result)';

/**
 * Each of Espruino's tests sets `result`, some of them from a timer. It is asked for in two ways, since a test may clear
 * every timer, or be so busy that what is typed is lost. The last answer counts.
 */
async function passes(boot) {
  const storage = { ".boot0": `setTimeout(() => ${REPORT}, 3500)` };
  return runBoard({ boot, storage, send: `${" ".repeat(1500)}\x10${REPORT}\n`, linger: 2.5, limit: 8 }).then(
    ({ output }) => output.match(/=> (true|false)/g)?.at(-1) === "=> true",
    () => false,
  );
}

describe("each of Espruino's own tests that passes on the Nucleo", () => {
  for (const file of scriptsIn("ESPRUINO_SOURCE", "Espruino", "tests")) {
    it(basename(file), async function () {
      if (NOT_PLAIN.includes(basename(file)) || !(await passes(readFileSync(file)))) this.skip();
      const built = await buildProgram(file).catch((error) => error);
      if (built instanceof InputError) this.test.title += ` is refused: ${built.message.replace(/^.*?\.js:/, "")}`;
      else assert.ok(await passes(built.code ?? assert.fail(built)), built.code);
    });
  }
});
