import assert from "node:assert/strict";
import {
  assertShows,
  board,
  character,
  EIGHT_BITS,
  either,
  FOUR_BITS,
  FOUR_PINS,
  GRAPHIC,
  graphic,
  GRAPHIC_PINS,
  itOnEspruino,
  RW,
} from "../support/board.js";
import { toLua } from "../support/to-lua.js";

/** Lua has other names for the same values. */
const inLua = (message) =>
  message.replace(/got .*/, (got) =>
    toLua(`(${got.slice(4).replace(/"([BCD]\d+)"/g, "$1")})`)
      .replace(/^local _; _ = (.*); return _$/, "got $1")
      .replace("(0/0)", "nan")
      .replace(/ = /g, "=")
      .replace(/, /g, ","),
  );

function assertRefused(sim, code, message) {
  const before = [sim.bench.cables[0].edges, sim.screen.rows.join("").trim()];
  assert.throws(() => sim.evaluate(code), { message: `nematic: ${either(String, inLua)(message)}` });
  assert.deepEqual([sim.bench.cables[0].edges, sim.screen.rows.join("").trim()], before);
}

describe("connect refuses, before any pin moves,", () => {
  const PIN = "expected a pin with no other job";
  for (const [module, options, message] of [
    ["char", undefined, "connect: expected options, got undefined"],
    ["char", "e: B1, data: [C4, C5, C6, C7]", `rs: ${PIN}, got undefined`],
    ["char", "rs: B0, e: B0, data: [C4, C5, C6, C7]", `e: ${PIN}, got "B0"`],
    ["char", `${FOUR_BITS}, rw: "nope"`, `rw: ${PIN}, got "nope"`],
    ["char", "rs: B0, e: B1, data: [C4, C5, , C7]", `data: ${PIN}, got ["C4","C5",null,"C7"]`],
    ["char", "rs: 4, e: 5, data: [16, 17, 18, D4]", `data: ${PIN}, got [16,17,18,"D4"]`],
    ["char", "rs: B0, e: B1, data: [C3, C4, C5, C6, C7]", `data: expected 4 or 8 pins, got ["C3","C4","C5","C6","C7"]`],
    ["char", "rs: [B0, B2], e: B1, data: [C4, C5, C6, C7]", `rs: ${PIN}, got ["B0","B2"]`],
    ["char", `${FOUR_BITS}, rows: 3`, "rows: expected 1, 2 or 4, got 3"],
    ["char", `${FOUR_BITS}, cols: 41`, "cols: expected 1 to 40, got 41"],
    ["char", `${FOUR_BITS}, cols: "16"`, `cols: expected 1 to 40, got "16"`],
    ["char", `${FOUR_BITS}, cols: 40, rows: 4`, `e: expected one pin for each 80 characters, got ["B1"]`],
    ["char", `${FOUR_BITS}, font: "5x10"`, `font: expected 5x8, or 5x10 on one line, got "5x10"`],
    ["char", `${FOUR_BITS}, module: "KSECB1602"`, `module: expected a character module, got "KSECB1602"`],
    ["char", `${FOUR_BITS}, rom: "cyrillic"`, `rom: expected a ROM from nematic/modules, got "cyrillic"`],
    ["char", `${FOUR_BITS}, clockKHz: 0`, "clockKHz: expected 20 to 400, got 0"],
    ["char", `${FOUR_BITS}, recoverEvery: 1`, "recoverEvery: expected 100 to 86400000, got 1"],
    ["char", `${FOUR_BITS}, verify: true`, "rw: expected a pin to verify with, got undefined"],
    ["graphic", EIGHT_BITS, `cs: ${PIN}, got undefined`],
    ["graphic", `${EIGHT_BITS}, cs: []`, "cs: expected 1 to 3 pins, got []"],
    ["graphic", `${FOUR_BITS}, cs: [B4]`, `data: expected 8 pins, got ["C4","C5","C6","C7"]`],
    [
      "graphic",
      `${EIGHT_BITS}, cs: [B4], module: modules.KSEGB12864`,
      `module: expected one 64 wide, got "KSEGB12864"`,
    ],
  ]) {
    it(message, () => {
      const sim = board({ pins: module === "char" ? FOUR_PINS : GRAPHIC_PINS });
      assertRefused(sim, `require("nematic/${module}").connect(${options ? `{ ${options} }` : ""})`, message);
    });
  }
});

