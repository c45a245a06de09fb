import assert from "node:assert/strict";
import fc from "fast-check";
import { transform } from "../../build/app/babel";
import { lowerRegExps } from "../../build/app/lower/regex";
import { regexFault } from "../../build/app/refuse/regex";
import { runBoard } from "../rig/board.js";
import { describeOnStm32, reported } from "../support/real-board.js";

const { SEED = 1, RUNS = 1500 } = process.env;
const atom = fc.constantFrom(
  "a",
  "b",
  "1",
  "-",
  ".",
  "\\d",
  "[ab]",
  "[^a]",
  "[|-]",
  "(a)",
  "(?:ab)",
  "(?:a|b1)",
  "(\\d+)",
);
const part = fc
  .tuple(atom, fc.constantFrom("", "", "?", "?", "*", "+", "{2}", "{1,2}", "{2,}"))
  .map((pair) => pair.join(""));
const pattern = fc
  .tuple(
    fc.constantFrom("", "", "^"),
    fc.array(part, { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "", "$", "|b"),
  )
  .map((pieces) => pieces.flat().join(""));
const text = fc.string({ unit: fc.constantFrom(..."aab11-|"), maxLength: 6 });
const USES = [(regex) => `${regex}.test(text)`, (regex) => `(${regex}.exec(text) || []).slice(0)`];

describeOnStm32("a regular expression that the build writes out, on real Espruino", () => {
  it("matches as it does in Node", async function () {
    const cases = fc.sample(fc.tuple(pattern, fc.array(text, { minLength: 8, maxLength: 8 })), {
      seed: +SEED,
      numRuns: +RUNS,
    });
    const checks = cases
      .filter(([source]) => regexFault(source, ""))
      .flatMap(([source, texts]) => USES.map((use) => `${JSON.stringify(texts)}.map((text) => ${use(`/${source}/`)});`))
      .map((check) => [check, transform({ code: check }, { plugins: [{ visitor: lowerRegExps }], compact: true }).code])
      .filter(([check, lowered]) => !lowered.includes(/=> \(?(\/.*\/)/.exec(check)[1]));
    this.test.title += ` (${checks.length} of them)`;
    assert.ok(checks.length > RUNS / 2);
    for (let from = 0; from < checks.length; from += 100) {
      const batch = checks.slice(from, from + 100);
      const boot = batch.map(([, lowered]) => `print("=>", JSON.stringify(${lowered.slice(0, -1)}));`).join("\n");
      const answers = reported((await runBoard({ boot, linger: 20 })).output);
      batch.forEach(([check, lowered], at) => assert.deepEqual(answers[at], eval(check), `${check} as ${lowered}`));
    }
  });
});
