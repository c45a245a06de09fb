import assert from "node:assert/strict";
import { buildProgram } from "../../build/program";
import { FOUR_BITS, FOUR_PINS, GRAPHIC, GRAPHIC_PINS } from "../support/board.js";
import { corner, png, programWith } from "../support/pictures.js";
import { runWith } from "../support/real-board.js";

const pattern = (width, height) =>
  Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => ((x * x + 3 * y + x * y) % 7 < 3 ? "#" : ".")).join(""),
  );

async function assertDraws(attachment, dots, files, source) {
  const { code } = await buildProgram(programWith(files, source), "pretokenised");
  const { screen } = await runWith(attachment, { boot: Buffer.from(code, "latin1") });
  assert.deepEqual(corner(screen, dots), dots);
}

describe("imported pictures on real firmware", () => {
  it("are drawn from flash, and with white and transparent pixels", async () => {
    const dots = pattern(128, 62);
    const source = `import large from "./large.png"; import small from "./small.png"; import { connect } from "nematic/graphic";
      connect({ ${GRAPHIC} }).fillRect(0, 0, 2, 0).drawImage(small, 0, 0).drawImage(large, 0, 2).flip();`;
    const files = { "large.png": png(dots), "small.png": png(["#. ", "#. "]) };
    await assertDraws({ module: "KSEGB12864", pins: GRAPHIC_PINS }, ["#.#", "#..", ...dots], files, source);
  });

  it("become custom characters", async () => {
    const [wide, cell] = [pattern(15, 16), pattern(5, 8).reverse()];
    const source = `import wide from "./wide.png"; import cell from "./cell.png";
      import { connect } from "nematic/char"; import { showPicture } from "nematic/pictures";
      const lcd = connect({ ${FOUR_BITS} }); showPicture(lcd, 0, 0, wide); lcd.createChar(0, cell); lcd.showAt(3, 0, "\\0");`;
    const files = { "wide.png": png(wide.map((row) => row.replace(".", " "))), "cell.png": png(cell) };
    await assertDraws(
      { module: "LT1602F", pins: FOUR_PINS },
      wide.map((row, y) => row + (cell[y] ?? "")),
      files,
      source,
    );
  });
});