describe("a character display refuses, and keeps its screen and cursor,", () => {
  for (const [call, message] of [
    ["createChar(8, [0])", "slot: expected 0 to 7, got 8"],
    ["createChar(-1, [0])", "slot: expected 0 to 7, got -1"],
    ["createChar(0)", "rows: expected a list of up to 8, got undefined"],
    ["createChar(0, null)", "rows: expected a list of up to 8, got null"],
    [`createChar(0, [1, "x"])`, `rows: expected 0 to 255, got "x"`],
    ["createChar(0, [1, 2, 3, 4, 5, 6, 7, 8, 9])", "rows: expected a list of up to 8, got [1,2,3,4,5,6,7,8,9]"],
    ["setCursor(40, 0)", "col: expected 0 to 39, got 40"],
    ["setCursor(-1, 0)", "col: expected 0 to 39, got -1"],
    ["setCursor(0, 2)", "row: expected 0 to 1, got 2"],
    ["setCursor(NaN, 0)", "col: expected 0 to 39, got NaN"],
    [`setCursor("1", 0)`, `col: expected 0 to 39, got "1"`],
    [`setCursor(1, "1")`, `row: expected 0 to 1, got "1"`],
    [`setCursor(1, "length")`, `row: expected 0 to 1, got "length"`],
    ["setCursor(1)", "row: expected 0 to 1, got undefined"],
    ["write([65, 256])", "codes: expected 0 to 255, got 256"],
    ["scroll()", "cols: expected -1000000 to 1000000, got undefined"],
    [
      "setMode({ cursor: true, blinks: true })",
      `mode: expected true or false for display, cursor, blink, rightToLeft, autoscroll, got {"cursor":true,"blinks":true}`,
    ],
    ["backlight(255)", "level: expected true, false or 0 to 1, got 255"],
    ["backlight(1)", "backlight: expected a pin, got undefined"],
    ["read(0, 0, 0)", "count: expected 1 to 40, got 0"],
  ]) {
    it(call, () => {
      const sim = character(`${FOUR_BITS}, ${RW}`);
      sim.evaluate(`lcd.print("ab")`);
      assertRefused(sim, `lcd.${call}`, message);
      assertShows(sim, `lcd.print("c")`, ["abc"]);
    });
  }
});

describe("a graphic display refuses", () => {
  for (const [call, message] of [
    ["setStartLine(64)", "line: expected 0 to 63, got 64"],
    ["setDisplay()", "on: expected true or false, got undefined"],
    ["read(120, 0, 9)", "count: expected 1 to 8, got 9"],
    ["status(2)", "controller: expected 0 to 1, got 2"],
  ]) {
    it(call, () => assertRefused(graphic(`${GRAPHIC}, ${RW}`), `g.${call}`, message));
  }
});

describe("odd text", () => {
  it("rounds a position down, so that centring needs no care", () => {
    assertShows(character(), `lcd.setCursor((16 - 5) / 2, 0); lcd.print("Hello")`, ["     Hello"]);
  });

  it("reads malformed UTF-8 as Latin-1", () => {
    assertShows(character(), String.raw`lcd.show(["\xC3(\xE2\x82", "\x80\xF0\x9F\xFF\xD0"])`, ["Ã(â?", "?ð?ÿÐ"]);
  });

  itOnEspruino("prints ten screenfuls, and keeps no more than a screenful of state", () => {
    const sim = character();
    // A byte in a buffer counts the same whatever its value.
    const sizeAfter = (code) => sim.evaluate(`${code}; JSON.stringify(lcd)`).replace(/\d+/g, "0").length;
    const once = sizeAfter(`var text = "àáâãåçèêëìíîïðòó".repeat(2); lcd.print(text)`);
    assert.ok(sizeAfter("lcd.print(text.repeat(10))") <= once + 10);
    assertShows(sim, "", ["àáâãåçèêeiiiidoo", "àáâãåçèêeiiiidoo"]);
  });
});
