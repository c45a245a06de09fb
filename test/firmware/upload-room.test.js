import assert from "node:assert/strict";
import { IS_ESP32 } from "../rig/board.js";
import { FOUR_BITS } from "../support/board.js";
import { nematic, nematicFed } from "../support/cli.js";
import {
  app,
  atPrompt,
  filesIn,
  firstRelease,
  install,
  onBoard,
  overTcp,
  powerCycle,
  saidAtPowerOn,
  saidOnLoad,
  saying,
  store,
} from "./desk.js";

const KB = 1024;
const GIVING_UP = "There is no room for two programs, so the old one is given up first.";
let freeAtFirst;

/** A file of the user's that leaves this much of Storage. */
const leaving = (bytes) => (freeAtFirst > bytes ? { log: "x".repeat(freeAtFirst - bytes - 32) } : {});

describe("a small Storage, on real Espruino", () => {
  before(async () => {
    const measure = (board) => board.evaluate('require("Storage").getStats().freeBytes');
    freeAtFirst = (await onBoard({}, (port) => atPrompt(port, measure))).result;
  });

  /** A Nucleo's Storage is one page of 128 KB, which Espruino cannot compact once the files outgrow its RAM. */
  function withOnly(bytes, title, test) {
    it(title, function () {
      return IS_ESP32 || freeAtFirst <= bytes ? test(leaving(bytes)) : this.skip();
    });
  }

  withOnly(
    48 * KB,
    "takes an upload, install char and further uploads in 48 KB, and says what fits",
    async (storage) => {
      const { flash } = await onBoard({ storage }, async (port) => {
        const run = (...words) => nematic(...words, "--port", port);
        const succeed = async (...words) => {
          const { status, stderr } = await run(...words);
          assert.equal(status, 0, stderr);
        };
        await succeed("upload", app("one"), "--full");
        assert.match(
          (await run("install")).stderr,
          /bytes of Storage free, and this needs \d+; what fits is "nematic install char/,
        );
        await succeed("install", "char");
        for (const text of ["two", "three"]) await succeed("upload", app(text), "--full");
      });
      (await powerCycle(flash)).screen.assertRows(["three"]);
      assert.equal(filesIn(flash).log, storage.log);
      const line = `require("nematic/char").connect({ ${FOUR_BITS} }).print("Grüße")\n`;
      const { screen } = await onBoard({ flash }, (port) => nematicFed(line, "repl", "--port", port));
      screen.assertRows(["Grüße"]);
    },
  );

  withOnly(48 * KB, "replaces 22 KB of modules and a 22 KB program in 48 KB", async (storage) => {
    const release = (name) => ({
      "nematic/char": `nematic/_${name} `.padEnd(17 * KB, name),
      [`nematic/_${name}`]: "".padEnd(5 * KB, name),
    });
    const { flash } = await onBoard(
      { storage: { ...storage, ...firstRelease(saying("old", 22 * KB)), ...release("a") } },
      async (port) => {
        await install(port, release("b"));
        assert.deepEqual(await store(port, saying("new", 22 * KB)), [GIVING_UP]);
      },
    );
    const { ".bootcde": loader, ...files } = filesIn(flash);
    assert.ok(loader);
    assert.deepEqual(files, { ...storage, ...release("b"), ".nematic00000002": saying("new", 22 * KB) });
    assert.deepEqual(await saidAtPowerOn(flash), ["new"]);
  });

  withOnly(20 * KB, "takes one upload after another in 20 KB, and refuses what cannot fit", async (storage) => {
    const { flash } = await onBoard({ storage: { ...storage, notes: "mine" } }, async (port) => {
      const notes = [];
      for (const size of [11, 11, 6, 19, 1]) notes.push((await store(port, saying(`kb${size}`, size * KB))).join());
      assert.deepEqual(notes, ["", GIVING_UP, "", GIVING_UP, GIVING_UP]);
      await assert.rejects(
        store(port, saying("huge", 20 * KB)),
        /bytes of Storage free, and this needs \d+; .*erase some/,
      );
    });
    const { log, notes } = filesIn(flash);
    assert.deepEqual([await saidAtPowerOn(flash), log, notes], [["kb1"], storage.log, "mine"]);
  });

  it("gives up another's program too, and runs no half of the new one if it is cut off", async () => {
    const room = IS_ESP32 ? 8 * KB : freeAtFirst;
    const cutInProgram = (text) => [text, text.includes("-----")];
    for (const old of [{ ".bootcde": saying("old", room - KB) }, firstRelease(saying("old", room - KB))]) {
      const { flash } = await onBoard({ storage: { ...leaving(room), notes: "mine", ...old } }, async (port) => {
        await assert.rejects(
          overTcp(port, cutInProgram, (address) => store(address, saying("new", 2 * KB))),
          /lost the connection/,
        );
        assert.equal(await saidOnLoad(port), "nothing");
        await store(port, saying("new", 2 * KB));
      });
      assert.deepEqual([await saidAtPowerOn(flash), filesIn(flash).notes], [["new"], "mine"]);
    }
  });

  (IS_ESP32 ? it.skip : it)("keeps the old program where Espruino could not win back its room", async () => {
    const storage = { ...leaving(20 * KB), ...firstRelease(saying("old", 12 * KB)) };
    const { flash } = await onBoard({ storage }, (port) =>
      assert.rejects(store(port, saying("new", 12 * KB)), /bytes of Storage free, and this needs \d+; .*erase some/),
    );
    assert.deepEqual(filesIn(flash), storage);
  });
});
