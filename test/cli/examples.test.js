import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { simulate } from "../../sim/node";
import { assertClean } from "../support/board.js";

/** How a row of each example's last screen starts. */
const EXAMPLES = {
  "backpack.ts": [1, "über I²C"],
  "bar.ts": [1, "███████████"],
  "big-digits.ts": [0, "\x08█  "],
  "geometry.ts": [1, " the row below it."],
  "hello.ts": [0, "Привет!"],
  "hello.lua": [0, "Привет!"],
  "hello-esp32.ts": [1, "up 4 s"],
  "hello-graphic.ts": [3, "#####.#...#"],
  "json.ts": [1, "2.50 €"],
  "languages.ts": [0, "Θερμοκρασία 21°C"],
  "marquee.ts": [1, "Symphony No. 9"],
  "stock.js": [1, "21°C"],
  "thermostat.ts": [0, "Raum      21.5°C"],
  "weather.ts": [0, "...........##..."],
  "unicode.ts": [0, "Łódź 21°C, 5 €"],
};

describe("the examples", () => {
  const onEspruino = readdirSync("examples").filter((name) => /\.[jt]s$/.test(name));
  const runs = [
    ...onEspruino.map((file) => [file, "espruino"]),
    ["hello.lua", "nodemcu"],
    ["hello-esp32.ts", "nodemcu"],
  ];
  for (const [file, target] of runs) {
    it(`${file} runs clean at 190 kHz on ${target}`, async () => {
      const sim = await simulate(`examples/${file}`, { oscillatorKHz: 190, target });
      sim.advance(5);
      const [row, start] = EXAMPLES[file];
      assert.equal(sim.screen.rows[row].slice(0, start.length), start);
      assertClean(sim);
    });
  }
});
