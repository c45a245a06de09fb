import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { buildProgram } from "../../build/program";
import { InputError } from "../../common/input-error";
import { runBoard } from "../rig/board.js";
import { scriptsIn } from "./checkout.js";

/** These read a function's own text, or reach into its variables by name. A minifier changes both. */
const NOT_PLAIN = ["test_function_replacewith.js", "test_nullish.js", "test_object_flat_keys.js", "test_tostring.js"];

/** Each of Espruino's tests sets `result`, some of them from a timer. */
async function passes(boot) {
  const send = `${" ".repeat(1500)}\x10print("=>", !!global.result)\n`;
  return runBoard({ boot, send, linger: 0.2, limit: 8 }).then(
    ({ output }) => output.includes("=> true"),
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
