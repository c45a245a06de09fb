import assert from "node:assert/strict";
import {
  assertClean,
  bufferOf,
  dataSentDuring,
  EIGHT_BITS,
  either,
  GRAPHIC,
  graphic,
  itOnEspruino,
  PATHS,
  RW,
  valueOf,
} from "../support/board.js";

const SCENE = `g.drawString("Hello", 50, 3).drawLine(0, 10, 127, 63).fillCircle(64, 40, 12).flip()`;

for (const portable of PATHS) {
  describe(`nematic/graphic, ${portable ? "portably" : "by machine code"}`, () => {
    const connect = (more = "") => graphic(`${GRAPHIC}, portable: ${portable}, ${more}`);

    it("starts blank, and shows nothing before a flip", () => {
      const sim = connect();
      sim.evaluate("g.fillRect(0, 0, 127, 63)");
      assert.doesNotMatch(sim.screen.rows.join(""), /#/);
    });

    it("shows what was drawn, at 190 kHz", () => {
      const sim = connect("module: modules.KSEGB12864");
      sim.evaluate(SCENE);
      assert.match(sim.screen.rows[63], /#$/);
      assert.deepEqual(sim.screen.rows, bufferOf(sim));
      assertClean(sim);
    });

    it("sends only what differs, even after a clear", () => {
      const sim = connect();
      sim.evaluate(SCENE);
      // Espruino's portable path goes by a controller's part of a page.
      assert.equal(dataSentDuring(sim, `g.clear().setPixel(100, 1); ${SCENE}`).length, either(portable ? 64 : 1, 1));
      assert.deepEqual([dataSentDuring(sim, "g.flip()"), sim.screen.rows], [[], bufferOf(sim)]);
      assert.equal(dataSentDuring(sim, "g.flip(true)").length, 1024);
    });

    itOnEspruino("sends what was written straight into the buffer", () => {
      const sim = connect();
      sim.evaluate("new Uint8Array(g.buffer).set([1, 2]); g.flip()");
      sim.screen.assertDots("#.\n.#");
    });

    it("scrolls in hardware, and turns off and on", () => {
      const sim = connect();
      sim.evaluate("g.setPixel(0, 9).setPixel(127, 9).flip()");
      assert.deepEqual(dataSentDuring(sim, "g.setStartLine(9); g.setDisplay(false)"), []);
      assert.doesNotMatch(sim.screen.rows.join(""), /#/);
      sim.evaluate("g.setDisplay(true)");
      assert.match(sim.screen.rows[0], /^#\.+#$/);
    });

    it("reads the status, and RAM across controllers", () => {
      const sim = connect(RW);
      sim.evaluate("g.setPixel(63, 8).setPixel(64, 15).flip(); g.setDisplay(false)");
      assert.deepEqual(valueOf(sim, "g.status(1)"), { busy: false, on: false, reset: false });
      assert.deepEqual(valueOf(sim, "g.read(62, 1, 4)"), [0, 1, 128, 0]);
      assertClean(sim);
    });

    it("drives a single controller, with RST tied high", () => {
      const sim = graphic(`${EIGHT_BITS}, cs: [B4], portable: ${portable}`);
      sim.evaluate(SCENE);
      assert.deepEqual([sim.screen.rows[0].length, sim.screen.rows], [64, bufferOf(sim)]);
      assertClean(sim);
    });

    it("keeps to a slower clock when told to", () => {
      const sim = graphic(`${GRAPHIC}, portable: ${portable}, clockKHz: 50`, { oscillatorKHz: 50 });
      sim.evaluate(SCENE);
      assert.deepEqual(sim.screen.rows, bufferOf(sim));
      assertClean(sim);
    });
  });
}

describe("the graphic display's font", () => {
  const HI = `
    #...#...#..
    #...#......
    #...#..##..
    #####...#..
    #...#...#..
    #...#...#..
    #...#..###.`;

  for (const before of ["g", "g.reset()", "g.clear(true)", "g.clear(1)"]) {
    it(`is the library's own after ${before}`, () => {
      const sim = graphic();
      sim.evaluate(`${before}.drawString("Hi", 0, 0).flip()`);
      sim.screen.assertDots(HI);
    });
  }

  it("scales", () => {
    assert.deepEqual(valueOf(graphic(), `[g.setFont("Nematic:2").stringWidth("Hi"), g.getFontHeight()]`), [24, 16]);
  });

  itOnEspruino("dims the backlight", () => {
    const sim = graphic(`${GRAPHIC}, backlight: A8`);
    assert.deepEqual([sim.screen.backlight, (sim.evaluate("g.backlight(0.5)"), sim.screen.backlight)], [1, 0.5]);
  });
});
