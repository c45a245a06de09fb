import assert from "node:assert/strict";
import { Bus, readyCharacterBus, readyGraphicBus } from "../support/bus.js";

describe("the simulated HD44780", () => {
  it("starts in 8-bit, one-line mode, off, blank and busy", () => {
    const bus = new Bus("LT1602F", { startAtNs: 1e6 });
    const { DL, N, D, ddram } = bus.controller;
    assert.deepEqual([DL, N, D, new Set(ddram)], [true, false, false, new Set([0x20])]);
    assert.equal(bus.read(0), 0x80);
  });

  it("drives only the first row in one-line mode", () => {
    new Bus("LT1602F").instruct(0x30, 0x0c).write("A").instruct(0xc0).write("B").screen.assertRows(["A"]);
  });

  it("steps from 27H to 40H and from 67H to 00H", () => {
    readyCharacterBus().instruct(0xa7).write("-B").instruct(0xe7).write("-A").screen.assertRows(["A", "B"]);
  });

  it("shifts both lines round their rings, and leaves the address", () => {
    const bus = readyCharacterBus().instruct(0xa7).write("Zb").instruct(0x80).write("a").instruct(0x1c);
    bus.screen.assertRows(["Za", " b"]);
    assert.equal(bus.read(0), 0x01);
  });

  it("moves the cursor without writing", () => {
    readyCharacterBus().write("ab").instruct(0x10, 0x10, 0x14).write("X").screen.assertRows(["aX"]);
  });

  it("sets I/D and undoes the shift on a clear, and keeps S", () => {
    const { ID, S, shift } = readyCharacterBus().instruct(0x05, 0x18, 0x01).controller;
    assert.deepEqual({ ID, S, shift }, { ID: true, S: true, shift: 0 });
  });

  it("takes a byte as two nibbles in 4-bit mode, and gives one as two", () => {
    const bus = readyCharacterBus().instruct(0x28).strobe(1, 0x40).strobe(1, 0x10).wait(60e3);
    bus.screen.assertRows(["A"]);
    assert.deepEqual([bus.read(0) >> 4, bus.read(0) >> 4, bus.rules], [0, 1, []]);
  });

  it("changes the address counter 1.5 clocks after the busy flag falls", () => {
    const statusAfter = (ns) =>
      readyCharacterBus()
        .strobe(1, 0x41)
        .wait(ns - 1500)
        .read(0);
    assert.deepEqual([42e3, 44e3, 49e3].map(statusAfter), [0x80, 0x00, 0x01]);
  });

  it("shows one glyph for codes 01H and 09H, with the cursor in the last row", () => {
    const bus = readyCharacterBus().instruct(0x48).write([16, 8, 4, 2, 1, 0, 0, 0]).instruct(0x80).write([1, 9]);
    bus.instruct(0x81, 0x0e).screen.assertDots(`
      #.... #....
      .#... .#...
      ..#.. ..#..
      ...#. ...#.
      ....# ....#
      ..... .....
      ..... .....
      ..... #####`);
  });

  it("blinks every 102,400 clocks", () => {
    const bus = readyCharacterBus().instruct(0x0d);
    const tops = [0, 320e6, 20e6, 380e6].map((ns) => bus.wait(ns).screen.dots[0].slice(0, 5));
    assert.deepEqual(tops, ["#####", "#####", ".....", "#####"]);
  });

  it("has four tall glyphs, 16 bytes apart, in 5x10 mode", () => {
    const bus = new Bus("LT1602F", { cols: 8, rows: 1 }).instruct(0x34, 0x0c, 0x50);
    bus.write([1, 0, 0, 0, 0, 0, 0, 0, 0, 2, 4]).instruct(0x80).write([2, 3]);
    assert.deepEqual(
      [0, 9, 10].map((y) => bus.screen.dots[y].slice(0, 11)),
      ["....# ....#", "...#. ...#.", "..#.. ..#.."],
    );
  });

  it("shows each module's own ROM", () => {
    const shown = (module) => readyCharacterBus(module).write([0xb6]).screen.rows[0][0];
    assert.deepEqual(["KSECB1602", "LT1602F", "LCM1602B", "BC1602E"].map(shown), ["ж", "ｶ", "ｶ", "¼"]);
  });
});

describe("the simulated KS0108", () => {
  it("starts off, with noise in its RAM", () => {
    const bus = new Bus("KSEGB12864");
    assert.equal(bus.read(0), 0x20);
    assert.doesNotMatch(bus.screen.rows.join(""), /#/);
    assert.match(bus.instruct(0x3f).screen.rows[0], /#.*\..*#/);
  });

  it("wraps Y and keeps the page", () => {
    const { ram } = readyGraphicBus().instruct(0xba, 0x7f).write([1, 2]).controller;
    assert.deepEqual([ram[2 * 64 + 63], ram[2 * 64]], [1, 2]);
  });

  it("needs a dummy read after an address", () => {
    const bus = readyGraphicBus().write([7, 8]).instruct(0x40);
    assert.deepEqual([bus.read(1), bus.read(1), bus.read(1)], [0, 7, 8]);
  });

  it("writes to both controllers when both are selected", () => {
    const { rows } = new Bus("KSEGB12864").set({ cs2: 1 }).instruct(0x3f, 0xb8, 0x40).write([1, 0, 1]).screen;
    assert.deepEqual([rows[0].slice(0, 3), rows[0].slice(64, 67)], ["#.#", "#.#"]);
  });

  it("shows RAM row r + Z on screen row r", () => {
    readyGraphicBus().write([0b1000, 0b10000]).instruct(0xc3).screen.assertDots("#.\n.#");
  });

  it("keeps its RAM through a reset, which zeroes the start line", () => {
    const bus = readyGraphicBus().write([1, 2]).instruct(0xc9).set({ rst: 0 }).wait(2000);
    assert.equal(bus.read(0), 0x30);
    bus.set({ rst: 1 }).instruct(0x3f).screen.assertDots("#.\n.#");
  });
});
