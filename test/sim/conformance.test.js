import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { AT_BOOT, TABLES } from "../conformance/cases.js";
import { answerOfStandIn, bareBoard } from "../conformance/on-stand-in.js";

const CASES = TABLES.flatMap(({ cases }) => cases);
/** Graphics has tests of its own, a pin's name is no function, and the last is the simulator's count of steps. */
const NOT_IN_TABLES = /^(Graphics|[A-DH]\d+|Function|nematic.*)$/;

/** Each [owner, name] that the stand-in has added to the engine, or has replaced. */
function offered() {
  const sim = bareBoard("");
  const global = sim.evaluate("global");
  const isOwnWork = (value) =>
    typeof value !== "function" || !/\[native code\]/.test(Function.prototype.toString.call(value));
  const membersOf = (holder) =>
    Object.entries(Object.getOwnPropertyDescriptors(Object(holder))).filter(
      ([name, { value, writable }]) => writable && !["prototype", "constructor"].includes(name) && value !== undefined,
    );
  const globals = membersOf(global).filter(([name]) => !NOT_IN_TABLES.test(name) && !name.startsWith("global"));
  const holders = [
    ["global", Object.defineProperties({}, Object.fromEntries(globals))],
    ["Storage", sim.evaluate('require("Storage")')],
    ["Uint8Array.prototype", Object.getPrototypeOf(global.Uint8Array.prototype)],
    ...globals.flatMap(([name, { value }]) => [
      [name, value],
      [`${name}.prototype`, value.prototype],
    ]),
  ];
  const isStandard = (owner, name, value) =>
    typeof value !== "function" && (owner === "global" ? name in globalThis : /Error|^Array/.test(owner));
  return holders.flatMap(([owner, holder]) =>
    membersOf(holder)
      .filter(([name, { value }]) => isOwnWork(value) && !isStandard(owner, name, value))
      .map(([name]) => [owner, name]),
  );
}

/** The cases whose answers are wrong in a process of its own, which `setUp` gives a `createRealm`. */
function wrongInProcess(tables, setUp, env) {
  const script = `
    import { TABLES } from "./test/conformance/cases.js";
    import { answerOfStandIn } from "./test/conformance/on-stand-in.js";
    ${setUp}
    const cases = TABLES.filter(({ name }) => ${JSON.stringify(tables)}.includes(name)).flatMap(({ cases }) => cases);
    console.log(JSON.stringify(cases.map((each) => answerOfStandIn(each, createRealm))));`;
  const flags = ["--import", "tsx", "--input-type=module", "--eval", script];
  const answers = JSON.parse(execFileSync(process.execPath, flags, { env: { ...process.env, ...env } }));
  return TABLES.filter(({ name }) => tables.includes(name))
    .flatMap(({ cases }) => cases)
    .map(({ code, answer, standInAnswer }, index) => ({ code, expected: standInAnswer ?? answer, got: answers[index] }))
    .filter(({ expected, got }) => expected.join("\n") !== got.join("\n"));
}

describe("the Espruino stand-in, beside the firmware", () => {
  for (const { name, cases } of TABLES) {
    it(`gives the answers in the table of ${name}`, () => {
      assert.deepEqual(
        cases.map((each) => [each.code, answerOfStandIn(each)]),
        cases.map(({ code, answer, standInAnswer }) => [code, standInAnswer ?? answer]),
      );
    });
  }

  it("runs the program, then init, and then timers and events", () => {
    const sim = bareBoard(AT_BOOT.code);
    sim.advance(1);
    assert.deepEqual(sim.output, AT_BOOT.answer);
  });

  it("has a case for everything that it offers", () => {
    const isCovered = ([owner, name]) =>
      CASES.some(
        ({ owners, code }) => (owner === "global" || owners.includes(owner)) && new RegExp(`\\b${name}\\b`).test(code),
      );
    const all = offered();
    for (const known of ["global,setWatch", "E,clip", "Date.prototype,getDay", "Storage,read", "Math,round"])
      assert.ok(all.map(String).includes(known), `${known} was not found`);
    assert.deepEqual(
      all.filter((member) => !isCovered(member)).map((member) => member.join(".")),
      [],
    );
  });

  for (const [TZ, LC_ALL] of [
    ["Asia/Kathmandu", "ne_NP.UTF-8"],
    ["America/St_Johns", "fr_CA.UTF-8"],
  ]) {
    it(`gives the same dates on a host in ${TZ}`, () => {
      assert.deepEqual(wrongInProcess(["dates"], "const createRealm = undefined;", { TZ, LC_ALL }), []);
    });
  }

  it("gives the same answers in the page's realm, which shares its prototypes", () => {
    const setUp = 'import { createWorkerRealm as createRealm } from "./web/worker/realm";';
    assert.deepEqual(
      wrongInProcess(
        TABLES.map(({ name }) => name),
        setUp,
      ),
      [],
    );
  });
});
