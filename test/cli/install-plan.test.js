import assert from "node:assert/strict";
import { checkVersion } from "../../board/espruino-version";
import { planInstall } from "../../board/install-plan";
import { readModules, shortName, withNeeded } from "../../build/library";

const total = (sizes) => sizes.reduce((sum, size) => sum + size, 0);
const LIBRARY = {
  "nematic/char": "\xd1\x0dnematic/_font\xaa".padEnd(50),
  "nematic/graphic": 'function lazy(){require("nematic/_font")}'.padEnd(60),
  "nematic/i2c": "".padEnd(10),
  "nematic/_font": "nematic/_font nematic/none".padEnd(30),
};

function plan(wanted, files, free, library = LIBRARY) {
  return planInstall(library, wanted, {
    sizes: new Map(Object.entries(files).map(([name, text]) => [name, text.length])),
    space: { neededFor: total, freeWithout: (sizes) => free + total(sizes), unit: "bytes", advice: "erase some" },
    isCurrent: async (name) => files[name] === library[name],
    sizeOf: (name) => library[name].length,
  });
}

describe("planning an install", () => {
  it("finds what a module needs by its name alone, in a circle too", () => {
    assert.deepEqual(withNeeded(["nematic/char"], LIBRARY), ["nematic/_font", "nematic/char"]);
    assert.deepEqual(withNeeded(["nematic.a"], { "nematic.a": "nematic._b", "nematic._b": "nematic.a" }), [
      "nematic._b",
      "nematic.a",
    ]);
  });

  it("removes old parts last if there is room, and otherwise first, and then shrinks before it grows", async () => {
    const files = { "nematic/char": "x".repeat(70), "nematic/_old": "x".repeat(10) };
    assert.deepEqual(await plan(["nematic/char"], files, 80), {
      write: ["nematic/_font", "nematic/char"],
      removeFirst: [],
      removeLast: ["nematic/_old"],
      leftOut: [],
    });
    assert.deepEqual(await plan(["nematic/char"], files, 0), {
      write: ["nematic/char", "nematic/_font"],
      removeFirst: ["nematic/_old"],
      removeLast: [],
      leftOut: [],
    });
  });

  it("keeps the parts while the board has a module from elsewhere", async () => {
    const { removeFirst, removeLast } = await plan(["nematic/i2c"], { "nematic/later": "x", "nematic/_old": "x" }, 99);
    assert.deepEqual([...removeFirst, ...removeLast], []);
  });

  it("puts both drivers, the widgets and the backpack into a Pico's 48 KB, and names what it leaves out", async () => {
    const HEADERS = 7 * 36;
    const { write, leftOut } = await plan([], {}, 48 * 1024 - HEADERS, readModules("pretokenised"));
    assert.equal(write.map(shortName).sort().join(), "HD44780,_dots,char,expander,graphic,i2c,modules,widgets");
    assert.ok(leftOut.includes("nematic/selftest") && leftOut.includes("nematic/greek"));
  });

  it("says what fits, or how to make room", async () => {
    await assert.rejects(
      plan([], {}, 95),
      /has 95 bytes, and this needs 150; what fits is "nematic install char i2c", and in place of some of those: graphic$/,
    );
    await assert.rejects(plan([], {}, 9), /erase some$/);
  });
});

describe("the oldest Espruino", () => {
  it("is 2v26", () => {
    for (const version of ["1v99", "2v09", "2v25.396"]) assert.throws(() => checkVersion(version), new RegExp(version));
    for (const version of ["2v26", "2v27.4", "2v100", "3v00"]) assert.doesNotThrow(() => checkVersion(version));
  });
});
