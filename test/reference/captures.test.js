import assert from "node:assert/strict";
import { replayFile } from "../support/capture.js";

const real = (name, options) => replayFile(`../shared/captures/${name}`, options);
const SCREENS = {
  "reset-init-hello.sr": ["Hello LCD", "00unter 0x0"],
  "reset-init-hello.vcd": ["Hello LCD", "00unter 0x0"],
  "shiftcursor.sr": ["Hello, World?", ""],
  "shiftcursor.vcd": ["Hello, World?", ""],
  "blink.vcd": ["hello, world!", ""],
};

describe("sigrok's captures of real displays", () => {
  for (const [name, screen] of Object.entries(SCREENS)) {
    it(`${name} ends on its known screen, with no violation`, async () => {
      const { rows, rules, unknown } = await real(name);
      assert.deepEqual([rows, rules, unknown], [screen, [], []]);
    });
  }

  it("font.vcd ends on codes F0-FF and 00-0F", async () => {
    const { screen, rules } = await real("font.vcd");
    const codesFrom = (first) => Array.from({ length: 16 }, (_, col) => first + col);
    assert.deepEqual([screen.display.codes(), rules], [[codesFrom(0xf0), codesFrom(0)], []]);
  });

  it("reset-init-hello gets a warning for address 28H", async () => {
    assert.match((await real("reset-init-hello.sr")).warnings[0].message, /28H/);
  });

  it("blink toggles every 3 s", async () => {
    const cursors = [];
    for (const at of [4, 7, 10, 13]) cursors.push((await real("blink.vcd", { at })).screen.cursors.length);
    assert.deepEqual(cursors, [0, 1, 0, 1]);
  });

  it("cannot show the width of E at 200 kHz", async () => {
    const { unjudged, resolutionNs } = await real("shiftcursor.vcd");
    assert.deepEqual([resolutionNs, unjudged.includes("enable-high")], [5000, true]);
  });
});
