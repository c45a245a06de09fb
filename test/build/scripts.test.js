import assert from "node:assert/strict";
import { buildLuaProgram } from "../../build/lua/program";
import { buildProgram } from "../../build/program";
import { SCRIPTS } from "../../firmware/font/scripts";
import { simulate } from "../../sim/node";
import { assertClean, ESP32 } from "../support/board.js";
import { scratchFile } from "../support/cli.js";

const app = (body) =>
  scratchFile("app.ts", `import { connect } from "nematic/char"; const lcd = connect({ ${ESP32} }); ${body}`);
const ARRIVING = `String.fromCharCode(${[...Buffer.from("ώử")]})`;

for (const [target, build] of [
  ["espruino", buildProgram],
  ["nodemcu", buildLuaProgram],
]) {
  const carried = async (path) => {
    const { code } = await build(path);
    return Object.keys(SCRIPTS).filter((name) => new RegExp(`nematic[/.]${name}"`).test(code));
  };

  describe(`the scripts in a program for ${target}`, () => {
    for (const [body, scripts] of [
      [`lcd.print("Привет, Łódź 5€ é\u0301"); // Θ`, []],
      ['lcd.print("Θ"); lcd.print(`${lcd.cols}…`);', ["greek", "symbols"]],
      [String.raw`lcd.print("e\u0323 \u30a2");`, ["vietnamese", "kana"]],
      [`import "nematic/hebrew";`, ["hebrew"]],
      [`import "nematic/unicode";`, Object.keys(SCRIPTS)],
    ])
      it(`are ${scripts.join(", ") || "none"} for ${body}`, async () =>
        assert.deepEqual(await carried(app(body)), scripts));

    it("serve the program's own strings, and text that arrives", async () => {
      const sim = await simulate(app(`import "nematic/vietnamese"; lcd.show(["λύση", ${ARRIVING}]);`), { target });
      sim.screen.assertRows(["λύση", "ώử"]);
      assertClean(sim);
    });
  });
}

describe("the scripts in a .lua program", () => {
  it("come along for its strings, however they are written", async () => {
    const source = String.raw`local lcd = require("nematic.char").connect({ rs = 23, e = 22, data = { 16, 17, 18, 19 } })
      lcd:show({ "λ\u{1eed}\xe2\x80\xa6", "\215\169" })`;
    (await simulate(scratchFile("app.lua", source), { target: "nodemcu" })).screen.assertRows(["λử...", "ש"]);
  });
});

describe("field case 33", () => {
  it("JSON.parse keeps the low byte of an escape, as on the board", async () => {
    (await simulate(app(String.raw`lcd.print(JSON.parse('"5 \\u20ac"'));`))).screen.assertRows(["5 ¬"]);
  });
});
