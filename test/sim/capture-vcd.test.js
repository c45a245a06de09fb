import assert from "node:assert/strict";
import { recordVcd } from "../../sim/views/vcd";
import { board, EIGHT_BITS, FOUR_BITS, FOUR_PINS, GRAPHIC, graphic, RW, TWO_ENABLES } from "../support/board.js";
import { replayed } from "../support/capture.js";

const text = (options, rows = `["Hi ♥", "there"]`) => `require("nematic/char").connect({ ${options} }).show(${rows})`;
const drawing = (options) =>
  `var g = require("nematic/graphic").connect({ ${options} }); g.drawLine(0, 0, 127, 40); g.flip()`;

function record(code, options) {
  const sim = board(options);
  const [pieces, transfers] = [[], []];
  const finish = recordVcd(sim.bench, (piece) => pieces.push(piece));
  sim.bench.world.onTransfer = (transfer) => transfers.push(transfer);
  sim.evaluate(code);
  sim.advance(0.5);
  finish();
  return { sim, dots: sim.screen.dots, transfers, pieces, vcd: pieces.join("") };
}

const withoutTimes = (transfers) => transfers.map((transfer) => ({ ...transfer, ns: 0 }));
const withoutNotes = (vcd) => vcd.replace(/\$comment.*/, "$comment Acquisition with 16/16 channels at 1 GHz $end");

describe("the simulator's VCD", () => {
  const programs = {
    "a 4-bit bus": [text(FOUR_BITS)],
    "a 4-bit bus with reads": [text(`${FOUR_BITS}, ${RW}`)],
    "an 8-bit bus with reads": [text(`${EIGHT_BITS}, ${RW}`)],
    "a 40x4": [text(`${TWO_ENABLES}, cols: 40, rows: 4`, `["a", "b", "c", "d"]`)],
    "a 16x1 in one line": [text(`${FOUR_BITS}, rows: 1, split: false`, `["Sixteen letters!"]`)],
    "a Cyrillic ROM": [text(`${FOUR_BITS}, module: modules.KSECB1602`, `["Привет"]`)],
    "stated pins": [text(`${FOUR_BITS}, cols: 20, rows: 4`), { pins: FOUR_PINS }],
    "a backpack": [`I2C1.setup({ scl: B8, sda: B9 }); ${text(`bus: require("nematic/i2c").backpack(I2C1, 0x27)`)}`],
    "a graphic display": [drawing(GRAPHIC)],
    "active-low selects with reads": [drawing(`${GRAPHIC}, ${RW}, csActiveLow: true`)],
  };
  for (const [name, [code, options]] of Object.entries(programs)) {
    it(`replays to the same dots and bytes: ${name}`, async () => {
      const { dots, transfers, vcd } = record(code, options);
      const result = await replayed(vcd);
      assert.match(dots.join(""), /#/);
      assert.deepEqual([result.screen.dots, result.rules, result.unknown, result.warnings], [dots, [], [], []]);
      assert.deepEqual(withoutTimes(result.transfers), withoutTimes(transfers));
    });
  }

  it("replays to the same violations", async () => {
    const { sim, vcd } = record(text(FOUR_BITS), { oscillatorKHz: 20 });
    assert.ok(sim.violations.length > 0);
    assert.deepEqual((await replayed(vcd)).counts, sim.bench.world.referee.counts);
  });

  it("replays as anyone's capture without its notes", async () => {
    for (const name of ["an 8-bit bus with reads", "a 4-bit bus with reads", "a 40x4", "a graphic display"]) {
      const { dots, vcd } = record(...programs[name]);
      const { screen, rules, unknown } = await replayed(withoutNotes(vcd));
      assert.deepEqual([screen.dots, rules, unknown], [dots, [], []], name);
    }
  });

  it("leaves unknown the dots that were drawn before it began", async () => {
    const sim = graphic();
    const pieces = [];
    const finish = recordVcd(sim.bench, (piece) => pieces.push(piece));
    sim.evaluate("g.fillRect(0, 0, 3, 7); g.flip()");
    finish();
    const { rows, unknown, assumptions } = await replayed(withoutNotes(pieces.join("")));
    assert.deepEqual([rows[0].slice(0, 5), unknown[0].slice(0, 4), unknown[63]], ["####.", "....", "?".repeat(128)]);
    assert.match(assumptions.join(), /selects are taken as active high/);
  });

  it("is written in pieces, with a grounded R/W", () => {
    const { pieces, vcd } = record(`${drawing(GRAPHIC)}; g.fillRect(0, 0, 127, 63); g.flip()`);
    assert.ok(pieces.length > 1 && pieces.every(({ length }) => length < 70000));
    assert.match(vcd, /\$var wire 1 (\S) RW \$end[^]*\n0\1\n/);
  });
});
