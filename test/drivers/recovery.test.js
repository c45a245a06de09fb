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
  FOUR_BITS,
  FOUR_PINS,
  GRAPHIC,
  graphic,
  GRAPHIC_PINS,
  I2C,
  IS_LUA,
  PATHS,
  RW,
  TWO_ENABLES,
} from "../support/board.js";

const CHARACTER_WORK = `lcd.createChar(1, [21, 10]); lcd.show(["é mixed workload", "Ж"]); lcd.setCursor(2, 1); lcd.print("a\\x01"); lcd.scroll(1); lcd.setMode({ cursor: true })`;
const GRAPHIC_WORK = `g.drawString("Hi", 58, 4).flip(); g.setStartLine(3); g.setPixel(5, 60).flip()`;

/** fengari is too slow for every edge, and the code that recovers is the same. */
const EDGE_STEP = either(1, 17);

/** All that a controller shows or will act on. */
function stateOf(sim) {
  const { dots, cursors, display } = sim.screen;
  const registers = display.controllers.map(({ DL, N, F, D, C, B, ID, S, shift, isOn, Z }) => [
    DL,
    N,
    F,
    D,
    C,
    B,
    ID,
    S,
    shift % 40,
    isOn,
    Z,
  ]);
  return JSON.stringify([dots, cursors, registers]);
}

function seeded(seed) {
  return (count) => ((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) >>> 8) % count;
}

/** Runs the work once for each of its bus edges, with a fault at that edge, and recovers. */
function sweep(sim, { display, undo, work }, inject) {
  const prepare = (code) =>
    either(
      () => sim.evaluate(`() => { ${code} }`),
      () => () => sim.evaluate(code),
    )();
  const [start, run, recover] = [undo, work, `${display}.recover()`].map(prepare);
  const [cable] = sim.bench.cables;
  const edgesOf = () => (start(), -cable.edges + (run(), cable.edges));
  edgesOf();
  const [edges, expected] = [edgesOf(), stateOf(sim)];
  assert.ok(edges > 100);
  for (let edge = 1; edge <= edges; edge += EDGE_STEP) {
    sim.evaluate("");
    start();
    let fault;
    sim.faults.afterEdges(edge, () => (fault = inject(sim.faults)));
    run();
    assert.ok(fault, `no fault came at edge ${edge}`);
    sim.faults.mend();
    recover();
    assert.equal(stateOf(sim), expected, `after ${fault} at edge ${edge}`);
  }
}

const CHARACTER_SWEEP = { display: "lcd", work: CHARACTER_WORK, undo: "lcd.setMode({ cursor: false }); lcd.clear()" };
const GRAPHIC_SWEEP = { display: "g", work: GRAPHIC_WORK, undo: "g.clear().flip(); g.setStartLine(0)" };

