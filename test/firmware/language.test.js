import assert from "node:assert/strict";
import { MISSING_GLOBALS, missingMembers, STANDARD_LIBRARY } from "../../common/standard-library";
import { CORPUS, expectedReports, PRELUDE, reportsIn } from "../build/app-corpus.js";
import { compile } from "../build/app-helpers.js";
import { runBoard } from "../rig/board.js";
import { describeOnStm32 } from "../support/real-board.js";

async function typed(code) {
  const { output } = await runBoard({ send: `echo(0)\n${PRELUDE}\n${code}\n` });
  assert.doesNotMatch(output, /Uncaught/);
  return reportsIn(output);
}

async function booted(code) {
  const { output } = await runBoard({ boot: `${PRELUDE}${code}`, linger: 4 });
  assert.doesNotMatch(output, /Uncaught/);
  return reportsIn(output);
}

describe("a built program on real Espruino", () => {
  for (const [topic, source] of Object.entries(CORPUS)) {
    it(`runs ${topic} as Node does, typed in and from Storage`, async () => {
      const [{ code }, expected] = await Promise.all([compile(source), expectedReports(source)]);
      assert.deepEqual(await Promise.all([typed(code), booted(code)]), [expected, expected]);
    });
  }

  it("holds text as UTF-8 and an escaped byte as itself", async () => {
    const { code } = await compile(
      'let n = 1; log(..."Я\\xDF\\u{1F600}".split("").map((c) => c.charCodeAt(0)), `°\\0${n}\\x03`.length)',
    );
    assert.deepEqual(await typed(code), [">>[208,175,223,240,159,152,128,5]"]);
  });

  it("calls onInit at power-on, and lets the prompt change its variables", async () => {
    const { code } = await compile("let speed = 1; function show() { log(speed); } function onInit() { show(); }");
    const { output } = await runBoard({ boot: PRELUDE + code, send: "speed = 2; show()\n" });
    assert.deepEqual(reportsIn(output), [">>[1]", ">>[2]"]);
  });
});

describeOnStm32("the table of Espruino's standard library", () => {
  const SAMPLES = {
    Object: "({})",
    Function: "log",
    String: "''",
    Number: "(1)",
    Boolean: "true",
    RegExp: "/a/g",
    Promise: "Promise.resolve()",
    DataView: "new DataView(new ArrayBuffer(1))",
  };
  const holder = (type, side) => (side === "statics" ? type : (SAMPLES[type] ?? `new ${type}(1)`));
  const defined = (places) =>
    typed(places.map((place) => `if (typeof ${place} != "undefined") log("${place}")`).join("\n"));

  it("lists only what the firmware has", async () => {
    const places = Object.entries(STANDARD_LIBRARY)
      .flatMap(([type, sides]) =>
        Object.entries(sides).flatMap(([side, names]) => names.map((name) => `${holder(type, side)}.${name}`)),
      )
      // A plain object answers to these three, but with undefined.
      .filter((place) => !["({}).length", "({}).__proto__", "({}).constructor"].includes(place));
    assert.deepEqual(
      await defined(places),
      places.map((place) => `>>["${place}"]`),
    );
  });

  it("leaves out nothing that the firmware has", async () => {
    const places = missingMembers(globalThis).map(({ type, side, name }) => `${holder(type, side)}.${name}`);
    const testable = [...MISSING_GLOBALS, ...places.filter((place) => !/[&`'+]$/.test(place))];
    assert.deepEqual(await defined([...testable, "Math.PI"]), ['>>["Math.PI"]']);
  });
});
