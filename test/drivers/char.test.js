import assert from "node:assert/strict";
import {
  assertClean,
  assertShows,
  board,
  character,
  CHARACTER_MODULES,
  dataSentDuring,
  EIGHT_BITS,
  either,
  ESP32,
  FOUR_BITS,
  FOUR_PINS,
  PATHS,
  RW,
  transfersDuring,
  valueOf,
} from "../support/board.js";

const BUSES = {
  "4-bit": FOUR_BITS,
  "8-bit": EIGHT_BITS,
  "4-bit rw": `${FOUR_BITS}, ${RW}`,
  "8-bit rw": `${EIGHT_BITS}, ${RW}`,
};
const HEART = "[0, 10, 31, 31, 14, 4, 0, 0]";

describe("nematic/char", () => {
  for (const module of CHARACTER_MODULES) {
    for (const [name, bus] of Object.entries(BUSES)) {
      for (const portable of PATHS) {
        it(`drives ${module} at 190 kHz, ${name}, ${portable ? "portably" : "by machine code"}`, () => {
          const sim = character(`module: modules.${module}, ${bus}, portable: ${portable}`);
          assertShows(sim, `lcd.print("Hello"); lcd.setCursor(3, 1); lcd.print(42)`, ["Hello", "   42"]);
          assert.equal(sim.screen.module, module);
        });
      }
    }
  }

  it("takes GPIO numbers, as on an ESP32", () => {
    assertShows(character(ESP32), `lcd.show(["ESP32"])`, ["ESP32"]);
  });

  it("touches no pin when it is loaded", () => {
    const sim = board({ pins: FOUR_PINS });
    sim.evaluate(`require("nematic/char"); require("nematic/graphic")`);
    assert.equal(sim.bench.cables[0].edges, 0);
  });

  it("pads and clips in show, and leaves the cursor alone", () => {
    const sim = character();
    assertShows(sim, `lcd.print("old text"); lcd.show(["0123456789abcdefXYZ", 7, "third"])`, ["0123456789abcdef", "7"]);
    assertShows(sim, `lcd.show("a\\nb"); lcd.print("!")`, ["a       !", "b"]);
    assertShows(sim, `lcd.show([])`, []);
  });

  for (const bus of [FOUR_BITS, ESP32]) {
    it(`sends only what changed, on ${bus}`, () => {
      const sim = character(bus);
      sim.evaluate(`lcd.show(["Speed 10 km/h", "Gear 1"])`);
      assert.deepEqual(dataSentDuring(sim, `lcd.show(["Speed 12 km/h", "Gear 1"])`), [0x32]);
      assert.deepEqual(transfersDuring(sim, `lcd.show(["Speed 12 km/h", "Gear 1"])`), []);
    });
  }

  it("shows again what a print has overwritten", () => {
    assertShows(character(), `lcd.show(["abc"]); lcd.print("X"); lcd.show(["abc"])`, ["abc"]);
  });

  it("replaces part of a row with showAt", () => {
    assertShows(character(), `lcd.print("a"); lcd.showAt(13, 0, "clipped"); lcd.print("b")`, ["ab           cli"]);
  });

  it("turns the display off and on, and keeps the text", () => {
    const sim = character();
    assertShows(sim, `lcd.print("Hi"); lcd.setMode({ display: false })`, []);
    assertShows(sim, `lcd.setMode({ display: true })`, ["Hi"]);
  });

  it("shows the cursor and the blinking block where the next character goes", () => {
    const sim = character();
    sim.evaluate(`lcd.setMode({ cursor: true }); lcd.print("abc"); lcd.moveCursor(-1); lcd.showAt(9, 1, "x")`);
    assert.deepEqual([sim.screen.cursors, sim.screen.dots[7].slice(12, 17)], [[[2, 0]], "#####"]);
    sim.evaluate(`lcd.setMode({ cursor: false, blink: true }); lcd.setCursor(5, 1)`);
    const { C, B } = sim.screen.display.controllers[0];
    assert.deepEqual([sim.screen.cursors, C, B], [[[5, 1]], false, true]);
  });

  it("scrolls, and goes home", () => {
    const sim = character();
    assertShows(sim, `lcd.show(["abc", "def"]); lcd.scroll(2)`, ["  abc", "  def"]);
    assertShows(sim, `lcd.scroll(-3)`, ["bc", "ef"]);
    assertShows(sim, `lcd.home(); lcd.print("A")`, ["Abc", "def"]);
  });

  it("prints right to left, and with autoscroll", () => {
    assertShows(character(), `lcd.setMode({ rightToLeft: true }); lcd.setCursor(4, 0); lcd.print("abc")`, ["  cba"]);
    assertShows(character(), `lcd.setMode({ autoscroll: true }); lcd.setCursor(16, 1); lcd.print("abc")`, [
      "",
      "abc".padStart(16),
    ]);
  });

  it("drives one line, and the 5x10 font with its four tall characters", () => {
    const sim = character(`${FOUR_BITS}, cols: 8, rows: 1, font: "5x10"`);
    sim.evaluate(`lcd.createChar(3, [1, 0, 0, 0, 0, 0, 0, 0, 0, 31]); lcd.print("\\x03")`);
    assert.deepEqual(
      [sim.screen.dots.length, sim.screen.dots[0].slice(0, 5), sim.screen.dots[9].slice(0, 5)],
      [11, "....#", "#####"],
    );
    assertClean(sim);
  });

  for (const bus of [FOUR_BITS, EIGHT_BITS]) {
    it(`reads the status, DDRAM and CGRAM, on ${bus}`, () => {
      const sim = character(`${bus}, ${RW}`);
      sim.evaluate(`lcd.createChar(2, ${HEART}); lcd.setCursor(0, 1); lcd.print("Hi!")`);
      assert.deepEqual(valueOf(sim, "lcd.status()"), { busy: false, address: 0x43 });
      assert.deepEqual(valueOf(sim, "lcd.read(1, 1, 3)"), [0x69, 0x21, 0x20]);
      assert.deepEqual(valueOf(sim, "lcd.readChar(2)"), JSON.parse(HEART));
      assertShows(sim, `lcd.print("?")`, ["", "Hi!?"]);
    });
  }

  it("never reads without rw", () => {
    assert.throws(() => character().evaluate("lcd.read(0, 0)"), /rw: expected a pin to read with/);
  });

  it("lights the backlight, and dims it", () => {
    const sim = character(`${FOUR_BITS}, backlight: A8`);
    const levels = ["", "lcd.backlight(0.25)", "lcd.backlight(false)", "lcd.backlight(1)"];
    assert.deepEqual(
      levels.map((code) => (sim.evaluate(code), sim.screen.backlight)),
      [1, either(0.25, 1), 0, 1],
    );
  });
});