describe("recover", () => {
  it("field case 7: restores text, custom characters and cursor after one more E pulse at any point", () => {
    sweep(character(), CHARACTER_SWEEP, (faults) => (faults.strayPulse(), "a stray pulse"));
  });

  for (const [index, module] of [...CHARACTER_MODULES, "KSEGB12864"].entries()) {
    it(`restores ${module} after a fault at each edge of a mixed workload`, () => {
      const isGraphic = module === "KSEGB12864";
      const bus = isGraphic ? GRAPHIC : index % 2 ? EIGHT_BITS : FOUR_BITS;
      const sim = (isGraphic ? graphic : character)(`${bus}, module: modules.${module}, portable: ${index === 2}`);
      const random = seeded(index + 1);
      const lines = ["rs", "rw", "d4", "d5", "d6", "d7", ...(isGraphic ? ["cs1", "cs2", "d0"] : [])];
      const line = () => lines[random(lines.length)];
      sweep(sim, isGraphic ? GRAPHIC_SWEEP : CHARACTER_SWEEP, (faults) => {
        const choices = [
          ["strayPulse"],
          ["flipBit", line()],
          ["brownOut"],
          ["stick", line(), random(2)],
          ["open", line()],
          ["short", line(), "e"],
          ["swap", line(), line()],
        ];
        const [name, ...values] = choices[random(choices.length)];
        faults[name](...values);
        return `${name}(${values})`;
      });
    });
  }

  for (const bus of [FOUR_BITS, EIGHT_BITS]) {
    it(`shows no blank flash, and breaks no rule, on ${bus}`, () => {
      const sim = character(bus);
      sim.evaluate(`lcd.show(["Привет", "second row"])`);
      const seen = new Set();
      sim.bench.cables[0].onEdge = () => seen.add(sim.screen.rows.join());
      assertShows(sim, "lcd.recover()", ["Привет", "second row"]);
      assert.equal(seen.size, 1);
    });
  }

  it("restores both halves of a 40x4, and the entry mode, after a power loss", () => {
    const sim = character(`${TWO_ENABLES}, cols: 40, rows: 4`);
    sim.evaluate(`lcd.show(["Ж", "", "", "Ж"]); lcd.setMode({ rightToLeft: true }); lcd.setCursor(5, 2)`);
    sim.faults.brownOut();
    assertShows(sim, `lcd.recover(); lcd.print("ab")`, ["Ж", "", "    ba", "Ж"]);
  });

  it("restores a display on a backpack", () => {
    const sim = board();
    sim.evaluate(
      `${I2C.setUp}; var lcd = require("nematic/char").connect({ bus: require("nematic/i2c").backpack(${I2C.bus}) }); lcd.print("é1")`,
    );
    sim.faults.brownOut();
    assertShows(sim, "lcd.recover()", ["é1"]);
  });

  it("slows down for an oscillator that has, when rw is wired", () => {
    const sim = character(`${FOUR_BITS}, ${RW}`);
    sim.faults.setOscillator(100);
    assertShows(sim, `lcd.recover(); lcd.clear(); lcd.print("cold")`, ["cold"]);
  });

  for (const portable of PATHS) {
    it(`field case 22: restores the last flip after a glitch on RST, portable: ${portable}`, () => {
      const sim = graphic(`${GRAPHIC}, portable: ${portable}`);
      sim.evaluate(`${GRAPHIC_WORK}; g.fillRect(0, 0, 9, 9)`);
      const picture = sim.screen.rows;
      for (const [fault, code] of [
        ["resetGlitch", "g.recover()"],
        ["brownOut", "g.recover(true)"],
      ]) {
        sim.faults[fault]();
        assert.doesNotMatch(sim.screen.rows.join(""), /#/);
        sim.evaluate(code);
        assert.deepEqual(sim.screen.rows, picture);
      }
      assertClean(sim);
    });
  }
});

describe("recoverEvery and verify", () => {
  const DISPLAYS = {
    lcd: [character, FOUR_BITS, CHARACTER_WORK, (controller) => (controller.ddram[1] ^= 1), 1],
    g: [graphic, GRAPHIC, GRAPHIC_WORK, (controller) => (controller.ram[188] ^= 1), 1024],
  };

  for (const [name, [connect, bus, work, corrupt, rewritten]] of Object.entries(DISPLAYS)) {
    it(`mends ${name} by itself, until it is closed`, () => {
      const sim = connect(`${bus}, recoverEvery: 1000`);
      sim.evaluate(work);
      const expected = stateOf(sim);
      sim.faults.brownOut();
      sim.advance(1.1);
      assert.equal(stateOf(sim), expected);
      sim.evaluate(`${name}.close()`);
      assert.equal(sim.isIdle, true);
    });

    it(`rewrites ${name} only on a mismatch`, () => {
      const sim = connect(`${bus}, ${RW}, verify: true`);
      sim.evaluate(`${work}; ${name}.recover()`);
      const expected = stateOf(sim);
      assert.deepEqual(dataSentDuring(sim, `${name}.recover()`), []);
      corrupt(sim.screen.display.controllers[0]);
      assert.deepEqual([dataSentDuring(sim, `${name}.recover()`).length, stateOf(sim)], [rewritten, expected]);
      assertClean(sim);
    });

    it(`keeps trying while ${name} is unplugged`, () => {
      const sim = connect(`${bus}, ${RW}, verify: true, recoverEvery: 1000`);
      sim.evaluate(work);
      const expected = stateOf(sim);
      sim.faults.open("e");
      sim.advance(2.5);
      sim.faults.brownOut();
      sim.faults.mend();
      sim.advance(2);
      assert.deepEqual([stateOf(sim), sim.errors], [expected, []]);
    });
  }
});

describe("field case 17: rw is wired and no display answers", () => {
  for (const [name, bus, pins] of [
    ["char", FOUR_BITS, FOUR_PINS],
    ["char", EIGHT_BITS, FOUR_PINS],
    ["graphic", GRAPHIC, GRAPHIC_PINS],
  ]) {
    it(`throws within 100 ms from nematic/${name} on ${bus}`, () => {
      const nowhere = Object.fromEntries(Object.keys(pins).map((line) => [line, "float"]));
      for (const wiring of [nowhere, { ...pins, e: "float" }]) {
        const sim = board({ pins: wiring });
        // NodeMCU's log adds 9 ms for each pin that is set up, which no driver can avoid.
        if (IS_LUA) sim.evaluateLua("node.osprint(false)");
        assert.throws(
          () => sim.evaluate(`require("nematic/${name}").connect({ ${bus}, ${RW} })`),
          /no answer from the display; check its power/,
        );
        assert.ok(sim.time < 0.1, `${sim.time} s`);
      }
    });
  }

  it("does not wait for ever on a controller that stays busy", () => {
    const sim = character(`${FOUR_BITS}, ${RW}`);
    sim.faults.stick("d7", 1);
    assert.throws(() => sim.evaluate("lcd.clear(); lcd.recover()"), /no answer/);
  });
});
