import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bufferRows, GRAPHIC, GRAPHIC_PINS } from "../support/board.js";
import { fromStorage, reported, runWith } from "../support/real-board.js";
import { checkoutOf } from "./checkout.js";

const MODULES = join(checkoutOf("ESPRUINO_DOCS", "EspruinoDocs"), "modules");
const [, LINE] = /## Espruino's own[^]*?```js\n(.*)\n```/.exec(readFileSync("docs/charts.md", "utf8"));

const DRAWINGS = {
  graphical_menu: `list(g, { "": { title: "Menu" }, Light: { value: true }, Pump: { value: 12 }, Quit: () => {} })`,
  graph: `drawLine(g, [1, 3, 8, 10, 12, 7], { axes: true, gridx: 1, gridy: 5, title: "Rain" })`,
};

/** The display's picture, and the one on a plain Graphics object, for which the module was written. */
async function pictures(name, line) {
  const { storage, boot } = fromStorage(`function draw(g) { require("${name}").${DRAWINGS[name]}; }
    var plain = Graphics.createArrayBuffer(128, 64, 1, { vertical_byte: true, msb: false });
    draw(plain); print("=>", JSON.stringify(btoa(plain.buffer)));
    var g = require("nematic/graphic").connect({ ${GRAPHIC} }); ${line} draw(g); g.flip();`);
  const stock = { [name]: readFileSync(join(MODULES, `${name}.js`), "latin1") };
  const { screen, output } = await runWith({ pins: GRAPHIC_PINS }, { storage: { ...storage, ...stock }, boot });
  return [screen.rows, bufferRows(Buffer.from(reported(output)[0], "base64"))];
}

describe("Espruino's stock modules on the graphic display", () => {
  for (const name of Object.keys(DRAWINGS)) {
    it(`${name} lays out as it was meant to with the manual's line, and not without it`, async () => {
      assert.deepEqual(...(await pictures(name, LINE)));
      assert.notDeepEqual(...(await pictures(name, "")));
    });
  }
});

describe("a stock font module's font", () => {
  it("shows the degree sign of a UTF-8 text as that of a Latin-1 one", async () => {
    async function pictureOf(text) {
      const { storage, boot } = fromStorage(`require("FontDennis8").add(Graphics);
        require("nematic/graphic").connect({ ${GRAPHIC} }).setFont("Dennis8").drawString("${text}", 0, 0).flip();`);
      const FontDennis8 = readFileSync(join(MODULES, "FontDennis8.js"), "latin1");
      return (await runWith({ pins: GRAPHIC_PINS }, { storage: { ...storage, FontDennis8 }, boot })).screen.rows;
    }
    const shown = await pictureOf("21°C");
    assert.deepEqual(shown, await pictureOf("21\\xB0C"));
    assert.notDeepEqual(shown, await pictureOf("21C"));
  });
});
