import assert from "node:assert/strict";
import { buildProgram } from "../../build/program";
import { simulate } from "../../sim/node";
import { assertClean, FOUR_BITS, RW } from "../support/board.js";
import { scratchFile } from "../support/cli.js";

const app = (body) => scratchFile("app.ts", `import { connect } from "nematic/char";\n${body}`);
const CONNECT = `const lcd = connect({ ${FOUR_BITS} });`;

describe("a built program", () => {
  it("has every method at the prompt, though it never names them", async () => {
    const sim = await simulate(app(`${CONNECT} lcd.print("a");`));
    sim.evaluate("lcd.scroll(1); lcd.setMode({ cursor: true })");
    assert.deepEqual([sim.screen.rows[0].trimEnd(), sim.screen.cursors], [" a", [[2, 0]]]);
  });

  it("still takes `full`", async () => {
    assert.equal((await simulate(app(CONNECT), { full: true })).evaluate("typeof lcd.scroll"), "function");
  });

  for (const [how, code] of [
    ["by a computed name", `lcd[["scr", "oll"].join("")](1)`],
    ["by a computed name that it keeps", `const move = lcd[["scr", "oll"].join("")]; move.call(lcd, 1)`],
    ["from eval", `eval("lcd.scr" + "oll(1)".slice(0))`],
    ["from a module in Storage", `require("mover").move(lcd)`],
  ]) {
    it(`keeps a method that is called ${how}`, async () => {
      const sim = await simulate(app(`${CONNECT} lcd.print("a"); ${code}`), {
        storage: { mover: "exports.move = lcd => lcd.scroll(1)" },
      });
      sim.screen.assertRows([" a"]);
    });
  }

  it("keeps an option that comes from Storage", async () => {
    const source = app(
      `const lcd = connect({ ${FOUR_BITS}, ...require("Storage").readJSON("pins") }); lcd.print("Hello");`,
    );
    const sim = await simulate(source, { storage: { pins: `{ "rw": "B10" }` }, oscillatorKHz: 137 });
    sim.screen.assertRows(["Hello"]);
    assertClean(sim);
  });

  it("answers a require at the prompt with the whole module", async () => {
    const sim = await simulate(app(CONNECT));
    assert.equal(sim.evaluate(`require("nematic/char").connect({ ${FOUR_BITS}, e: B2, ${RW} }).status().address`), 0);
  });

  it("survives variables that are named as the display's lines are", async () => {
    const sim = await simulate(
      app(`const RS = B0, E = B1; let Pin = 4; connect({ rs: RS, e: E, data: [C4, C5, C6, C7] }).print(Pin);`),
    );
    sim.screen.assertRows(["4"]);
  });

  it("carries only the ROM that it uses", async () => {
    const sizeWith = async (name) =>
      (
        await buildProgram(
          app(`import { ${name} } from "nematic/modules"; connect({ module: ${name}, ${FOUR_BITS} });`),
        )
      ).code.length;
    assert.ok((await sizeWith("BC1602E")) - (await sizeWith("LT1602F")) > 500);
  });
});
