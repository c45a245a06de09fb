import assert from "node:assert/strict";
import { simulate } from "../../sim/node";
import {
  assertClean,
  assertShows,
  bufferOf,
  character,
  FOUR_BITS,
  GRAPHIC,
  itOnEspruino,
  RW,
} from "../support/board.js";
import { scratchFile } from "../support/cli.js";

const connect = (options) => `require("nematic/char").connect({ ${options} })`;

describe("a display's life", () => {
  itOnEspruino("field case 1: has its text and custom characters back after a power cycle", async () => {
    const source = `function onInit() { const lcd = ${connect(FOUR_BITS)}; lcd.createChar(0, [21, 1]); lcd.print("é\\0"); }`;
    const sim = await simulate(scratchFile("app.ts", source));
    sim.advance(1);
    sim.faults.brownOut();
    sim.faults.resetProcessor();
    assertShows(sim, "", ["é\0"]);
  });

  itOnEspruino("starts again when the processor resets in the middle of an update", async () => {
    const sim = await simulate(
      scratchFile(
        "app.ts",
        `const lcd = ${connect(FOUR_BITS)}; setTimeout(() => lcd.print("late"), 100); lcd.print("up")`,
      ),
    );
    sim.advance(0);
    sim.faults.afterEdges(5, sim.faults.resetProcessor);
    sim.advance(0.18);
    sim.screen.assertRows(["up"]);
    sim.advance(1);
    sim.screen.assertRows(["uplate"]);
  });

  it("lets a second connect take over, and stops the first one's timer", () => {
    const sim = character(`${FOUR_BITS}, recoverEvery: 200`);
    sim.evaluate(`lcd.print("first"); ${connect(FOUR_BITS)}.print("2nd")`);
    sim.advance(1);
    assertShows(sim, "", ["2nd"]);
  });

  it("shares data pins between two character displays and a graphic one", () => {
    const sim = character(`${FOUR_BITS}, e: B2, ${RW}, recoverEvery: 200`);
    sim.evaluate(`var other = ${connect(`${FOUR_BITS}, e: B3, ${RW}, portable: true`)}, g = require("nematic/graphic").connect({ ${GRAPHIC} });
      lcd.print("one"); other.print("two"); g.drawString("three", 0, 0).flip(); other.read(0, 0); lcd.print("!")`);
    sim.advance(1);
    assert.deepEqual(
      sim.screens.slice(0, 2).map(({ rows }) => rows[0].trim()),
      ["one!", "two"],
    );
    assert.deepEqual(sim.screens[2].rows, bufferOf(sim));
    assertClean(sim);
  });
});
