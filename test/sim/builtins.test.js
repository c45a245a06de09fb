import assert from "node:assert/strict";
import vm from "node:vm";
import { restrictBuiltins } from "../../sim/espruino/builtins";

function evaluate(code) {
  const context = vm.createContext();
  restrictBuiltins(vm.runInContext("globalThis", context));
  return JSON.parse(vm.runInContext(`JSON.stringify(eval(${JSON.stringify(code)}))`, context));
}

describe("Espruino's built-ins in the simulator", () => {
  it("lack what Espruino lacks", () => {
    const absent = [
      "Map",
      "Symbol",
      "RangeError",
      "Math.trunc",
      "Object.freeze",
      "[].at",
      "''.codePointAt",
      "Uint8Array.from",
    ];
    assert.deepEqual(
      absent.filter((name) => evaluate(`typeof ${name}`) !== "undefined"),
      [],
    );
  });

  it("leave the caller's realm alone", () => {
    evaluate("0");
    assert.deepEqual([Math.trunc(1.5), String.fromCharCode(0x141), {}.on], [1, "Ł", undefined]);
  });

  it("still iterate, match and describe errors", () => {
    assert.equal(evaluate('var s = ""; for (var c of new Uint8Array([1, 2])) s += c; s'), "12");
    assert.equal(evaluate('"a-b-c".replace(/-/g, "+")'), "a+b+c");
    assert.match(evaluate('new TypeError("x").stack'), /^TypeError: x\n +at /);
  });

  it("keep strings as bytes", () => {
    assert.equal(evaluate("String.fromCharCode(0x141, 66)"), "AB");
    assert.equal(evaluate('"a\\xDF\\xFF".toUpperCase()'), "A\xDF\xFF");
    assert.equal(evaluate('" \\xC3\\xA0 ".trim()'), "\xC3\xA0");
  });

  it("give a plain array for a typed array's slice", () => {
    assert.deepEqual(evaluate("new Uint8Array([1, 2, 3]).slice(1)"), [2, 3]);
  });

  it("set a typed array from a string, and clip what does not fit", () => {
    assert.equal(evaluate('var a = new Uint8Array(3); a.set("abc", 1); a.join()'), "0,97,98");
    assert.equal(evaluate("var a = new Uint8Array([1, 2, 3]); a.set(a, 1); a.join()"), "1,1,2");
  });
});
