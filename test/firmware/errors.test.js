import assert from "node:assert/strict";
import { saved } from "../build/app-helpers.js";
import { FOUR_BITS } from "../support/board.js";
import { nematic, nematicFed } from "../support/cli.js";
import { onBoard } from "./desk.js";

const FILES = {
  "app.ts": `import { connect } from "nematic/char";
    import { nameOf } from "./rooms";
    const rooms: { name: string }[] = [];
    function later() { setTimeout(() => print(nameOf(rooms)), 10); }
    function stock() { require("M").f(); }
    function misuse() {
      connect({ ${FOUR_BITS}, rows: 3 });
    }
    print("a line that is long enough to be cut", "where the board quotes it");
    print(rooms[0].name, "and as long again on the other side of the error");`,
  "rooms.ts": `export function nameOf(rooms) {
    if (!rooms) return "Küche";
    return rooms[1].name;
  }`,
  "modules/M.js": "// A comment.\n\nexports.f = function () {\n  var none;\n  return none.x;\n};",
};

describe("field case 47, on real Espruino: an error on the board", () => {
  for (const flags of [[], ["--ram"]]) {
    it(`is traced to its source by upload ${flags}, and later by repl`, async () => {
      const { result } = await onBoard({}, async (port) => [
        await nematic("upload", saved(FILES), "--port", port, ...flags),
        await nematicFed("later()\nstock()\nmisuse()\n[][0].typed\n", "repl", "--port", port),
      ]);
      const [upload, repl] = result;
      assert.match(upload.stderr, /The program stopped: Uncaught .*'name' of undefined \(\S*app\.ts:10\)/);
      const places = Array.from(repl.stdout.matchAll(/That error is at \S*?([\w.]+:\d+)\s*$/gm), ([, place]) => place);
      assert.deepEqual(places.sort(), ["M.js:5", "app.ts:7", "rooms.ts:3"], repl.stdout);
    });
  }
});

describe("field case 42, on real Espruino: upload", () => {
  it("warns of the modules that the board lacks, before it sends anything", async () => {
    const app = saved('function f() { require("Storage"); require("Stored");\nrequire("Gone"); require("tv"); }');
    const { result } = await onBoard({ storage: { Stored: "1" } }, (port) => nematic("upload", app, "--port", port));
    assert.equal(result.status, 0);
    const [gone, tv, progress] = result.stderr.split("\n");
    assert.match(gone, /app\.ts:2: .*"Gone".* the board does not have it; get it with "nematic add Gone"/);
    assert.match(tv, /app\.ts:2: the board's firmware has no module "tv"/);
    assert.match(progress, /100%/);
  });
});
