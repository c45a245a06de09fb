import assert from "node:assert/strict";
import { board, GRAPHIC, GRAPHIC_PINS } from "../support/board.js";
import { fromStorage, runWith } from "../support/real-board.js";

const SET_UP = `var g = require("nematic/graphic").connect({ ${GRAPHIC} }), fonts = require("nematic/fonts");`;
const MANY =
  "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюяÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝàáâãäåæçèéêëìíîïñòóôõöøùúûüý";

describe("fonts, on real Espruino, draw as in the simulator", () => {
  for (const [what, code] of Object.entries({
    "the shipped fonts, wrapped, scaled and with odd text": `
      g.setFont(fonts.sans).drawString(g.wrapString("Žluťoučký ку\u0301нь, caf\\xE9 {中}", 70).join("\\n"), 0, 0);
      g.setFont(fonts.sans, 2).drawString("Щи", 90, 0).setFont("Nematic").drawString("Щи", 90, 20);
      g.setFont(fonts.digits).setFontAlign(1, 1).drawString(null, 31, 63).drawString("21.5°A", 127, 63)`,
    "more letters than a font has codes": `
      g.setFont(fonts.sans).stringWidth("${MANY}"); g.drawString("ĀāĂăĄąĆćĈĉĊċČčĎď\\nĒēĔĕĖėĘęĚěĜĝĞğĠġĢģ\\nŃńŅņŇňŌōŐőŒœŔŕЖж", 0, 0)`,
    "field case 49": `
      g.setFontCustom("\\x0F\\xF0", 0xB0, 2, 8).drawString("°", 0, 40).drawString("\\0\\x08\\x02\\x01\\xC2\\xB0", 20, 40)`,
  }))
    it(what, async () => {
      const program = `${SET_UP} ${code}; g.flip();`;
      const sim = board();
      sim.evaluate(program);
      const { screen } = await runWith({ pins: GRAPHIC_PINS }, { ...fromStorage(program), linger: 6 });
      assert.match(screen.rows.join(""), /#/);
      assert.deepEqual(screen.rows, sim.screen.rows);
    });
});

describe("field case 49, on real Espruino", () => {
  it("draws a degree sign in Vector the same from UTF-8 as from Latin-1", async () => {
    const code = `${SET_UP} g.setFont("Vector:20").drawString("21°C", 0, 0).drawString("21\\xB0C", 64, 0).flip();`;
    const { rows } = (await runWith({ pins: GRAPHIC_PINS }, { ...fromStorage(code), linger: 4 })).screen;
    assert.match(rows.join(""), /#/);
    for (const row of rows) assert.equal(row.slice(0, 64), row.slice(64));
  });
});
