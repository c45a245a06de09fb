import assert from "node:assert/strict";
import { assertShows, bufferOf, character, FOUR_BITS, graphic, itOnEspruino } from "../support/board.js";

function withWidgets() {
  const sim = character();
  sim.evaluate(`var widgets = require("nematic/widgets")`);
  return sim;
}

describe("field case 30: bytes in place of a string", () => {
  const BYTES = `new Uint8Array([${[...Buffer.from("xGrüße")]}])`;

  itOnEspruino("show as their text, from an array, a part of one or a buffer", () => {
    const code = `var bytes = ${BYTES}; lcd.show([bytes.subarray(1, 5), bytes.buffer]); lcd.setCursor(8, 0); lcd.print(bytes)`;
    assertShows(character(), code, ["Grü     xGrüße", "xGrüße"]);
  });

  itOnEspruino("show anew when the same array has changed", () => {
    assertShows(character(), `var bytes = ${BYTES}; lcd.show(bytes); bytes[0] = 121; lcd.show(bytes)`, ["yGrüße"]);
  });

  itOnEspruino("are drawn as their text on the graphic display", () => {
    const drawn = (text) => {
      const sim = graphic();
      sim.evaluate(`g.drawString(${text}, 0, 0)`);
      return bufferOf(sim);
    };
    assert.deepEqual(drawn(BYTES), drawn(`"xGrüße"`));
  });
});

describe("a character split over two calls", () => {
  for (const mode of ["rightToLeft", "autoscroll"]) {
    it(`ends as it would in one, with ${mode}`, () => {
      const [whole, split] = [character(), character()];
      const start = `lcd.show(["0123456789abcdef"]); lcd.setMode({ ${mode}: true }); lcd.setCursor(8, 0);`;
      whole.evaluate(`${start} lcd.print("a€e\u0301z")`);
      assertShows(
        split,
        start + String.raw`lcd.print("a\xe2\x82"); lcd.print("\xace"); lcd.print("\xcc"); lcd.print("\x81z")`,
        whole.screen.rows,
      );
    });
  }

  it("is not joined across a move of the cursor, a raw code or other text", () => {
    const steps = String.raw`lcd.print("\xc3"); lcd.setCursor(2, 0); lcd.print("\xa9 \xc3"); lcd.print("a"); lcd.print("\xa9e");
      lcd.write(120); lcd.print("\xcc\x81")`;
    assertShows(character(), steps, ["Ã © Ãa©ex"]);
  });

  it("is joined though another row is written in between", () => {
    assertShows(character(), String.raw`lcd.print("\xc3"); lcd.showAt(0, 1, "x"); lcd.print(""); lcd.print("\xa9")`, [
      "é",
      "x",
    ]);
  });

  it("gives back a drawn letter that it covered, though others wait for its slot", () => {
    const steps = String.raw`lcd.show(["-àáãåçèêë", "ž"]); lcd.print("\xe2\x80"); lcd.print("\x99")`;
    assertShows(character(`${FOUR_BITS}`), steps, ["'àáãåçèêë", "z"]);
  });
});

describe("field case 31: a failed reading", () => {
  it("shows as a placeholder, but leaves a missing row blank", () => {
    assertShows(character(), `lcd.show(["a", "b"]); lcd.show(null)`, ["--"]);
    assertShows(character(), `lcd.show(["a", "b"]); lcd.show([null, 0])`, ["", "0"]);
  });

  it("is two dashes in big digits", () => {
    const dotsOf = (value) => {
      const sim = withWidgets();
      return [sim.evaluate(`widgets.bigDigits(lcd, 0, 0, ${value})`), sim.screen.dots];
    };
    for (const value of ["NaN", "null", "1 / 0", `"NaN"`, `"12,5"`])
      assert.deepEqual(dotsOf(value), dotsOf(`"--"`), value);
  });

  it("covers the big digits that were there", () => {
    const [sim, fresh] = [withWidgets(), withWidgets()];
    sim.evaluate(`widgets.bigDigits(lcd, 0, 0, 1234); widgets.bigDigits(lcd, 0, 0, NaN)`);
    fresh.evaluate(`widgets.bigDigits(lcd, 0, 0, "--")`);
    assert.deepEqual(sim.screen.dots, fresh.screen.dots);
  });

  it("is two dashes on the graphic display", () => {
    assert.equal(graphic().evaluate(`g.stringWidth(null)`), 12);
  });

  itOnEspruino("has no zeros there, where it is a padded payload", () => {
    assert.equal(graphic().evaluate(`g.stringWidth(new Uint8Array([0xc3, 0xbc, 33, 0, 0]))`), 12);
  });

  it("is an empty bar, and a placeholder in a marquee", () => {
    const code = `lcd.print("old bar"); widgets.bar(lcd, 0, 0, 3, null); widgets.bar(lcd, 4, 0, 3, "x"); widgets.marquee(lcd, 1, undefined)`;
    assertShows(withWidgets(), code, ["", "--"]);
  });
});

describe("a marquee", () => {
  const start = (text) => `widgets.marquee(lcd, 1, "${text}")`;

  it("32: keeps moving when it is given the same title every 250 ms", () => {
    const sim = withWidgets();
    for (let call = 0; call < 6; call++) {
      sim.evaluate(start("Ein Titel, der nicht passt"));
      sim.advance(0.25);
    }
    assert.match(sim.screen.rows[1], /^T?itel, der nicht/);
  });

  it("starts again after it was stopped", () => {
    const sim = withWidgets();
    sim.evaluate(`${start("0123456789abcdefgh")}; lcd.close(); ${start("0123456789abcdefgh")}`);
    sim.advance(0.4);
    sim.screen.assertRows(["", "123456789abcdefg"]);
  });

  it("moves by one cell, whatever its characters take", () => {
    const sim = withWidgets();
    sim.evaluate(`require("nematic/unicode"); ${start("ガ\u200b…e\u0301👩‍💻 0123456789")}`);
    const cells = "ｶﾞ...é? 0123456789   ｶﾞ...é?";
    sim.advance(0.15);
    for (let step = 0; step < 8; step++, sim.advance(0.3))
      assert.equal(sim.screen.rows[1], cells.slice(step, step + 16));
  });
});
