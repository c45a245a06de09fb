import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { buildLuaProgram } from "../../build/lua/program";
import { buildProgram } from "../../build/program";
import { watchProgram } from "../../build/watch";
import { simulate } from "../../sim/node";
import { assertClean } from "../support/board.js";
import { corner, png, programWith, xbm } from "../support/pictures.js";

const GRAPHIC = `import { connect } from "nematic/graphic";
  const g = connect({ rs: 4, e: 5, cs: [2, 15], data: [12, 13, 14, 16, 17, 18, 19, 21] });`;
const CHARACTER = `import { connect } from "nematic/char"; import { showPicture } from "nematic/pictures";
  const lcd = connect({ rs: 4, e: 5, data: [16, 17, 18, 19] });`;

/** No two of its cells are the same. */
const noise = (width, height, seed = 1) =>
  Array.from({ length: height }, () =>
    Array.from({ length: width }, () => ".#"[((seed = (seed * 75) % 65537) >> 5) & 1]).join(""),
  );

for (const [target, build] of Object.entries({ espruino: buildProgram, nodemcu: buildLuaProgram })) {
  async function start(files, source, name) {
    const sim = await simulate(programWith(files, source, name), { target });
    sim.advance(1);
    return sim;
  }

  async function assertDraws(dots, ...program) {
    const sim = await start(...program);
    assertClean(sim);
    assert.deepEqual(corner(sim.screen, dots), dots);
    return sim;
  }

  async function assertThrows(message, ...program) {
    assert.match(await start(...program).then(({ errors }) => errors.join(), String), message);
  }

  describe(`an imported picture, on ${target},`, () => {
    it("fills the screen, from JavaScript", async () => {
      const dots = noise(128, 64);
      const source = `import all from "./all.xbm"; ${GRAPHIC} g.drawImage(all, 0, 0).flip();`;
      await assertDraws(dots, { "all.xbm": xbm(dots) }, source, "app.js");
    });

    it("clears the screen where it is white, and leaves it where it is transparent", async () => {
      const source = `import a from "./a.png"; ${GRAPHIC}
        g.fillRect(0, 0, 8, 0).drawImage(a, 0, 0).drawImage(a, a.width, 0, { scale: a.height }).flip();`;
      await assertDraws(["#.###..##", "#..##...."], { "a.png": png(["#. ", "#. "]) }, source);
    });

    it("comes twice from one file with different options, also through another file", async () => {
      const files = {
        "a.png": png(["##."]),
        "icons.ts": `export { default as b } from "./a.png" with { invert: "true" };`,
      };
      const source = `import a from "./a.png"; import { b } from "./icons"; ${GRAPHIC} g.drawImage(a, 0, 0).drawImage(b, 0, 1).flip();`;
      await assertDraws(["##.", "..#"], files, source);
    });

    it("is refused with the line of a wrong import", async () => {
      for (const [statement, message] of [
        [
          `import a from "./a.png" with { diter: "true" }`,
          /app\.ts:4: \S+a\.png has no option "diter"; it has threshold, dither/,
        ],
        [`import a from "./a.png" with { dither: "yes" }`, /app\.ts:4: dither must be "true" or "false", not "yes"/],
        [`import a from "./a.png" with { threshold: "0.5" }`, /app\.ts:4: threshold must be a whole number/],
        [`import a from "./a.png" with { dither: true }`, /app\.ts:4: .*must be in quotes/],
        [`import a from "./b.png"`, /app\.ts:4: cannot find "\.\/b\.png"/],
        [`import { a } from "./a.png"`, /app\.ts:4: "\.\/a\.png" has only a default export/],
      ]) {
        const source = `import z from "./a.png" with {\ninvert: "true"\n};\n${statement};\nprint(a, z);`;
        await assert.rejects(build(programWith({ "a.png": png(["#"]) }, source)), { name: "InputError", message });
      }
    });

    it("counts among the program's files", async () => {
      const { files } = await build(programWith({ "a.png": png(["#"]) }, `import a from "./a.png"; print(a.width);`));
      assert.deepEqual(
        files.map((file) => basename(file)),
        ["app.ts", "a.png"],
      );
    });

    it("of up to one cell is a custom character", async () => {
      const source = `import a from "./a.png"; ${CHARACTER} lcd.createChar(1, a); lcd.print("\\x01");`;
      await assertDraws(["#..#.", ".##..", "....."], { "a.png": png(["#. #", " ##."]) }, source);
      await assertThrows(/picture: expected 5x8 dots at most, got "6x1"/, { "a.png": png(["######"]) }, source);
    });

    it("of eight cells takes the place of another", async () => {
      const [a, b] = [noise(20, 16), noise(18, 15, 7)];
      const files = { "a.png": png(a), "b.png": png(b.map((row) => row.replace(".", " "))) };
      const source = `import a from "./a.png"; import b from "./b.png"; ${CHARACTER} showPicture(lcd, 0, 0, a); showPicture(lcd, 0, 0, b);`;
      await assertDraws(b, files, source);
      await assertDraws(a, files, `${source} showPicture(lcd, 0, 0, a);`);
    });

    it("spends no slot on a blank or repeated cell, and shares the slots with text", async () => {
      const dots = noise(10, 16).map((row) => `${row}.....`.repeat(3));
      const source = `import a from "./a.png"; ${CHARACTER} lcd.showAt(12, 0, "Жук"); showPicture(lcd, 0, 0, a);`;
      const sim = await assertDraws(dots, { "a.png": png(dots) }, source);
      assert.equal(sim.screen.rows[0].slice(12), "Жук ");
    });

    it("is refused by a character display that cannot show it", async () => {
      const source = (row, picture = "a") =>
        `import a from "./a.png"; ${CHARACTER} showPicture(lcd, 0, ${row}, ${picture});`;
      const file = (...size) => ({ "a.png": png(noise(...size)) });
      await assertThrows(/8 different cells of 5x8 dots at most, got 9/, file(45, 8), source(0));
      await assertThrows(/80x16 dots at most, got "5x17"/, file(5, 17), source(0));
      await assertThrows(/row: expected 0 to 0, got 1/, file(5, 16), source(1));
      await assertThrows(/expected an imported picture/, file(5, 8), source(0, '"a.png"'));
    });

    if (target === "espruino") {
      // Under mocha the Lua compiler gets its own copy of InputError, which the watcher does not know.
      it("is built again when a damaged file is mended", async () => {
        const path = programWith({ "a.png": "?" }, `import a from "./a.png"; print(a.width);`);
        let stop;
        const mend = () => setTimeout(() => writeFileSync(join(dirname(path), "a.png"), png(["#"])), 200);
        const { files } = await new Promise((resolve) => (stop = watchProgram(path, () => build(path), resolve, mend)));
        stop();
        assert.deepEqual(
          files.map((file) => basename(file)),
          ["app.ts", "a.png"],
        );
      });

      it("also comes by require", async () => {
        await assertDraws(
          ["#.#"],
          { "a.png": png(["#.#"]) },
          `${GRAPHIC} g.drawImage(require("./a.png"), 0, 0).flip();`,
          "app.js",
        );
      });
    }
  });
}
