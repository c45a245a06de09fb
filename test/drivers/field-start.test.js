// Failures that people report with other drivers: starting up, timing and wiring.
import assert from "node:assert/strict";
import {
  assertClean,
  assertShows,
  board,
  bufferOf,
  character,
  EIGHT_BITS,
  either,
  ESP32,
  FOUR_BITS,
  FOUR_PINS,
  GRAPHIC,
  graphic,
  GRAPHIC_PINS,
  itOnEspruino,
  PATHS,
  RW,
} from "../support/board.js";

const CONNECT = `var lcd = require("nematic/char").connect({ ${FOUR_BITS} })`;
const HELLO = `lcd.print("old"); lcd.clear(); lcd.print("Hello")`;
const SCENE = `g.drawLine(0, 0, g.getWidth() - 1, 63).drawString("left", 2, 40).flip()`;
/** The oscillator at which a clear takes 3 ms. */
const SLOW = { oscillatorKHz: 137 };

describe("field case 2: pins that stay inputs when written", () => {
  for (const [bus, pins] of [
    [FOUR_BITS, "B0, B1, C4, C5, C6, C7"],
    [ESP32, "23, 22, 16, 17, 18, 19"],
  ]) {
    it(`shows text on ${pins}`, () => {
      const sim = board();
      sim.evaluate(
        `[${pins}].forEach(pin => ${either(`pinMode(pin, "input")`, "gpio.config({ gpio: pin, dir: gpio.IN })")})`,
      );
      assertShows(sim, `require("nematic/char").connect({ ${bus} }).print("Hello")`, ["Hello"]);
    });
  }
});

describe("field cases 3 and 4: printing straight after a clear", () => {
  it("is whole at 190 kHz", () => {
    assertShows(character(FOUR_BITS, { pinCallUs: 1 }), HELLO, ["Hello"]);
  });

  for (const options of [RW, `${RW}, portable: true`, "clockKHz: 130"]) {
    it(`is whole when the clear takes 3 ms, with ${options}`, () => {
      for (const bus of [FOUR_BITS, EIGHT_BITS]) assertShows(character(`${bus}, ${options}`, SLOW), HELLO, ["Hello"]);
    });
  }

  itOnEspruino("is otherwise reported, with what was lost and why", () => {
    const sim = character();
    sim.faults.setOscillator(SLOW.oscillatorKHz);
    sim.evaluate(`lcd.clear(); lcd.print("Hello")`);
    assert.notEqual(sim.screen.rows[0].trim(), "Hello");
    assert.match(sim.violations[0].message, /was lost: it came 2\.\d+ ms after a clear at 137 kHz; it needs 3\.015 ms/);
    assert.match(sim.violations[0].advice, /clockKHz.*rw/);
  });
});

describe("field case 5: any speed of processor", () => {
  // NodeMCU runs only on ESP32s. Fifty times slower than those, one frame would outlast the watchdog.
  for (const pinCallUs of either([0.1, 1, 10, 100, 500], [1, 10, 100])) {
    for (const portable of PATHS) {
      it(`gives the same screens at ${pinCallUs} µs a pin call, ${portable ? "portably" : "by machine code"}`, () => {
        for (const bus of [FOUR_BITS, `${EIGHT_BITS}, ${RW}`, `${FOUR_BITS}, ${RW}`]) {
          assertShows(character(`${bus}, portable: ${portable}`, { pinCallUs }), HELLO, ["Hello"]);
        }
        const sim = graphic(`${GRAPHIC}, ${RW}, portable: ${portable}`, { pinCallUs });
        sim.evaluate(SCENE);
        assert.deepEqual(sim.screen.rows, bufferOf(sim));
        assertClean(sim);
      });
    }
  }
});

describe("field case 6: only the processor resets", () => {
  const write = ([pin, level]) => `${either("digitalWrite", "gpio.write")}(${pin}, ${level});`;
  const nibble = (rs, value) =>
    [["B0", rs], ...[0, 1, 2, 3].map((bit) => [`C${4 + bit}`, (value >> bit) & 1]), ["B1", 1], ["B1", 0]]
      .map(write)
      .join("");

  it("connects after each of the 16 lone nibbles", () => {
    for (let value = 0; value < 32; value++) {
      const sim = character();
      sim.evaluate(`lcd.print("old"); ${nibble(value >> 4, value & 15)}`);
      sim.faults.resetProcessor();
      assertShows(sim, `${CONNECT}; lcd.show(["Hello", "again"])`, ["Hello", "again"]);
    }
  });

  it("connects during a clear", () => {
    const sim = character(FOUR_BITS, { pinCallUs: 1 });
    sim.evaluate(`${nibble(0, 0)} ${nibble(0, 1)}`);
    sim.faults.resetProcessor();
    assertShows(sim, `${CONNECT}; lcd.print("Hello")`, ["Hello"]);
  });
});

describe("field case 15: createChar in the middle of a line", () => {
  it("carries on where it was", () => {
    const code = `lcd.setCursor(2, 1); lcd.print("a"); lcd.createChar(1, [21, 1]); lcd.print("b\\x01")`;
    assertShows(character(), code, ["", "  ab\x01"]);
  });
});

describe("field case 20: graphic modules that differ", () => {
  const cases = {
    "active-low selects": ["cs: [B4, B5], csActiveLow: true", { csActiveLow: true, pins: GRAPHIC_PINS }],
    "swapped halves": ["cs: [B5, B4]", { pins: { ...GRAPHIC_PINS, cs1: "B5", cs2: "B4" } }],
    "192x64 with three selects": ["cs: [B4, B5, B7]", { pins: { ...GRAPHIC_PINS, cs3: "B7" } }],
  };
  for (const [name, [selects, module]] of Object.entries(cases)) {
    it(`drives ${name} by configuration alone`, () => {
      const draw = (options) => {
        const sim = graphic(`${EIGHT_BITS}, rst: B6, ${options}`, { csActiveLow: false, ...module });
        sim.evaluate(SCENE);
        return sim;
      };
      for (const sim of [draw(selects), draw(`${selects}, portable: true`)]) {
        assert.deepEqual(sim.screen.rows, bufferOf(sim));
        assertClean(sim);
      }
      const unconfigured = draw("cs: [B4, B5]");
      assert.notDeepEqual(unconfigured.screen.rows, bufferOf(unconfigured));
    });
  }
});

describe("field case 21: a floating line", () => {
  for (const [line, label] of [
    ["rw", "R/W"],
    ["rst", "RST"],
  ]) {
    it(`names a graphic module's ${label}`, () => {
      const [{ rule, message }] = graphic(GRAPHIC, { pins: { ...GRAPHIC_PINS, [line]: "float" } }).violations;
      assert.deepEqual([rule, message], ["floating-input", `${label} was floating while the bus was in use`]);
    });
  }

  it("names a character module's R/W, whose pull-up makes every write a read", () => {
    const sim = character(FOUR_BITS, { pins: { ...FOUR_PINS, rw: "float" } });
    sim.evaluate(`lcd.print("Hello")`);
    assert.match(sim.violations[0].message, /^R\/W was floating/);
    sim.screen.assertRows([]);
  });
});
